package org.loopwright.analysis.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Callout;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Glyph;
import org.loopwright.analysis.plot.Guide;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.plot.Points;
import org.loopwright.analysis.plot.Region;
import org.loopwright.analysis.plot.Span;
import org.loopwright.analysis.response.Impulse;
import org.loopwright.analysis.response.StepMetrics;
import org.loopwright.analysis.response.TimeResponse;
import org.loopwright.analysis.result.Numbers;

/** The picture of a response, with its input, its impulses and its figures marked. */
final class ResponsePlot {
    private static final int INPUT_POINTS = 1200;
    private static final int LABEL_DIGITS = 3;

    /** More dots than this would hide the curve. */
    private static final int MOST_SAMPLES_MARKED = 80;
    /** Less than this, in per cent, cannot be seen. */
    private static final double LEAST_MARKED = 0.05;

    private final TimeResponse response;
    private final double end;
    private final List<Layer> layers = new ArrayList<>();

    ResponsePlot(String name, TimeResponse response, double end) {
        this.response = response;
        this.end = end;
        layers.add(response.curve(name, end));
        if (response.hasValuesBetweenSamples()
                && end <= MOST_SAMPLES_MARKED * response.timeBase().period()) {
            response.samples("Samples", end)
                    .ifPresent(
                            samples -> layers.add(new Points(samples.name(), samples.x(), samples.y(), Glyph.DOT, 0)));
        }
        for (Impulse impulse : response.impulses()) {
            layers.add(Guide.atX(
                    Numbers.format(impulse.weight(), LABEL_DIGITS) + " δ" + "′".repeat(impulse.derivative()),
                    impulse.time()));
        }
    }

    void addInput(String name, DoubleUnaryOperator input) {
        double[] times = IntStream.range(0, INPUT_POINTS)
                .mapToDouble(i -> end * (i + 0.5) / INPUT_POINTS)
                .toArray();
        layers.add(Curve.of(name, times, Arrays.stream(times).map(input).toArray())
                .styled(Curve.Style.DASHED)
                .coloured(1));
    }

    void mark(StepMetrics metrics, double last) {
        double low = last * (1 - StepMetrics.BAND);
        double high = last * (1 + StepMetrics.BAND);
        layers.add(0, new Region("", new double[] {0, end, end, 0}, new double[] {low, low, high, high}, 0));
        if (metrics.riseTime() > 0 && metrics.riseEnd() <= end) {
            layers.add(new Span(
                    "Rise " + brief(metrics.riseTime(), "s"),
                    metrics.riseStart(),
                    0.1 * last,
                    metrics.riseEnd(),
                    0.1 * last));
            mark("", metrics.riseEnd());
            mark("50 % at " + brief(metrics.delayTime(), "s"), metrics.delayTime());
        }
        if (metrics.overshoot() >= LEAST_MARKED) {
            mark(
                    "Overshoot " + brief(metrics.overshoot(), "%") + " at " + brief(metrics.peakTime(), "s"),
                    metrics.peakTime());
        }
        if (metrics.undershoot() >= LEAST_MARKED) {
            mark("Undershoot " + brief(metrics.undershoot(), "%"), metrics.troughTime());
        }
        if (metrics.settlingTime() > 0) {
            mark("Settles " + brief(metrics.settlingTime(), "s"), metrics.settlingTime());
        }
    }

    /** Marks the response at a time, if that is in the picture. */
    void mark(String label, double time) {
        if (time <= end) {
            layers.add(Callout.at(label, time, response.at(time)));
        }
    }

    Plot build(String title, String signal) {
        response.finalValue().ifPresent(last -> layers.add(0, Guide.atY("", last.doubleValue())));
        return Plot.of("response", title, Axis.linear("Time", "s").between(0, end), Axis.linear(signal, ""), layers);
    }

    static String brief(double number, String unit) {
        return (Numbers.format(number, LABEL_DIGITS) + " " + unit).strip();
    }
}
