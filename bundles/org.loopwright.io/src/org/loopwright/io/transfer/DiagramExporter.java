package org.loopwright.io.transfer;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.loopwright.analysis.Study;
import org.loopwright.io.ReportExporter;

/**
 * Writes a diagram block by block for one toolbox. A subclass gives the words of its language, and the few functions that
 * the script defines for itself; {@link DiagramScript} decides what is said.
 *
 * <p>The scripts put their blocks into state space themselves, in a balanced companion form. The toolboxes' own
 * conversions drop states by a tolerance: Octave turns 1e-9/(1e-7 s + 1)³ into 0.
 */
abstract class DiagramExporter implements ReportExporter {
    /** Starts a line of a helper that only a diagram with delays needs. */
    private static final String WITH_DELAYS = "?";

    /** Starts a line that such a diagram does without. */
    private static final String WITHOUT_DELAYS = "!";

    private final ToolboxExporter toolbox;

    DiagramExporter(ToolboxExporter toolbox) {
        this.toolbox = toolbox;
    }

    @Override
    public final void write(String title, Study study, OutputStream out) throws IOException {
        out.write(
                new DiagramScript(this, new ScriptedDiagram(study)).text(title).getBytes(StandardCharsets.UTF_8));
    }

    final ToolboxExporter toolbox() {
        return toolbox;
    }

    /** Returns the lines of a helper that apply to a diagram. */
    static List<String> lines(String helper, boolean delays) {
        return helper.lines()
                .filter(line -> !line.startsWith(delays ? WITHOUT_DELAYS : WITH_DELAYS))
                .map(line -> line.startsWith(WITH_DELAYS) || line.startsWith(WITHOUT_DELAYS) ? line.substring(1) : line)
                .toList();
    }

    /** Returns the further names that the helpers rely on, separated by blanks. */
    abstract String reserved();

    /** Adds what must be loaded beyond the toolbox. */
    void load(Script script) {
        // Most need nothing.
    }

    /** Returns whether the toolbox's frequency response in state space survives {@link TimeScales} that are far apart. */
    boolean copesWithStiffness() {
        return false;
    }

    /** Returns the comment that starts a part of the script. */
    String section(String title) {
        return toolbox.language().comment() + " --- " + title + " ---";
    }

    /** Returns the lines before and after the rows of the table {@code links}. */
    abstract List<String> table();

    abstract String row(List<String> cells, boolean last);

    /** Returns a string of plain letters and blanks. */
    String quoted(String text) {
        return '"' + text + '"';
    }

    /** Returns the code of {@code links} without its last row. */
    abstract String withoutLastLink();

    /** Returns the helper that turns the names of signals into matrices. */
    abstract String wiring();

    /** Returns the helper {@code interconnect(links, inputs, outputs)}, and {@code sminreal} if the toolbox lacks it. */
    abstract String interconnect(Optional<String> sampleTime);

    /** Returns the code of one channel of {@code closed_loop}, counted from 0. */
    String channel(int output, int input) {
        return "closed_loop(" + (output + 1) + ", " + (input + 1) + ")";
    }

    /** Returns the code of a system without the states that its wiring cuts off from the input or the output. */
    String trimmed(String system, boolean delays) {
        return "sminreal(" + system + ")";
    }

    /** Returns the helper {@code exact_response(links, input, output, w)}; nothing where delays are exact. */
    abstract Optional<String> exactResponse();

    /** Adds the definition of a function of w. */
    abstract void defineResponse(Script script, String name, String code);

    /** Returns the line that gives the numerator and the denominator of a block to two variables. */
    abstract String fraction(String block, String above, String below, Optional<String> sampleTime);

    static String listed(List<String> cells, String before, String after) {
        return cells.stream().collect(Collectors.joining(", ", "    " + before, after));
    }
}
