package org.loopwright.analysis.response;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.analysis.plot.Curve;

/** Chooses the points of a response's curve: evenly spread, with more where the signal is fast and large enough to see. */
final class Tracing {
    private static final int EVEN_POINTS = 400;
    private static final int MOST_POINTS = 6000;
    private static final int MOST_STEMS = 60;

    private final Waveform waveform;
    private final double spacing;
    private final double visible;
    private final DoubleStream.Builder times = DoubleStream.builder();
    private final DoubleStream.Builder values = DoubleStream.builder();
    private int points;
    private double lastTime = Double.NaN;
    private double lastValue;

    private Tracing(Waveform waveform, double span) {
        this.waveform = waveform;
        this.spacing = span / EVEN_POINTS;
        this.visible = DoubleStream.iterate(span, time -> time / 1.5)
                        .limit(20)
                        .map(time -> Math.abs(waveform.transientAt(time)))
                        .max()
                        .orElse(0)
                / 500;
    }

    static Curve samples(String name, TimeResponse response, double end) {
        double count = Math.floor(end / response.period() + 1e-9) + 1;
        double stride = Math.ceil(count / MOST_POINTS);
        double[] indexes =
                DoubleStream.iterate(0, k -> k < count, k -> k + stride).toArray();
        Waveform waveform = response.waveform();
        double offset = response.offset();
        double[] values =
                Arrays.stream(indexes).map(k -> sample(waveform, k, offset)).toArray();
        return Curve.of(name, Arrays.stream(indexes).map(response::seconds).toArray(), values)
                .styled(count <= MOST_STEMS ? Curve.Style.STEMS : Curve.Style.STAIRS);
    }

    static Curve line(String name, TimeResponse response, double end) {
        double start = response.seconds(0);
        if (end <= start) {
            return Curve.of(name, new double[] {0, end}, new double[2]);
        }
        Tracing tracing = new Tracing(response.waveform(), end - start);
        tracing.trace(0, end - start);
        double offset = response.offset();
        double[] values = tracing.values.build().map(value -> value + offset).toArray();
        values[0] = response.waveform().at(0);
        double[] before = start > 0 ? new double[] {0, start} : new double[0];
        return Curve.of(
                name,
                DoubleStream.concat(Arrays.stream(before), tracing.times.build().map(time -> time + start))
                        .toArray(),
                DoubleStream.concat(Arrays.stream(new double[before.length]), Arrays.stream(values))
                        .toArray());
    }

    /** The transient is much quicker, but leaves rounding noise where the value is zero. */
    private static double sample(Waveform waveform, double index, double offset) {
        double value = waveform.transientAt(index) + offset;
        return Math.abs(value) < 1e-6 * Math.abs(offset) || index < MOST_STEMS ? waveform.at(index) : value;
    }

    private void trace(double from, double to) {
        Cancellation.check();
        double middle = waveform.split(from, to);
        if (Double.isNaN(middle)) {
            Stretch stretch = waveform.stretch(from, to);
            DoubleUnaryOperator curve = Objects.requireNonNull(stretch.curve());
            add(from, stretch.values()[0]);
            for (int i = 1; i < stretch.times().length; i++) {
                double length = stretch.times()[i] - stretch.times()[i - 1];
                double pieces = Math.ceil(length / spacing);
                for (int j = 1; j < pieces; j++) {
                    double time = stretch.times()[i - 1] + j * length / pieces;
                    add(time, curve.applyAsDouble(time));
                }
                add(stretch.times()[i], stretch.values()[i]);
            }
        } else if (to - from <= spacing && (points > MOST_POINTS || isFlat(waveform.bounds(from, to)))) {
            add(from, waveform.transientAt(from));
            add(to, waveform.transientAt(to));
        } else {
            trace(from, middle);
            trace(middle, to);
        }
    }

    private boolean isFlat(Waveform.Bounds bounds) {
        return bounds.high() - bounds.low() <= visible;
    }

    /** A time is given twice only at a jump. */
    private void add(double time, double value) {
        if (time != lastTime || Math.abs(value - lastValue) > visible / 1000) {
            times.add(time);
            values.add(value);
            points++;
        }
        lastTime = time;
        lastValue = value;
    }
}
