package org.loopwright.analysis.comparison;

import java.util.Optional;
import java.util.function.Supplier;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.PoleCount;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.frequency.PhaseMargin;
import org.loopwright.analysis.response.TimeResponse;
import org.loopwright.analysis.system.CompiledSystem;
import org.loopwright.analysis.wording.MatrixTexts;

/**
 * What is compared before and after a design. Each part is computed at first use, as most trials need few of them. An
 * instance belongs to one thread.
 */
public final class LoopPerformance {
    private final Supplier<PoleCount> poles;
    private final Supplier<TimeResponse> step;
    private final Optional<FrequencyResponse> loop;
    private Optional<Margins> margins = Optional.empty();

    private LoopPerformance(
            Supplier<PoleCount> poles, Supplier<TimeResponse> step, RationalFunction loop, TimeBase time) {
        this.poles = poles;
        this.step = step;
        this.loop = loop.isZero() ? Optional.empty() : Optional.of(FrequencyResponse.of(loop, time));
    }

    /** Returns the performance of a diagram that has a loop. */
    public static LoopPerformance of(Study study) {
        LinearSystem system = study.numeric();
        return new LoopPerformance(
                system::poleCount,
                CompiledSystem.of(study)::stepResponse,
                system.loop().gain(),
                study.timeBase());
    }

    /** Returns the performance of a model from its first input to its first output; a loop of zero is none. */
    public static LoopPerformance of(StateSpace system, RationalFunction loop, Study study) {
        String variable = study.variable();
        RootCount count =
                RootCount.of(MatrixTexts.numericRoots(system.a().characteristicPolynomial(variable), variable));
        return new LoopPerformance(
                () -> new PoleCount(count.beyond(), count.on(), true),
                () -> TimeResponse.step(system.transfer(variable).get(0, 0), study.timeBase()),
                loop,
                study.timeBase());
    }

    /** Returns whether every pole, hidden ones included, is known to be stable. */
    public boolean isStable() {
        return poles.get().isStable();
    }

    /** Returns whether stability could be neither proved nor refuted. */
    boolean isUndecided() {
        return poles.get().isUndecided();
    }

    /** Returns a word or two on stability. */
    public String stability() {
        PoleCount count = poles.get();
        if (count.isUndecided()) {
            return "undecided";
        }
        return count.isStable() ? "stable" : count.unstable() > 0 ? "unstable" : "not stable";
    }

    /** Returns the frequency response of the broken loop. */
    public Optional<FrequencyResponse> loop() {
        return loop;
    }

    /** Returns the margins of the broken loop. */
    public Optional<Margins> margins() {
        if (margins.isEmpty()) {
            margins = loop.map(Margins::of);
        }
        return margins;
    }

    /** Returns the phase margin that is nearest to 0. */
    public Optional<PhaseMargin> phaseMargin() {
        return margins().flatMap(Margins::leastPhase);
    }

    /** Returns whether the loop is stable and no crossover is nearer to −1 than an angle in degrees. */
    public boolean keeps(double degrees) {
        return phaseMargin()
                        .filter(least -> Math.abs(least.degrees()) < degrees)
                        .isEmpty()
                && isStable();
    }

    /** Returns the phase margin or, where that would mislead, the stability. */
    public String summary() {
        return isStable()
                ? phaseMargin()
                        .map(least -> Digits.degrees(least.degrees()) + " at " + Digits.frequency(least.frequency()))
                        .orElse("no crossover")
                : stability();
    }

    TimeResponse step() {
        return step.get();
    }
}
