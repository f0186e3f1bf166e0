package org.loopwright.analysis.statespace.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Polar;
import org.loopwright.analysis.frequency.FrequencyGrid;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Panel;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.response.TimeResponse;
import org.loopwright.analysis.result.Result;

/** A proper function of s and its counterpart in z, on the same step and Bode plots. */
final class ConversionPlots {
    private ConversionPlots() {}

    static void add(RationalFunction continuous, RationalFunction sampled, double period, Result.Builder result) {
        TimeBase time = TimeBase.ofPeriod(period);
        result.plot(StepComparison.of(
                "Continuous",
                TimeResponse.step(continuous, TimeBase.CONTINUOUS),
                "Discrete",
                TimeResponse.step(sampled, time)));
        if (!sampled.isZero()) {
            result.plot(
                    bode(FrequencyResponse.of(continuous, TimeBase.CONTINUOUS), FrequencyResponse.of(sampled, time)));
        }
    }

    private static Plot bode(FrequencyResponse continuous, FrequencyResponse sampled) {
        double[] x = FrequencyGrid.logarithmic(sampled);
        BiFunction<Axis, ToDoubleFunction<Polar>, Panel> panel = (axis, part) -> Panel.of(
                axis,
                List.of(
                        curve("Continuous", continuous, x, part),
                        curve("Discrete", sampled, x, part).coloured(1)));
        return new Plot(
                "frequency",
                "Frequency responses",
                Axis.log("Frequency", Axis.RAD_PER_S),
                List.of(
                        panel.apply(Axis.linear("Magnitude", "dB"), Polar::decibels),
                        panel.apply(Axis.linear("Phase", Axis.DEGREES), Polar::degrees)));
    }

    private static Curve curve(String name, FrequencyResponse response, double[] x, ToDoubleFunction<Polar> part) {
        return Curve.of(
                name,
                x,
                Arrays.stream(x).mapToObj(response::at).mapToDouble(part).toArray());
    }
}
