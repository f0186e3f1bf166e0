package org.loopwright.analysis.stability.range;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.PoleCount;
import org.loopwright.analysis.Study;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.Edge;

/**
 * A sampled-data system that has no closed form in a parameter, since that moves a pole with no exact form, or the length
 * of a delay in samples. The diagram is sampled anew for each value.
 */
record SampledMembers(Study study, String parameter) implements Members {
    /** Each sample of a delay is a pole, so a search leaves out the values that make one longer than this, or than twice what it is. */
    private static final int MOST_SAMPLES_OF_DELAY = 24;

    @Override
    public TimeBase time() {
        return study.withValues(parameter).diagram().timeBase();
    }

    @Override
    public Optional<RationalFunction> member(double value) {
        return InputException.unlessBadInput(() -> system(value).characteristic());
    }

    @Override
    public PoleCount poles(double value) {
        return InputException.unlessBadInput(() -> system(value).poleCount()).orElse(new PoleCount(0, 0, true, false));
    }

    @Override
    public RationalFunction approximated(RationalFunction sum, int order) {
        return sum;
    }

    /** They are the present value and, for a sample time, the time constants of the blocks. */
    @Override
    public double[] scales() {
        DoubleStream present = Stream.ofNullable(study.values().get(parameter))
                .filter(RationalFunction::isConstant)
                .mapToDouble(value -> Math.abs(value.doubleValue()));
        DoubleStream lags = gains(study.withValues(parameter))
                .filter(gain -> time().sampleTime().orElseThrow().dependsOn(parameter))
                .flatMap(gain -> gain.denominator().byDelay().values().stream())
                .filter(polynomial -> polynomial.symbols().equals(Set.of("s")))
                .flatMap(polynomial -> Polynomial.of(polynomial, "s").roots().stream())
                .mapToDouble(root -> 1 / root.abs());
        double[] scales = DoubleStream.concat(present, lags)
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        return scales.length == 0 ? new double[] {1} : scales;
    }

    @Override
    public List<Interval> guesses() {
        return List.of();
    }

    /** Refuses the other symbols that have no value, which would otherwise make every member look like no system. */
    void requireValues() {
        Set<String> missing = new TreeSet<>(Names.ORDER);
        Stream.concat(gains(study.withValues(parameter)), time().sampleTime().stream())
                .forEach(gain -> missing.addAll(gain.symbols()));
        missing.removeAll(List.of("s", "z", parameter));
        if (!missing.isEmpty()) {
            throw new MissingValueException(missing);
        }
    }

    private LinearSystem system(double value) {
        Cancellation.check();
        Study member = study.assigning(parameter, Rational.of(value).toString());
        if (!(member.period() > 0)) {
            throw new InputException("The sample time must be above 0.");
        }
        if (samplesOfDelay(member) > Math.max(MOST_SAMPLES_OF_DELAY, 2 * samplesOfDelay(study))) {
            throw new LimitException("The delays last for too many samples.");
        }
        RationalFunction characteristic = member.numeric().characteristic();
        // As the period grows, a loop with a static gain of 1 has a pole that comes ever closer to −1.
        if (Math.abs(characteristic
                        .substitute("z", RationalFunction.of(-1))
                        .divide(characteristic.coefficients("z").get(characteristic.numeratorDegree("z")))
                        .doubleValue())
                < Tolerances.LAST_PLACES) {
            throw new LimitException("A pole is too near the unit circle for the rounded exponentials.");
        }
        return member.numeric();
    }

    private static double samplesOfDelay(Study study) {
        return gains(study.withValues())
                .flatMap(gain -> gain.numerator().byDelay().keySet().stream())
                .map(delay -> delay.divide(study.sampleTime().orElseThrow()))
                .filter(RationalFunction::isConstant)
                .mapToDouble(RationalFunction::doubleValue)
                .sum();
    }

    private static Stream<RationalFunction> gains(LinearSystem system) {
        return system.diagram().graph(Detail.COMPACT).edges().stream().map(Edge::gain);
    }
}
