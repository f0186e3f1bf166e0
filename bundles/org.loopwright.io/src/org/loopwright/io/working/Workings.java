package org.loopwright.io.working;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.StandIns;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.validation.Placeholder;
import org.loopwright.model.validation.Validator;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.history.StepHistory;
import org.loopwright.reduction.history.WorkedReduction;
import org.loopwright.reduction.rules.Derivation;
import org.loopwright.reduction.rules.StepLayout;

/** Chooses the steps that an export of a study shows. */
public final class Workings {

    private Workings() {}

    /** The steps that the document keeps, as far as they go, or else the automatic reduction. */
    public static WorkedReduction of(Study study, StepLayout layout) {
        requireTransferFunction(study);
        return study.document().reduction().isPresent()
                ? WorkedReduction.kept(study.document())
                : finished(study, layout);
    }

    /** The steps that the document keeps, and the automatic reduction from there, for all inputs if the study starts at one. */
    public static WorkedReduction finished(Study study, StepLayout layout) {
        Document document = study.document();
        List<String> inputs = FlowGraph.of(document, Expansion.NAMES).inputs().stream()
                .map(Signal::name)
                .toList();
        return WorkedReduction.finished(
                document,
                StepHistory.count(document),
                inputs.contains(study.from()) ? inputs : List.of(study.from()),
                study.to(),
                layout);
    }

    /** The file for the diagram after a step, counted from 1. */
    public static Path fileOf(Path folder, int step) {
        return folder.resolve(String.format(Locale.ROOT, "%03d.loop", step));
    }

    /** Refuses a diagram whose blocks do not share one time base. */
    public static void requireTransferFunction(Study study) {
        Validator.requireOneTimeBase(study.document());
        if (Placeholder.in(study.document()).stream().anyMatch(Placeholder::isSampled)) {
            StandIns.requireNoSampled(
                    study, Set.copyOf(study.withValues().transfer().symbols()));
        }
    }

    /** How sure the result of the steps is. */
    public static Assurance assurance(Study study, WorkedReduction working) {
        return StandIns.inTransferFunctions(
                study, working.result().map(Derivation::transfers).orElse(List.of()));
    }
}
