package org.loopwright.io.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.Linearisation;
import org.loopwright.io.sections.ReportSection;

/** The sections of a report for which the user has chosen none. */
final class ShortReport {
    private static final List<ReportSection> WORKING = List.of(
            ReportSection.SUMMARY,
            ReportSection.MODEL,
            ReportSection.TRANSFER,
            ReportSection.GRAPH,
            ReportSection.MASON,
            ReportSection.REDUCTION);

    private ShortReport() {}

    /** A diagram in symbols has nothing to plot, and is drawn for its working. */
    static List<ReportSection> sections(Study study) {
        Linearisation linear = Linearisation.of(study);
        if (isInSymbols(linear.study())) {
            return WORKING;
        }
        Set<String> more = new HashSet<>();
        if (study.withValues().graph().inputs().size() > 1) {
            more.add(ReportSection.TRANSFER.id());
        }
        if (study.document().reduction().isPresent()) {
            more.add(ReportSection.REDUCTION.id());
        }
        if (!linear.elements().isEmpty()) {
            more.add("limit-cycles");
        }
        return ReportSection.all().stream()
                .filter(section -> section.isUsual() || more.contains(section.id()))
                .toList();
    }

    /** The sentence that ends a report with these sections. */
    static String omissions(List<ReportSection> sections) {
        return ReportSection.all().stream()
                .filter(section -> !sections.contains(section))
                .map(ReportSection::name)
                .collect(Collectors.joining(", ", "These sections can be chosen too: ", "."));
    }

    private static boolean isInSymbols(Study study) {
        try {
            return study.withValues().transfer().symbols().stream()
                    .anyMatch(symbol -> !symbol.equals(study.variable()));
        } catch (InputException shownInTheSummary) {
            return false;
        }
    }
}
