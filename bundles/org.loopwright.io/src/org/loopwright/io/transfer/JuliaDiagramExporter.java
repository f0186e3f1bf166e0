package org.loopwright.io.transfer;

import java.util.List;
import java.util.Optional;

/** A diagram for ControlSystems.jl, whose delays are exact. */
public final class JuliaDiagramExporter extends DiagramExporter {
    private static final String WIRING = """
            # The links' starts, their ends, the inputs and the outputs, as matrices with a column for each signal.
            function wiring(links, inputs, outputs)
                groups = split.([join([link[1] for link in links], " "), join([link[2] for link in links], " "), inputs, outputs])
                signals = unique(vcat(groups...))
                return [Float64[name == signal for name in group, signal in signals] for group in groups]
            end""";

    private static final String INTERCONNECT = """
            realise(block::Number) = realise(fill(block, 1, 1))
            realise(block::AbstractMatrix) = ss(Matrix{Float64}(block)@Ts)
            realise(block::LTISystem) = ss(block)

            # The system between some signals, whose names are separated by blanks.
            function interconnect(links, inputs, outputs)
            !    part = realise
            !    parts = [part(link[3]) for link in links]
            ?    part = block -> DelayLtiSystem(realise(block))
            ?    parts = [link[4] == 0 ? part(link[3]) : part(link[3])*delay(Float64(link[4])) for link in links]
                starts, ends, fed, seen = wiring(links, inputs, outputs)
                network = part(-permutedims(ends))*append(parts...)*part(starts)
                signals = axes(starts, 2)
                return part(seen)*feedback(part([i == j for i in signals, j in signals]), network)*part(permutedims(fed))
            end""";

    /** Makes the exporter. */
    public JuliaDiagramExporter() {
        super(new JuliaExporter());
    }

    @Override
    String reserved() {
        return """
                wiring realise split join unique vcat fill append axes permutedims numvec denvec Float64 Number Matrix
                AbstractMatrix LTISystem DelayLtiSystem""";
    }

    @Override
    List<String> table() {
        return List.of("links = Any[", "]");
    }

    @Override
    String row(List<String> cells, boolean last) {
        return listed(cells, "(", "),");
    }

    @Override
    String withoutLastLink() {
        return "links[1:end - 1]";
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
    String channel(int output, int input) {
        return "closed_loop[" + (output + 1) + ", " + (input + 1) + "]";
    }

    /** Its sminreal takes no system with delays. */
    @Override
    String trimmed(String system, boolean delays) {
        return delays ? system : super.trimmed(system, false);
    }

    @Override
    Optional<String> exactResponse() {
        return Optional.empty();
    }

    @Override
    void defineResponse(Script script, String name, String code) {
        script.line(name + "(w) = " + code);
    }

    @Override
    String fraction(String block, String above, String below, Optional<String> sampleTime) {
        String end = "(" + block + ")[1], [1.0]" + ToolboxExporter.asLastArgument(sampleTime) + ")";
        return above + ", " + below + " = tf(numvec" + end + ", tf(denvec" + end;
    }
}
