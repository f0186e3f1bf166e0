package org.loopwright.io.sections;

import java.util.List;
import java.util.stream.Stream;
import org.loopwright.analysis.host.InstalledAnalysis;

/**
 * A part of a report that the user can ask for.
 *
 * @param id the word for it on the command line; that of an analysis is its command
 */
public record ReportSection(String id, String name) {
    public static final ReportSection SUMMARY = new ReportSection("summary", "Summary");
    public static final ReportSection MODEL = new ReportSection("model", "Model and Parameters");
    public static final ReportSection TRANSFER = new ReportSection("tf", "Transfer Functions");
    public static final ReportSection GRAPH = new ReportSection("graph", "Equivalent Graph or Block Diagram");
    public static final ReportSection MASON = new ReportSection("mason", "Mason's Gain Formula");
    public static final ReportSection REDUCTION = new ReportSection("reduce", "Reduction Step by Step");

    private static final List<String> USUAL = List.of(SUMMARY.id, MODEL.id, "stability", "margins", "response");

    /** All of them, in the order of a whole report. */
    public static List<ReportSection> all() {
        return Stream.concat(
                        Stream.of(SUMMARY, MODEL, TRANSFER, GRAPH, MASON, REDUCTION),
                        InstalledAnalysis.all().stream().map(each -> new ReportSection(each.id(), each.name())))
                .toList();
    }

    /** Whether the short report on a diagram with numbers has it. */
    public boolean isUsual() {
        return USUAL.contains(id);
    }
}
