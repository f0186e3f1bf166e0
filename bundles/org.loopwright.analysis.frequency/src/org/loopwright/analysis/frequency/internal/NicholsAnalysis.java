package org.loopwright.analysis.frequency.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Polar;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.FrequencyGrid;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.GainMargin;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.frequency.Peak;
import org.loopwright.analysis.frequency.PhaseMargin;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Callout;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Glyph;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.plot.Span;
import org.loopwright.analysis.result.Result;

/** The Nichols chart: the loop's gain over its phase, on the contours of the closed loop's magnitude and phase. */
public final class NicholsAnalysis implements Analysis {
    private static final double LOWEST_DECIBELS = -40;
    private static final double HIGHEST_DECIBELS = 40;
    private static final int MOST_TURNS = 4;
    /** A curve may leave the chart by this share of a turn before the chart grows by a whole one. */
    private static final double OVERHANG = 1e-3;

    @Override
    public Result run(Study whole, Arguments arguments) {
        Study study = OpenLoop.ofLoops(whole);
        FrequencyResponse loop = OpenLoop.responseOf(study);
        Margins margins = OpenLoop.marginsOf(study);
        FrequencyResponse closed = SensitivityAnalysis.complementary(study);
        Optional<Peak> peak = closed.resonance();
        double[] frequencies = FrequencyGrid.polar(loop, margins.frequencies());
        List<Polar> values = Arrays.stream(frequencies).mapToObj(loop::at).toList();
        double[] degrees = values.stream().mapToDouble(Polar::degrees).toArray();
        double[] decibels = values.stream().mapToDouble(Polar::decibels).toArray();

        double bottom = Math.min(
                LOWEST_DECIBELS, 20 * Math.floor(Arrays.stream(decibels).max().orElse(0) / 20 - 1));
        double top = Math.max(
                HIGHEST_DECIBELS, 20 * Math.ceil(Arrays.stream(decibels).min().orElse(0) / 20 + 1));
        double[] seen = IntStream.range(0, degrees.length)
                .filter(i -> decibels[i] >= bottom && decibels[i] <= top)
                .mapToDouble(i -> degrees[i])
                .toArray();
        double right = 360 * Math.ceil(Arrays.stream(seen).max().orElse(0) / 360 - OVERHANG);
        double left =
                Math.min(right - 360, 360 * Math.floor(Arrays.stream(seen).min().orElse(0) / 360 + OVERHANG));
        left = Math.max(left, right - 360 * (loop.hasDelay() ? 2 : MOST_TURNS));

        List<Layer> layers = new ArrayList<>();
        for (double critical = right - 180; critical > left; critical -= 360) {
            layers.addAll(NicholsContours.round(critical, critical == right - 180));
            layers.add(new Callout("", critical, 0, Glyph.PLUS));
        }
        layers.add(Curve.of("L", degrees, decibels)
                .along("Frequency", Axis.RAD_PER_S, frequencies)
                .withArrows());
        addMargins(loop, margins, layers);

        Result.Builder result = OpenLoop.judged(study)
                .restsOn(closed.assurance())
                .value(
                        "Highest M contour touched",
                        BodeAnalysis.gain(peak.map(Peak::magnitude).orElse(Double.NaN)))
                .value("Touched at", peak.map(Peak::frequency).orElse(Double.NaN), Axis.RAD_PER_S)
                .json("resonantPeak", peak.map(Peak::magnitude).orElse(Double.NaN))
                .json("resonantFrequency", peak.map(Peak::frequency).orElse(Double.NaN));
        OpenLoop.describe(study.numeric().loop(), result);
        return result.plot(Plot.of(
                        "nichols",
                        "Nichols chart of L",
                        BodeDiagram.PHASE.between(left, right),
                        BodeDiagram.MAGNITUDE.between(bottom, top),
                        layers))
                .build();
    }

    private static void addMargins(FrequencyResponse loop, Margins margins, List<Layer> layers) {
        for (GainMargin margin : MarginsAnalysis.shownGainMargins(loop, margins)) {
            double critical =
                    MarginsAnalysis.criticalPhase(loop.at(margin.frequency()).degrees());
            layers.add(new Span(MarginsAnalysis.label(margin, margins), critical, 0, critical, -margin.decibels()));
        }
        for (PhaseMargin margin : margins.phase()) {
            double phase = loop.at(margin.frequency()).degrees();
            layers.add(new Span(MarginsAnalysis.label(margin, margins), phase - margin.degrees(), 0, phase, 0));
        }
    }
}
