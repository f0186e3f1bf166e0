package org.loopwright.analysis.verdict;

import java.util.Optional;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.Linearisation;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.reduction.walks.Cycles;

/**
 * The verdict and the margins of a diagram at a glance. They cost nothing more once its analyses have run, and are
 * those of the linearised diagram if it has nonlinear elements.
 *
 * @param margins absent if there is no feedback, no clear loop, or a symbol with no value in the loop
 * @param assurance of the verdict and the margins together
 */
public record LoopStatus(Verdict verdict, Optional<MarginSummary> margins, Assurance assurance) {
    /**
     * Judges a study.
     *
     * @throws MissingValueException if symbols with no value decide the verdict
     */
    public static LoopStatus of(Study study) {
        Linearisation linear = Linearisation.of(study);
        CharacteristicFunction.of(linear.study()).requireDynamics();
        // Where an opening leaves no loop, a verdict on the closed loops would be of nothing, and always stable.
        boolean loopsLeft = !study.opened().isEmpty()
                && !Cycles.components(linear.study().numeric().graph().edges()).isEmpty();
        Judgement judgement = loopsLeft ? Judgement.ofClosedLoops(linear.study()) : Judgement.of(linear.study());
        Optional<MarginSummary> margins = InputException.unlessBadInput(() -> MarginSummary.of(linear.study()));
        Result result = linear.explain(Result.builder(judgement.assurance())
                .restsOn(margins.map(MarginSummary::assurance).orElse(Assurance.EXACT))
                .add(loopsLeft ? judgement.closedLoopVerdict() : judgement.verdict())
                .build());
        return new LoopStatus(result.verdict().orElseThrow(), margins, result.assurance());
    }
}
