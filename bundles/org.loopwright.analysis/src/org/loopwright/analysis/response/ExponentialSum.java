package org.loopwright.analysis.response;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.loopwright.algebra.LimitException;

/** A sum of {@link Exponential}s. */
record ExponentialSum(List<Exponential> list) {
    /** Bounds are widened by this share of each term, for its rounding. */
    private static final double ROUNDING = 1e-14;
    /** The ratio of the times at which the size of a sum is probed. */
    private static final double PROBE_RATIO = 1.7;

    static ExponentialSum of(Stream<Exponential> all) {
        List<Exponential> terms =
                all.filter(term -> term.re() != 0 || term.im() != 0).toList();
        if (terms.stream().anyMatch(term -> !Double.isFinite(term.re() + term.im()))) {
            throw new LimitException("The response has terms that are too large to compute with.");
        }
        return new ExponentialSum(terms);
    }

    ExponentialSum derivative() {
        return new ExponentialSum(list.stream().flatMap(Exponential::derivative).toList());
    }

    double at(double time) {
        double sum = 0;
        for (Exponential term : list) {
            sum += term.at(time);
        }
        return sum;
    }

    double envelope(double time) {
        double sum = 0;
        for (Exponential term : list) {
            sum += term.envelope(time);
        }
        return sum;
    }

    /** Returns how far rounding may take {@link #at} from the truth. */
    double error(double time) {
        double sum = 0;
        for (Exponential term : list) {
            sum += term.error(time);
        }
        return sum;
    }

    /** Returns the sum, or 0 if rounding hides its sign. */
    double beyondRounding(double time) {
        double sum = 0;
        double error = 0;
        for (Exponential term : list) {
            double growth = term.growth(time);
            sum += growth * term.wave(time);
            error += growth * term.rounding(time);
        }
        return Math.abs(sum) <= error ? 0 : sum;
    }

    Waveform.Bounds bounds(double from, double to) {
        double low = 0;
        double high = 0;
        for (Exponential term : list) {
            Waveform.Bounds bounds = term.bounds(from, to);
            double rounding = ROUNDING * Math.max(bounds.high(), -bounds.low());
            low += bounds.low() - rounding;
            high += bounds.high() + rounding;
        }
        return new Waveform.Bounds(low, high);
    }

    /** Returns the speed of the fastest term that exceeds a size at some time between two. */
    double fastest(double from, double to, double negligible) {
        double fastest = 0;
        for (Exponential term : list) {
            fastest = term.speed() > fastest && term.largestEnvelope(from, to) > negligible ? term.speed() : fastest;
        }
        return fastest;
    }

    double largest(ToDoubleFunction<Exponential> property) {
        return list.stream().mapToDouble(property).max().orElse(0);
    }

    /** Returns a few times on each scale on which the sum moves. */
    DoubleStream probes() {
        double[] times = list.stream()
                .mapToDouble(term -> 1 / term.speed())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double last = times.length == 0 ? 1 : times[times.length - 1] * (1 + list.size());
        return DoubleStream.concat(
                DoubleStream.of(0),
                DoubleStream.iterate(
                        times.length == 0 ? 1 : times[0], time -> time <= last, time -> time * PROBE_RATIO));
    }
}
