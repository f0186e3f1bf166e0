package org.loopwright.io.transfer;

import java.util.List;
import java.util.Optional;

/**
 * A diagram for MATLAB and Octave. The two disagree on where a script may define functions, so the helpers are anonymous.
 */
public final class MatlabDiagramExporter extends DiagramExporter {
    private static final String WIRING = """
            % pick(names) has a row for each name, with a 1 in the column of that signal.
            words = @(names) strsplit(strjoin(cellstr(names)', ' '));
            signals = unique(words([links(:, 1); links(:, 2)]));
            pick = @(names) double(cell2mat(cellfun(@(name) strcmp(name, signals), words(names)', 'UniformOutput', false)));
            for row = 1:size(links, 1)
                if isnumeric(links{row, 3}), links{row, 3} = ss(links{row, 3}); end
            end""";

    private static final String INTERCONNECT = """
            % A last column holds each link in state space with all its modes, which ss() does not promise.
            links(:, end + 1) = links(:, 3);
            for row = 1:size(links, 1)
                if ~isa(links{row, end}, 'ss')
                    [num, den] = tfdata(links{row, end}, 'v');
                    den = den(find(den, 1):end);
                    num = [zeros(1, numel(den)), num]/den(1);
                    assert(~any(num(1:end - numel(den))), 'A block has become improper: export the diagram again.');
                    num = num(end - numel(den) + 1:end);
                    den = den/den(1);
                    form = diag(ones(1, numel(den) - 1), -1);
                    form(1, :) = [-den(2:end), 1];
                    form(end, :) = [num(2:end) - num(1)*den(2:end), num(1)];
                    form = balance(form, 'noperm');
                    links{row, end} = ss(form(1:end - 1, 1:end - 1), form(1:end - 1, end), form(end, 1:end - 1), form(end, end)@Ts);
                end
            ?    if links{row, 4} ~= 0
            ?        if exist('OCTAVE_VERSION', 'builtin')
            ?            form = ss(delay(1));
            ?            form = ss(form.a/links{row, 4}, form.b/links{row, 4}, form.c, form.d);
            ?        else
            ?            form = delay(links{row, 4});
            ?        end
            ?        links{row, end} = links{row, end}*form;
            ?    end
            end
            network = @(links) pick(links(:, 2))'*append(links{:, end})*pick(links(:, 1));
            interconnect = @(links, inputs, outputs) pick(outputs)*feedback(ss(eye(numel(signals))), network(links), +1)*pick(inputs)';""";

    private static final String EXACT = """
            gains = @(links, w) cellfun(@(block, T) freqresp(block, w)*exp(-1i*w*T), links(:, 3), links(:, 4), 'UniformOutput', false);
            network_at = @(links, gains) pick(links(:, 2))'*blkdiag(gains{:})*pick(links(:, 1));
            exact_response = @(links, input, output, w) arrayfun( ...
                @(w) pick(output)*((eye(numel(signals)) - network_at(links, gains(links, w)))\\pick(input)'), w);""";

    /** Makes the exporter. */
    public MatlabDiagramExporter() {
        super(new MatlabExporter());
    }

    @Override
    String reserved() {
        return """
                words signals pick row num den form network gains network_at strsplit strjoin cellstr unique double cell2mat
                cellfun strcmp false size isnumeric isa tfdata find zeros numel assert any diag ones balance append feedback
                eye freqresp blkdiag arrayfun""";
    }

    @Override
    boolean copesWithStiffness() {
        return true;
    }

    @Override
    String section(String title) {
        return "%% " + title;
    }

    @Override
    List<String> table() {
        return List.of("links = {", "};");
    }

    @Override
    String row(List<String> cells, boolean last) {
        return listed(cells, "", "");
    }

    @Override
    String quoted(String text) {
        return "'" + text + "'";
    }

    @Override
    String withoutLastLink() {
        return "links(1:end - 1, :)";
    }

    @Override
    String wiring() {
        return WIRING;
    }

    @Override
    String interconnect(Optional<String> sampleTime) {
        return INTERCONNECT.replace("@Ts", ToolboxExporter.asLastArgument(sampleTime));
    }

    @Override
    Optional<String> exactResponse() {
        return Optional.of(EXACT);
    }

    @Override
    void defineResponse(Script script, String name, String code) {
        script.assign(name, "@(w) " + code, "");
    }

    @Override
    String fraction(String block, String above, String below, Optional<String> sampleTime) {
        String end = ", 1" + ToolboxExporter.asLastArgument(sampleTime) + ");";
        return "[num, den] = tfdata(tf(" + block + "), 'v');  " + above + " = tf(num" + end + "  " + below + " = tf(den"
                + end;
    }
}
