package org.loopwright.io.working;

import java.util.List;
import org.loopwright.analysis.Study;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Document;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.history.StepHistory;
import org.loopwright.reduction.history.WorkedReduction;
import org.loopwright.reduction.rules.StepLayout;

/** Chooses the steps that an export of a study shows. */
public final class Workings {

    private Workings() {}

    /** The steps that the document keeps, as far as they go, or else the automatic reduction. */
    public static WorkedReduction of(Study study, StepLayout layout) {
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
}
