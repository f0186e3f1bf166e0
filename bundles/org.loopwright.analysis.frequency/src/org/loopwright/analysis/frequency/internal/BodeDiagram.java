package org.loopwright.analysis.frequency.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.loopwright.analysis.Polar;
import org.loopwright.analysis.frequency.Asymptotes;
import org.loopwright.analysis.frequency.FrequencyGrid;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Callout;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Glyph;
import org.loopwright.analysis.plot.Guide;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Panel;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.plot.Span;
import org.loopwright.analysis.result.FrequencyUnit;
import org.loopwright.analysis.result.Numbers;

/** A Bode plot in the making: a response on its frequencies, and whatever an analysis marks on the two panels. */
final class BodeDiagram {
    static final Axis FREQUENCY = Axis.log("Frequency", Axis.RAD_PER_S);
    static final Axis MAGNITUDE = Axis.linear("Magnitude", "dB");
    static final Axis PHASE = Axis.linear("Phase", Axis.DEGREES);

    /** How much of a delay's endless lag is shown at first, in degrees. */
    private static final double LAG_SHOWN = 450;

    /** A flat curve is shown on at least this many dB or degrees, not on its rounding noise. */
    private static final double LEAST_RANGE = 2;
    /** In dB or degrees: no axis could be labelled over less. */
    private static final double FLAT = 1e-6;

    private final FrequencyResponse response;
    private final double[] frequencies;
    private final List<Polar> values;
    private final double[] decibels;
    private final double[] degrees;
    private final List<Layer> magnitudeLayers = new ArrayList<>();
    private final List<Layer> phaseLayers = new ArrayList<>();
    private double lowestMarkedPhase;

    /** @param included frequencies that the plot must show */
    BodeDiagram(String name, FrequencyResponse response, double... included) {
        this.response = response;
        frequencies = FrequencyGrid.logarithmic(response, included);
        values = Arrays.stream(frequencies).mapToObj(response::at).toList();
        decibels = values.stream().mapToDouble(Polar::decibels).toArray();
        degrees = values.stream().mapToDouble(Polar::degrees).toArray();
        magnitudeLayers.add(Curve.of(name, frequencies, decibels));
        phaseLayers.add(Curve.of(name, frequencies, degrees));
        lowestMarkedPhase = degrees[0];
    }

    double[] frequencies() {
        return frequencies;
    }

    /** Returns the values at those frequencies. */
    List<Polar> values() {
        return values;
    }

    /** Returns the frequency nearest to one that lies on the plot; 0 goes to the left edge. */
    double onPlot(double frequency) {
        return Math.max(frequencies[0], Math.min(frequencies[frequencies.length - 1], frequency));
    }

    void onMagnitude(Layer layer) {
        magnitudeLayers.add(layer);
    }

    void onPhase(Layer layer) {
        phaseLayers.add(layer);
        if (layer instanceof Span span) {
            lowestMarkedPhase = Math.min(lowestMarkedPhase, Math.min(span.y1(), span.y2()));
        } else if (layer instanceof Guide guide && !guide.vertical()) {
            lowestMarkedPhase = Math.min(lowestMarkedPhase, guide.position());
        }
    }

    void addAsymptotes(Asymptotes asymptotes) {
        double[] straight = Arrays.stream(frequencies).map(asymptotes::decibels).toArray();
        onMagnitude(Curve.of("Asymptotes", frequencies, straight)
                .styled(Curve.Style.DASHED)
                .coloured(1));
        double[] phase = Arrays.stream(frequencies).map(asymptotes::degrees).toArray();
        onPhase(Curve.of("Asymptotes", frequencies, phase)
                .styled(Curve.Style.DASHED)
                .coloured(1));
        for (Asymptotes.Corner corner : asymptotes.corners()) {
            onMagnitude(new Callout(
                    Numbers.format(FrequencyUnit.shown().of(corner.frequency()), 3),
                    corner.frequency(),
                    asymptotes.decibels(corner.frequency()),
                    Glyph.CIRCLE));
        }
    }

    /** Returns the phase axis: with a delay it stops a turn or so below the start and the marks. */
    Axis phaseAxis() {
        double floor = Math.min(degrees[0] - LAG_SHOWN, lowestMarkedPhase - 90);
        if (response.hasDelay() && Arrays.stream(degrees).min().orElse(0) < floor) {
            return PHASE.between(
                    45 * Math.floor(floor / 45),
                    45 * Math.ceil(Arrays.stream(degrees).max().orElse(0) / 45 + 0.1));
        }
        return widened(PHASE, degrees);
    }

    Plot toPlot(String id, String title) {
        return new Plot(
                id,
                title,
                FREQUENCY.between(frequencies[0], frequencies[frequencies.length - 1]),
                List.of(Panel.of(widened(MAGNITUDE, decibels), magnitudeLayers), Panel.of(phaseAxis(), phaseLayers)));
    }

    private Axis widened(Axis axis, double[] levels) {
        boolean alone = magnitudeLayers.size() == 1;
        double range = Arrays.stream(levels).max().orElse(0)
                - Arrays.stream(levels).min().orElse(0);
        return alone && range < FLAT ? axis.between(levels[0] - LEAST_RANGE / 2, levels[0] + LEAST_RANGE / 2) : axis;
    }
}
