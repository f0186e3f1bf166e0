package org.loopwright.io.transfer;

import java.util.List;
import java.util.Optional;

/** A diagram for Scilab. */
public final class ScilabDiagramExporter extends DiagramExporter {
    private static final String WIRING = """
            // The starts and ends of the links, the inputs and the outputs, as matrices with a column for each signal.
            function [starts, ends, fed, seen] = wiring(links, inputs, outputs)
                sources = []; targets = [];
                for entry = links
                    sources = [sources; tokens(entry(1))]; targets = [targets; tokens(entry(2))];
                end
                signals = unique([sources; targets; tokens(inputs); tokens(outputs)])';
                function matrix_ = pick(names)
                    matrix_ = bool2s(names(:, ones(1, size(signals, 2))) == signals(ones(size(names, 1), 1), :));
                endfunction
                starts = pick(sources); ends = pick(targets); fed = pick(tokens(inputs)); seen = pick(tokens(outputs));
            endfunction""";

    private static final String INTERCONNECT = """
            // A block in state space with all its modes, which tf2ss does not promise.
            function system = realise(block)
                if typeof(block) == "state-space" then
                    system = block;
                elseif typeof(block) == "constant" then
                    system = syslin([], [], [], [], block);
                else
                    block = block/poly(1, varn(block), "coeff");
                    n = degree(block.den);
                    if degree(block.num) > n then error("A block has become improper: export the diagram again."); end
                    num = coeff(block.num, n:-1:0); den = coeff(block.den, n:-1:0);
                    num = num/den(1); den = den/den(1);
                    form = [-den(2:$), 1; eye(n, n + 1)];
                    form($, :) = [num(2:$) - num(1)*den(2:$), num(1)];
                    [unused, scales] = balanc(form);
                    scales = sum(scales, "c");
                    form = diag(1 ./scales)*form*diag(scales);
                    system = syslin([], form(1:n, 1:n), form(1:n, $), form($, 1:n), form($, $));
                end
            endfunction

            // The system between some signals, whose names are separated by blanks.
            function system = interconnect(links, inputs, outputs)
                [starts, ends, fed, seen] = wiring(links, inputs, outputs);
                A = []; B = []; C = []; D = [];
                for entry = links
                    piece = realise(entry(3));
            ?        if entry(4) <> 0 then piece = piece*realise(delay(entry(4))); end
                    if piece.A <> [] then
                        states = size(A, 1) + (1:size(piece.A, 1));
                        A(states, states) = piece.A;
                        B(states, size(D, 2) + (1:size(piece.D, 2))) = piece.B;
                        C(size(D, 1) + (1:size(piece.D, 1)), states) = piece.C;
                    end
                    D(size(D, 1) + (1:size(piece.D, 1)), size(D, 2) + (1:size(piece.D, 2))) = piece.D;
                end
                gather = inv(eye(size(ends, 2), size(ends, 2)) - ends'*D*starts);
                if A == [] then
                    system = syslin(@Domain, [], [], [], seen*gather*fed');
                else
                    B = B*starts(1:size(B, 2), :);
                    C = gather*ends(1:size(C, 1), :)'*C;
                    system = syslin(@Domain, A + B*C, B*gather*fed', seen*C, seen*gather*fed');
                end
            endfunction

            // One channel without the states that no path joins to its input and its output.
            function system = sminreal(system)
                joined = bool2s([system.A, system.B; system.C, system.D] <> 0);
                for step = 0:log2(size(joined, 1))
                    joined = bool2s(joined + joined*joined > 0);
                end
                kept = find(joined($, 1:$ - 1) & joined(1:$ - 1, $)');
                if kept == [] then
                    system = syslin(system.dt, system.D/@Variable^0);
                else
                    system = syslin(system.dt, system.A(kept, kept), system.B(kept, :), system.C(:, kept), system.D);
                end
            endfunction""";

    private static final String EXACT = """
            function response = exact_response(links, source, target, w)
                [starts, ends, fed, seen] = wiring(links, source, target);
                response = zeros(w);
                for k = 1:length(w)
                    gains = [];
                    for entry = links
                        gain = entry(3);
                        if typeof(gain) == "state-space" then
                            gain = gain.C*((%i*w(k)*eye(gain.A) - gain.A)\\gain.B) + gain.D;
                        elseif typeof(gain) <> "constant" then
                            gain = horner(gain, %i*w(k));
                        end
                        gains = blockdiag(gains, gain*exp(-%i*w(k)*entry(4)));
                    end
                    [lower, upper] = lu(eye(size(ends, 2), size(ends, 2)) - ends'*gains*starts);
                    response(k) = seen*inv(upper)*inv(lower)*fed';
                end
            endfunction""";

    /** Makes the exporter. */
    public ScilabDiagramExporter() {
        super(new ScilabExporter());
    }

    @Override
    String reserved() {
        return "wiring realise tokens unique bool2s balanc log2 blockdiag lu";
    }

    @Override
    List<String> table() {
        return List.of("links = list( ..", ");");
    }

    @Override
    String row(List<String> cells, boolean last) {
        return listed(cells, "list(", last ? ") .." : "), ..");
    }

    @Override
    String withoutLastLink() {
        return "list(links(1:$ - 1))";
    }

    @Override
    String wiring() {
        return WIRING;
    }

    @Override
    String interconnect(Optional<String> sampleTime) {
        return INTERCONNECT
                .replace("@Domain", sampleTime.orElse("\"c\""))
                .replace("@Variable", sampleTime.isEmpty() ? "%s" : "%z");
    }

    @Override
    Optional<String> exactResponse() {
        return Optional.of(EXACT);
    }

    @Override
    void defineResponse(Script script, String name, String code) {
        script.line("function response = " + name + "(w), response = " + code + "; endfunction");
    }

    @Override
    String fraction(String block, String above, String below, Optional<String> sampleTime) {
        return above + " = " + block + ".num;  " + below + " = " + block + ".den;";
    }
}
