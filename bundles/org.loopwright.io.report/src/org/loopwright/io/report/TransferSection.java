package org.loopwright.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.StandIns;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.io.Transfers.Transfer;
import org.loopwright.io.report.pages.Pages;
import org.loopwright.io.working.FormedTransfers;
import org.loopwright.model.scope.Expansion;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

/** For each input: the transfer function in the blocks' names, with their expressions, and with the values. */
final class TransferSection {
    private final Study study;
    private final FormChoice forms;
    private final Pages pages;

    TransferSection(Study study, FormChoice forms, Pages pages) {
        this.forms = forms;
        this.study = study;
        this.pages = pages;
    }

    /** The chosen input, and then the diagram's others. */
    static List<String> inputs(Study study) {
        return Stream.concat(
                        Stream.of(study.from()),
                        FlowGraph.of(study.document(), Expansion.NAMES).inputs().stream()
                                .map(Signal::name))
                .distinct()
                .toList();
    }

    void write() {
        List<RationalFunction> functions = new ArrayList<>();
        List<String> unconnected = new ArrayList<>();
        Assurance assurance = Assurance.EXACT;
        for (String input : inputs(study)) {
            RationalFunction function = study.withValues().transfer(input, study.to());
            functions.add(function);
            if (function.isZero()) {
                unconnected.add(input);
                continue;
            }
            List<Expression> sides = new ArrayList<>(List.of(Transfer.ratio(study.to(), input)));
            List<FormedTransfers.Formed> steps = new ArrayList<>();
            for (LinearSystem system : List.of(study.named(), study.symbolic())) {
                Equations.unlessTooLarge(() -> system.transfer(input, study.to()))
                        .filter(inSymbols -> !inSymbols.equals(function))
                        .ifPresent(inSymbols -> steps.add(forms.write(input, inSymbols)));
            }
            FormedTransfers.Formed withValues = forms.write(input, function);
            steps.add(withValues);
            for (FormedTransfers.Formed step : steps) {
                sides.add(step.written().expression());
                assurance = assurance.and(step.written().assurance());
            }
            Equations.writeBriefly(sides, pages);
            steps.subList(0, steps.size() - 1).forEach(step -> FormChoice.addQuantities(step, pages));
            forms.explain(withValues, pages);
        }
        if (!unconnected.isEmpty()) {
            pages.paragraph(
                    "The transfer function to " + study.to() + " is 0 from " + String.join(", ", unconnected) + ".");
        }
        pages.assurance(StandIns.inTransferFunctions(study, functions).and(assurance));
    }
}
