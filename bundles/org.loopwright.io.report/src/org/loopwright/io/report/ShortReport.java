package org.loopwright.io.report;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.Linearisation;
import org.loopwright.analysis.starred.PulseTransfers;
import org.loopwright.io.sections.ReportSection;
import org.loopwright.model.scope.Expansion;

/** The sections of a report for which the user has chosen none. */
final class ShortReport {
    private static final int MOST_INPUTS = 4;

    private ShortReport() {}

    /** A diagram in symbols has nothing to plot, and is drawn for its working. */
    static List<ReportSection> sections(Study study) {
        Linearisation linear = Linearisation.of(study);
        boolean symbolic = isInSymbols(linear.study());
        Set<String> wanted = new HashSet<>(Set.of(ReportSection.SUMMARY.id(), ReportSection.MODEL.id()));
        int inputs = TransferSection.inputs(study).size();
        if (inputs > 1 && inputs <= MOST_INPUTS) {
            wanted.add(ReportSection.TRANSFER.id());
        }
        if (symbolic) {
            wanted.addAll(List.of(ReportSection.GRAPH.id(), ReportSection.MASON.id()));
        } else if (!linear.elements().isEmpty()) {
            wanted.add("limit-cycles");
        }
        if (symbolic || study.document().reduction().isPresent()) {
            wanted.add(ReportSection.REDUCTION.id());
        }
        return possible(study)
                .filter(section -> section.isUsual() && !symbolic || wanted.contains(section.id()))
                .toList();
    }

    /** The sentence that ends a report with these sections. */
    static String omissions(List<ReportSection> sections, Study study) {
        return possible(study)
                .filter(section -> !sections.contains(section))
                .map(ReportSection::name)
                .collect(Collectors.joining(", ", "In Loopwright, these sections can be chosen too: ", "."));
    }

    /** An opened diagram has no working. */
    private static Stream<ReportSection> possible(Study study) {
        List<ReportSection> working = List.of(ReportSection.MASON, ReportSection.REDUCTION);
        return ReportSection.all().stream().filter(section -> study.opened().isEmpty() || !working.contains(section));
    }

    private static boolean isInSymbols(Study study) {
        try {
            Optional<PulseTransfers> pulses = PulseTransfers.of(study, Expansion.VALUES);
            if (pulses.isPresent()) {
                return !study.sampleTime().orElseThrow().isConstant()
                        || !pulses.get().isInNumbers();
            }
            return study.withValues().transfer().symbols().stream()
                    .anyMatch(symbol -> !symbol.equals(study.variable()));
        } catch (InputException shownInTheSummary) {
            return false;
        }
    }
}
