package org.loopwright.io.transfer;

import java.util.List;
import java.util.Optional;

/** A diagram for python-control. Its own {@code interconnect} refuses loops of plain gains, so the script has another. */
public final class PythonDiagramExporter extends DiagramExporter {
    private static final String WIRING = """
            def wiring(links, inputs, outputs):
                \"""The links' starts, their ends, the inputs and the outputs, as matrices with a column for each signal.\"""
                groups = [" ".join(link[0] for link in links), " ".join(link[1] for link in links), inputs, outputs]
                signals = np.unique(" ".join(groups).split())
                return [1.0*(np.array(group.split(), dtype=str)[:, None] == signals) for group in groups]""";

    private static final String INTERCONNECT = """
            def realise(block):
                \"""A block in state space with all its modes, which control.ss() does not promise.\"""
                if isinstance(block, control.StateSpace):
                    return block
                if not isinstance(block, control.TransferFunction):
                    return control.ss([], [], [], block)
                num, den = block.num[0][0], block.den[0][0]
                assert len(num) <= len(den), "A block has become improper: export the diagram again."
                num, den = np.pad(num, (len(den) - len(num), 0))/den[0], den/den[0]
                form = np.eye(len(den), k=-1)
                form[0] = np.append(-den[1:], 1)
                form[-1] = np.append(num[1:] - num[0]*den[1:], num[0])
                form = scipy.linalg.lapack.dgebal(form, scale=1)[0]
                return control.ss(form[:-1, :-1], form[:-1, -1:], form[-1:, :-1], form[-1:, -1:])

            def interconnect(links, inputs, outputs):
                \"""The system between some signals, whose names are separated by blanks.\"""
            !    parts = [realise(link[2]) for link in links]
            ?    parts = [realise(link[2])*realise(delay(link[3])) if link[3] else realise(link[2]) for link in links]
                A, B, C, D = (scipy.linalg.block_diag(*[getattr(part, name) for part in parts]) for name in "ABCD")
                starts, ends, fed, seen = wiring(links, inputs, outputs)
                gather = np.linalg.inv(np.eye(ends.shape[1]) - ends.T @ D @ starts)
                by_state, by_input = gather @ ends.T @ C, gather @ fed.T
                return control.ss(A + B @ starts @ by_state, B @ starts @ by_input, seen @ by_state, seen @ by_input@Ts,
                                  inputs=inputs.split(), outputs=outputs.split())

            def sminreal(system):
                \"""One channel, balanced, without the states that no path joins to its input and its output.\"""
                form = np.block([[system.A, system.B], [system.C, system.D]])
                joined = np.linalg.matrix_power((form != 0) | np.eye(len(form), dtype=bool), len(form))
                kept = joined[-1] & joined[:, -1]
                form = scipy.linalg.lapack.dgebal(form[kept][:, kept], scale=1)[0]
                return control.ss(form[:-1, :-1], form[:-1, -1:], form[-1:, :-1], form[-1:, -1:], system.dt)""";

    private static final String EXACT = """
            def exact_response(links, source, target, w):
                starts, ends, fed, seen = wiring(links, source, target)
                def at(s):
                    gains = [np.atleast_2d(block(s) if callable(block) else block)*np.exp(-s*T) for _, _, block, T in links]
                    network = ends.T @ scipy.linalg.block_diag(*gains) @ starts
                    return (seen @ np.linalg.solve(np.eye(len(network)) - network, fed.T)).item()
                return np.array([at(1j*each) for each in np.atleast_1d(w)])""";

    /** Makes the exporter. */
    public PythonDiagramExporter() {
        super(new PythonExporter());
    }

    @Override
    String reserved() {
        return "np scipy wiring realise isinstance len getattr callable str bool";
    }

    @Override
    void load(Script script) {
        script.line("import numpy as np").line("import scipy.linalg");
    }

    @Override
    List<String> table() {
        return List.of("links = [", "]");
    }

    @Override
    String row(List<String> cells, boolean last) {
        return listed(cells, "(", "),");
    }

    @Override
    String withoutLastLink() {
        return "links[:-1]";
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
        return "closed_loop[" + output + ", " + input + "]";
    }

    @Override
    Optional<String> exactResponse() {
        return Optional.of(EXACT);
    }

    @Override
    void defineResponse(Script script, String name, String code) {
        script.line("def " + name + "(w): return " + code);
    }

    @Override
    String fraction(String block, String above, String below, Optional<String> sampleTime) {
        return above + ", " + below + " = (control.tf(side[0][0], 1, " + sampleTime.orElse("0")
                + ") for side in control.tfdata(" + block + "))";
    }
}
