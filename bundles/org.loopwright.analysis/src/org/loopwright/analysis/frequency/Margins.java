package org.loopwright.analysis.frequency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.loopwright.algebra.system.TimeBase;

/**
 * The stability margins of a loop L whose closed loop is 1 + L = 0. Margins alone never decide stability.
 *
 * @param gain by rising frequency. With a delay there is no last one: these are the first ten, the nearest on either
 *     side of 1, and every one that bounds stability
 * @param phase by rising frequency
 * @param gainAtInfinity the factor at which closed-loop poles pass through infinity, for a continuous loop with direct
 *     feed-through; otherwise infinite
 * @param complete false if the search was cut off among endless crossovers
 */
public record Margins(List<GainMargin> gain, List<PhaseMargin> phase, double gainAtInfinity, boolean complete) {
    /** What rounding adds up to in a phase. A margin this near to 0° or 180° is that angle. */
    private static final double ROUNDING_DEGREES = 1e-10;

    /** Copies the lists. */
    public Margins {
        gain = List.copyOf(gain);
        phase = List.copyOf(phase);
    }

    /** Finds the margins of a loop. */
    public static Margins of(FrequencyResponse loop) {
        AxisRatio ratio = loop.ratio();
        TimeBase time = loop.timeBase();
        Crossovers unitGain = loop.magnitudes().unitCrossings();
        Crossovers negative = loop.phaseCrossovers();
        List<GainMargin> gain = new ArrayList<>();
        List<PhaseMargin> phase = new ArrayList<>();
        if (ratio.integrators() == 0 && ratio.startsNegative()) {
            gain.add(new GainMargin(0, Math.exp(-ratio.logLowGain())));
        }
        for (double height : negative.heights()) {
            gain.add(new GainMargin(
                    time.frequency(height), 1 / ratio.wrappedAt(height).magnitude()));
        }
        for (double height : unitGain.heights()) {
            if (Double.isFinite(time.frequency(height))) {
                double degrees =
                        Double.isFinite(height) ? ratio.wrappedAt(height).degrees() : loop.endsNegative() ? -180 : 0;
                phase.add(new PhaseMargin(time.frequency(height), wrap(degrees + 180)));
            }
        }
        boolean endsOnNegativeAxis = ratio.relativeDegree() == 0 && (ratio.longestDelay() > 0 || loop.endsNegative());
        double atEnd = endsOnNegativeAxis ? Math.exp(-ratio.logMagnitudeAtInfinity()) : Double.POSITIVE_INFINITY;
        if (loop.isPeriodic() && endsOnNegativeAxis) {
            gain.add(new GainMargin(time.highestFrequency(), atEnd));
        }
        return new Margins(
                gain,
                phase,
                loop.isPeriodic() ? Double.POSITIVE_INFINITY : atEnd,
                unitGain.complete() && negative.complete());
    }

    /** Returns the frequencies of all margins. */
    public double[] frequencies() {
        return DoubleStream.concat(
                        gain.stream().mapToDouble(GainMargin::frequency),
                        phase.stream().mapToDouble(PhaseMargin::frequency))
                .toArray();
    }

    /** Returns the gain margin whose factor is nearest to 1. */
    public Optional<GainMargin> leastGain() {
        return gain.stream().min(Comparator.comparingDouble(margin -> Math.abs(margin.decibels())));
    }

    /** Returns the phase margin that is nearest to 0. */
    public Optional<PhaseMargin> leastPhase() {
        return phase.stream().min(Comparator.comparingDouble(margin -> Math.abs(margin.degrees())));
    }

    private static double wrap(double degrees) {
        double wrapped = Math.IEEEremainder(degrees, 360);
        if (Math.abs(wrapped) > 180 - ROUNDING_DEGREES) {
            return 180;
        }
        return Math.abs(wrapped) < ROUNDING_DEGREES ? 0 : wrapped;
    }
}
