package org.loopwright.analysis.stability.range;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SortedMap;
import java.util.function.DoubleFunction;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.PoleCount;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.frequency.PhaseMargin;

/**
 * The stable ranges of a parameter that sets the length τ of one delay, in a characteristic function A + B e^(-τs).
 *
 * <p>Poles can cross the axis only where |B/A| = 1, at frequencies that τ does not move, and they do so once for each turn
 * of the phase there. A pair crosses to the right where the gain falls through 1, and to the left where it rises (Cooke
 * and van den Driessche, 1986). So the poles are counted once, for the shortest delays, and then kept count of.
 */
final class DelayRanges {
    private static final int MOST_CROSSINGS = 2000;

    /** Delays that differ by less than this share of a turn are one. */
    private static final double SAME = 1e-11;

    /** @param change how many poles move to the right as the delay grows past this one */
    private record Crossing(double delay, double frequency, int change) {
        double period() {
            return 2 * Math.PI / frequency;
        }

        Crossing next() {
            return new Crossing(delay + period(), frequency, change);
        }
    }

    private final double scale;
    private final double offset;

    /** The delay is the parameter times the scale, plus the offset. */
    private DelayRanges(double scale, double offset) {
        this.scale = scale;
        this.offset = offset;
    }

    /** Nothing if the parameter enters in another way, or the poles or the crossovers cannot all be counted. */
    static Optional<ParameterRanges> of(SystemFamily family) {
        RationalFunction characteristic = family.function();
        String parameter = family.parameter();
        SortedMap<RationalFunction, RationalFunction> terms = characteristic.byDelay();
        RationalFunction delay = terms.lastKey();
        RationalFunction scale = delay.derivative(parameter);
        RationalFunction delayed = Objects.requireNonNull(terms.get(delay));
        RationalFunction rest = characteristic.subtract(delayed.multiply(RationalFunction.exp(
                delay.multiply(RationalFunction.symbol("s")).negate())));
        if (scale.isZero()
                || !scale.isConstant()
                || !terms.firstKey().isZero()
                || delayed.dependsOn(parameter)
                || rest.dependsOn(parameter)
                // A root that stays at 0, as that of a hold does, lets others pass through there unseen.
                || characteristic.substitute("s", RationalFunction.ZERO).isZero()) {
            return Optional.empty();
        }
        FrequencyResponse loop = FrequencyResponse.of(delayed.divide(rest), family.time());
        Margins margins = Margins.of(loop);
        return margins.complete()
                ? new DelayRanges(
                                scale.doubleValue(),
                                delay.substitute(parameter, RationalFunction.ZERO)
                                        .doubleValue())
                        .follow(firstCrossings(loop, margins.phase()), family::poles)
                        .map(stable -> new ParameterRanges(stable, loop.assurance()))
                : Optional.empty();
    }

    private static Queue<Crossing> firstCrossings(FrequencyResponse loop, List<PhaseMargin> margins) {
        int[] above = new int[margins.size() + 1];
        for (int i = 0; i < margins.size(); i++) {
            double between = ((i == 0 ? 0 : margins.get(i - 1).frequency())
                            + margins.get(i).frequency())
                    / 2;
            above[i] = loop.at(between).logMagnitude() > 0 ? 1 : 0;
        }
        Queue<Crossing> crossings = new PriorityQueue<>(Comparator.comparingDouble(Crossing::delay));
        for (int i = 0; i < margins.size(); i++) {
            Crossing first =
                    new Crossing(margins.get(i).delay(), margins.get(i).frequency(), 2 * (above[i] - above[i + 1]));
            crossings.add(first.delay() > 0 ? first : first.next());
        }
        return crossings;
    }

    private Optional<List<Interval>> follow(Queue<Crossing> crossings, DoubleFunction<PoleCount> poles) {
        // With no crossing, one term outweighs the other at all frequencies, and any delay is as quick to judge.
        PoleCount first =
                poles.apply(value(crossings.isEmpty() ? 1 : crossings.element().delay() / 2));
        if (first.isUndecided()) {
            return Optional.empty();
        }
        double unstable = first.wellPosed() && first.boundary() == 0 ? first.unstable() : Double.POSITIVE_INFINITY;
        Limit last = Limit.edge(value(0));
        if (crossings.isEmpty()) {
            return Optional.of(
                    unstable == 0 ? List.of(between(last, scale > 0 ? Limit.HIGHEST : Limit.LOWEST)) : List.of());
        }
        List<Interval> stable = new ArrayList<>();
        // More poles leave than come back, and each frequency lags behind its average by less than one pair.
        for (int count = 0; unstable <= 2 * crossings.size(); count++) {
            if (count > MOST_CROSSINGS) {
                return Optional.empty();
            }
            Crossing crossing = crossings.remove();
            crossings.add(crossing.next());
            Limit limit = new Limit(value(crossing.delay()), Optional.empty(), crossing.frequency());
            if (unstable == 0 && Math.abs((limit.value() - last.value()) * scale) > SAME * crossing.period()) {
                stable.add(scale > 0 ? stable.size() : 0, between(last, limit));
            }
            unstable += crossing.change();
            last = limit;
        }
        return Optional.of(stable);
    }

    private double value(double delay) {
        return (delay - offset) / scale + 0.0;
    }

    private Interval between(Limit shorter, Limit longer) {
        return scale > 0 ? new Interval(shorter, longer) : new Interval(longer, shorter);
    }
}
