package org.loopwright.analysis.frequency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.analysis.axis.FactoredTerm;

/**
 * The straight lines of a Bode plot as drawn by hand, for a continuous rational function with at most one delay.
 *
 * @noreference Public only for Loopwright's own use.
 */
public final class Asymptotes {
    /**
     * A frequency at which the straight-line magnitude bends.
     *
     * @param order how many zeros lie there; poles count as negative
     * @param quarterTurns the change in phase that they bring, in steps of 90°
     */
    public record Corner(double frequency, int order, int quarterTurns) {}

    private final AxisRatio ratio;
    private final List<Corner> corners = new ArrayList<>();

    private Asymptotes(AxisRatio ratio) {
        this.ratio = ratio;
        Stream.concat(
                        cornersOf(ratio.numerator().factor(), 1),
                        cornersOf(ratio.denominator().factor(), -1))
                .sorted(Comparator.comparingDouble(Corner::frequency))
                .forEach(this::merge);
    }

    /** Returns the asymptotes, or nothing for a sampled system and for one with a delay inside a loop. */
    public static Optional<Asymptotes> of(FrequencyResponse response) {
        boolean exist = response.ratio().isProduct() && !response.isPeriodic();
        return exist ? Optional.of(new Asymptotes(response.ratio())) : Optional.empty();
    }

    /** Returns the corners by rising frequency. */
    public List<Corner> corners() {
        return List.copyOf(corners);
    }

    /** Returns the slope below the first corner, in dB per decade. */
    public int firstSlope() {
        return -20 * ratio.integrators();
    }

    /** Returns the height of the straight lines in dB. */
    public double decibels(double frequency) {
        double decibels = 20 * ratio.logLowGain() / Math.log(10) + firstSlope() * Math.log10(frequency);
        for (Corner corner : corners) {
            decibels += 20 * corner.order() * Math.max(0, Math.log10(frequency / corner.frequency()));
        }
        return decibels;
    }

    /** Returns the straight-line phase, which turns from a decade below each corner to a decade above, without the delay. */
    public double degrees(double frequency) {
        double degrees = -90 * ratio.integrators() - (ratio.startsNegative() ? 180 : 0);
        for (Corner corner : corners) {
            degrees += 45
                    * corner.quarterTurns()
                    * Math.max(0, Math.min(2, 1 + Math.log10(frequency / corner.frequency())));
        }
        return degrees;
    }

    private static Stream<Corner> cornersOf(FactoredTerm term, int order) {
        double[] radii = term.radii();
        return IntStream.range(0, radii.length)
                .filter(i -> radii[i] > 0)
                .mapToObj(i -> new Corner(radii[i], order, term.re()[i] > 0 ? -order : order));
    }

    private void merge(Corner corner) {
        int last = corners.size() - 1;
        if (last >= 0 && corner.frequency() < corners.get(last).frequency() * (1 + Tolerances.ROUNDING)) {
            Corner same = corners.get(last);
            corners.set(
                    last,
                    new Corner(
                            same.frequency(),
                            same.order() + corner.order(),
                            same.quarterTurns() + corner.quarterTurns()));
        } else {
            corners.add(corner);
        }
    }
}
