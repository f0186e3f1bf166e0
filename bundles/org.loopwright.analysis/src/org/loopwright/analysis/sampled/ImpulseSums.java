package org.loopwright.analysis.sampled;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;

/**
 * Collects a signal as trains of impulses, one to a period, that each pass a function of s. The states at the sampling
 * instants are z-transforms like the samples themselves. An impulse that a delay brings in later in the period is a term
 * of its own, so that no second rounded exponential keeps a pole from cancelling.
 */
final class ImpulseSums {
    /** @param ahead how long before a sampling instant each impulse arrives */
    private record Way(Polynomial above, Polynomial below, RationalFunction ahead) {}

    private final ZTransform transform;
    private final String name;
    private final Map<Way, RationalFunction> trains = new LinkedHashMap<>();
    private RationalFunction bare = RationalFunction.ZERO;

    ImpulseSums(ZTransform transform, String name) {
        this.transform = transform;
        this.name = name;
    }

    /** Adds impulses, given the z-transform of their weights. */
    void add(RationalFunction weights, RationalFunction function) {
        if (weights.isZero() || function.isZero()) {
            return;
        }
        function.byDelay().forEach((delay, rational) -> {
            int whole = transform.wholeSamples(delay, RationalFunction.ZERO);
            RationalFunction ahead =
                    transform.period.multiply(RationalFunction.of(whole)).subtract(delay);
            RationalFunction late = weights.multiply(ZTransform.Z.pow(-whole));
            if (!rational.dependsOn("s") && ahead.isZero()) {
                bare = bare.add(late.multiply(rational));
                return;
            }
            RationalFunction leading = ZTransform.leading(rational.denominator());
            Polynomial above = Polynomial.of(rational.numerator().divide(leading), "s");
            Polynomial below = Polynomial.of(rational.denominator().divide(leading), "s");
            if (above.degree() >= below.degree()) {
                throw impulses();
            }
            trains.merge(new Way(above, below, ahead), late, RationalFunction::add);
        });
    }

    SampledSignal signal() {
        if (trains.isEmpty()) {
            return new SampledSignal(
                    new double[bare.isZero() ? 1 : 0][1],
                    List.of(new SampledSignal.Term(bare, 0, new double[] {1}, 1)));
        }
        if (!bare.isZero()) {
            throw impulses();
        }
        PeriodStates states = new PeriodStates(
                trains.keySet().stream()
                        .map(Way::below)
                        .reduce(Polynomial.ONE, (all, next) -> all.multiply(next.divide(next.gcd(all)))),
                ZTransform.number(transform.period));
        List<SampledSignal.Term> terms = new ArrayList<>();
        for (int state = 0; state < states.size(); state++) {
            double[] unit = new double[states.size()];
            unit[state] = 1;
            terms.add(new SampledSignal.Term(atInstants(states, state), 0, unit, states.level(state)));
        }
        trains.forEach((way, weights) -> {
            if (!way.ahead().isZero()) {
                terms.add(new SampledSignal.Term(
                        weights.multiply(ZTransform.Z),
                        RationalFunction.ONE
                                .subtract(way.ahead().divide(transform.period))
                                .doubleValue(),
                        states.initial(way.above(), way.below()),
                        0));
            }
        });
        return new SampledSignal(states.rates(), terms);
    }

    private RationalFunction atInstants(PeriodStates states, int state) {
        List<RationalFunction> parts = new ArrayList<>();
        trains.forEach((way, weights) -> {
            Polynomial above = states.numerator(state, way.above(), way.below());
            if (!above.isZero()) {
                RationalFunction function =
                        above.toRationalFunction("s").divide(way.below().toRationalFunction("s"));
                parts.add(weights.multiply(transform.samples(function, way.ahead())));
            }
        });
        return RationalFunction.sum(parts);
    }

    private InputException impulses() {
        return new InputException(
                name + " has impulses in it, and so no value at their times. Choose a signal behind a hold or a lag.");
    }
}
