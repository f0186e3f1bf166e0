package org.loopwright.analysis.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;
import org.loopwright.analysis.frequency.FrequencyGrid;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.nonlinear.element.DescribingFunction;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Callout;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Glyph;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Numbers;

/** The pictures of the describing-function method. */
final class BalancePlots {
    private static final int POINTS = 300;
    /** Curves are cut off this many times farther out than the view. */
    private static final double REACH = 30;
    /** G is drawn for frequencies within this factor of the middle one; a delay's spiral ends sooner. */
    private static final double BAND = 1e4;

    private static final double BAND_WITH_DELAY = 30;

    private BalancePlots() {}

    /** The Nyquist plot of the linear part with -1/N, framed on the first cycle. */
    static Plot nyquist(
            FrequencyResponse linear, DescribingFunction n, List<HarmonicBalance.Cycle> cycles, double scale) {
        double typical = cycles.isEmpty() ? 2 * scale : cycles.get(0).amplitude();
        double size = 2
                * cycles.stream()
                        .mapToDouble(
                                cycle -> Math.exp(linear.at(cycle.frequency()).logMagnitude()))
                        .max()
                        .orElse(1 / n.at(typical).norm());
        double[] shown = FrequencyGrid.logarithmic(linear);
        double middle = cycles.isEmpty()
                ? Math.sqrt(shown[0]) * Math.sqrt(shown[shown.length - 1])
                : cycles.get(0).frequency();
        double[] frequencies = Arrays.stream(HarmonicBalance.frequencies(
                        linear,
                        Math.min(shown[0], middle / BAND),
                        Math.min(middle * (linear.hasDelay() ? BAND_WITH_DELAY : BAND), linear.highestFrequency())))
                .filter(w -> linear.at(w).logMagnitude() < Math.log(REACH * size))
                .toArray();
        double[] amplitudes = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> n.threshold() + typical * Math.pow(10, 8.0 * i / POINTS - 5))
                .filter(a -> 1 / n.at(a).norm() < REACH * size)
                .toArray();
        DoubleFunction<Complex> critical = a -> n.at(a).reciprocal().negate();
        DoubleFunction<Complex> response = w -> ComplexUtils.polar2Complex(
                Math.exp(linear.at(w).logMagnitude()), linear.at(w).phase());
        List<Layer> layers = new ArrayList<>(List.of(
                curve("G(jω)", frequencies, response).along("Frequency", Axis.RAD_PER_S, frequencies),
                curve("-1/N(A)", amplitudes, critical).coloured(1).along("Amplitude", "", amplitudes)));
        for (HarmonicBalance.Cycle cycle : cycles) {
            Complex point = response.apply(cycle.frequency());
            boolean labelled = point.norm() > size / 10;
            layers.add(new Callout(
                    labelled
                            ? "A = " + Numbers.format(cycle.amplitude(), 3) + ", "
                                    + Numbers.frequency(cycle.frequency(), 3)
                            : "",
                    point.getReal(),
                    point.getImaginary(),
                    cycle.attracts() ? Glyph.DOT : Glyph.CIRCLE));
        }
        return Plot.complexPlane(
                "nyquist",
                "G(jω) and -1/N(A)",
                Axis.linear("Real", "").between(-size, size / 3),
                Axis.linear("Imaginary", "").between(-size * 2 / 3, size / 2),
                layers);
    }

    static Plot gain(DescribingFunction n, double scale) {
        double[] amplitudes = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i ->
                        (n.threshold() > 0 ? n.threshold() : scale / 5) + 10 * scale * Math.pow((double) i / POINTS, 2))
                .toArray();
        List<Layer> layers = new ArrayList<>(List.of(Curve.of(
                n.lags() ? "Real part" : "N",
                amplitudes,
                Arrays.stream(amplitudes).map(a -> n.at(a).getReal()).toArray())));
        if (n.lags()) {
            layers.add(Curve.of(
                            "Imaginary part",
                            amplitudes,
                            Arrays.stream(amplitudes)
                                    .map(a -> n.at(a).getImaginary())
                                    .toArray())
                    .coloured(1));
        }
        return Plot.of(
                "describing-function",
                "Describing function",
                Axis.linear("Amplitude A", ""),
                Axis.linear("N(A)", ""),
                layers);
    }

    private static Curve curve(String name, double[] parameter, DoubleFunction<Complex> point) {
        List<Complex> points = Arrays.stream(parameter).mapToObj(point).toList();
        return Curve.of(
                        name,
                        points.stream().mapToDouble(Complex::getReal).toArray(),
                        points.stream().mapToDouble(Complex::getImaginary).toArray())
                .withArrows();
    }
}
