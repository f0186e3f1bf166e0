package org.loopwright.analysis.response;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.analysis.plot.Curve;

/** Chooses the points of a response's curve: evenly spread, with more where the signal is fast and large enough to see. */
final class CurveTracer {
    private static final int EVEN_POINTS = 400;
    private static final int MOST_POINTS = 6000;
    /** A change below this share of the signal's size is less than a pixel. */
    private static final double PIXEL = 0.002;
    /** A step below this share of a pixel is rounding, not a jump. */
    private static final double SEAMLESS = 0.001;

    private final Waveform waveform;
    private final double spacing;
    private final double visible;
    private final DoubleStream.Builder times = DoubleStream.builder();
    private final DoubleStream.Builder values = DoubleStream.builder();
    private int points;
    private double lastTime = Double.NaN;
    private double lastValue;

    private CurveTracer(TimeResponse response, double span) {
        this.waveform = response.waveform();
        this.spacing = span / EVEN_POINTS;
        this.visible = response.largestTransient(span) * PIXEL;
    }

    static Curve line(String name, TimeResponse response, double end) {
        double start = response.seconds(0);
        if (end <= start) {
            return Curve.of(name, new double[] {0, end}, new double[2]);
        }
        CurveTracer tracing = new CurveTracer(response, response.local(end));
        tracing.trace(0, response.local(end));
        double offset = response.offset();
        double[] values = tracing.values.build().map(value -> value + offset).toArray();
        values[0] = response.waveform().at(0);
        double[] before = start > 0 ? new double[] {0, start} : new double[0];
        return Curve.of(
                name,
                DoubleStream.concat(Arrays.stream(before), tracing.times.build().map(response::seconds))
                        .toArray(),
                DoubleStream.concat(Arrays.stream(new double[before.length]), Arrays.stream(values))
                        .toArray());
    }

    private void trace(double from, double to) {
        Cancellation.check();
        double middle = waveform.split(from, to);
        if (Double.isNaN(middle)) {
            TurningPoints stretch = waveform.stretch(from, to);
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
        if (time != lastTime || Math.abs(value - lastValue) > SEAMLESS * visible) {
            times.add(time);
            values.add(value);
            points++;
        }
        lastTime = time;
        lastValue = value;
    }
}
