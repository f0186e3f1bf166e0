package org.loopwright.analysis.axis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hipparchus.util.MathUtils;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.analysis.result.Numbers;

/**
 * Follows the phase of a sum of delayed terms up the imaginary axis, as far as it is asked for.
 *
 * <p>No turn can be missed: a step is taken only if one term provably outweighs the others throughout, so that the sum
 * stays within 90° of it, or if a Taylor bound shows that the sum changes by less than half its size. Where the terms
 * cancel to rounding error, the sum has a root on the axis as far as doubles can tell; the track passes to the right
 * of it, which adds 180° for each multiplicity, and records it.
 */
final class PhaseTrack {
    /** A sum that is a smaller share of its terms is taken to be zero. */
    private static final double CANCELLED = 1e-11;

    /** From this share on, a sum has enough good digits to go on from. */
    private static final double RELIABLE = 1e-8;

    /** The phase lag of the longest delay, in radians, from which a reliable start is sought. */
    private static final double FIRST_LAG = 1e-30;
    /** Some seconds' work. */
    private static final int MOST_STEPS = 500_000;

    /** The phase at the start of a step, and the term that dominates throughout it, or -1. */
    private record Step(double phase, int dominant) {}

    private final TermSum sum;
    private final SeriesAtZero origin;
    private final NavigableMap<Double, Step> steps = new TreeMap<>();
    private final List<Double> axisRoots = new ArrayList<>();
    private final double start;
    private TermSum.Sample front;
    private double frontPhase;
    private double stepSize;

    PhaseTrack(TermSum sum, SeriesAtZero origin) {
        this.sum = sum;
        this.origin = origin;
        double omega = 0;
        while (!(sum.at(omega).share() >= RELIABLE)) {
            omega = omega == 0 ? FIRST_LAG / sum.longestDelay() : omega * 2;
        }
        start = omega;
        front = sum.at(omega);
        frontPhase = unsigned(front, origin.at(omega).phase());
        stepSize = 1 / sum.longestDelay();
    }

    /** Returns the value at jω, with the sign at the origin left out. */
    synchronized LogValue at(double omega) {
        if (omega <= start) {
            return origin.at(omega);
        }
        while (front.omega() <= omega) {
            advance();
        }
        Map.Entry<Double, Step> step = steps.floorEntry(omega);
        TermSum.Sample sample = sum.at(omega);
        return sample.value()
                .turned(phaseWithin(step.getKey(), step.getValue(), sample)
                        - sample.value().phase());
    }

    /** Follows the phase up to a frequency, and returns false if that takes more than so many steps from the origin. */
    synchronized boolean reaches(double omega, int mostSteps) {
        while (front.omega() <= omega && steps.size() <= mostSteps) {
            advance();
        }
        return front.omega() > omega && steps.headMap(omega).size() <= mostSteps;
    }

    /** Returns the frequencies of the roots on the axis that lie above 0 and below a limit, by multiplicity. */
    synchronized List<Double> axisRootsBelow(double limit) {
        at(limit);
        return axisRoots.stream().filter(omega -> omega < limit).toList();
    }

    /** Returns the value at jω with its phase right only up to whole turns, without following it there. */
    LogValue wrappedAt(double omega) {
        return omega <= start ? origin.at(omega) : sum.at(omega).value().turned(origin.negative() ? Math.PI : 0);
    }

    /** Returns roughly the distance from jω to the nearest root, or the length of the ripple if that is shorter. */
    double clearance(double omega) {
        if (omega <= start) {
            return Double.POSITIVE_INFINITY;
        }
        TermSum.Sample sample = sum.at(omega);
        // The delay of the largest term turns the phase evenly, and needs no short steps.
        double turning =
                sample.value().phaseSlope() + sum.terms().get(sample.largest()).delay();
        double ofTerms = sum.terms().stream()
                .mapToDouble(term -> term.clearance(omega))
                .min()
                .orElse(0);
        double rate = Math.max(sample.ripple(), Math.hypot(sample.value().magnitudeSlope(), turning));
        return Double.isNaN(rate) ? 0 : Math.min(ofTerms, 1 / rate);
    }

    TermSum sum() {
        return sum;
    }

    SeriesAtZero origin() {
        return origin;
    }

    private void advance() {
        Cancellation.check();
        if (steps.size() > MOST_STEPS) {
            throw tooFar();
        }
        if (!(front.share() >= CANCELLED)) {
            passRoot();
            return;
        }
        stepSize *= 4;
        while (!sum.staysDominated(front, stepSize) && !sum.staysClose(front, stepSize)) {
            stepSize /= 2;
        }
        if (front.omega() + stepSize == front.omega()) {
            passRoot();
            return;
        }
        Step step = new Step(frontPhase, sum.staysDominated(front, stepSize) ? front.largest() : -1);
        TermSum.Sample next = sum.at(front.omega() + stepSize);
        steps.put(front.omega(), step);
        frontPhase = phaseWithin(front.omega(), step, next);
        front = next;
    }

    private void passRoot() {
        double omega = front.omega();
        double gap = omega * Tolerances.ROUNDING;
        while (!(sum.at(omega + gap).share() >= RELIABLE)) {
            gap *= 2;
        }
        TermSum.Sample next = sum.at(omega + gap);
        long multiplicity = Math.round(gap * next.value().magnitudeSlope());
        if (multiplicity < 1 || gap * sum.longestDelay() > 1) {
            throw tooFar();
        }
        axisRoots.addAll(Collections.nCopies(
                (int) multiplicity, omega + gap - multiplicity / next.value().magnitudeSlope()));
        frontPhase = unsigned(next, frontPhase + multiplicity * Math.PI);
        steps.put(omega, new Step(frontPhase, -1));
        front = next;
        stepSize = gap;
    }

    private double phaseWithin(double from, Step step, TermSum.Sample sample) {
        double expected = step.phase();
        if (step.dominant() >= 0) {
            FactoredTerm term = sum.terms().get(step.dominant());
            expected += term.at(sample.omega()).phase() - term.at(from).phase();
        }
        return unsigned(sample, expected);
    }

    private double unsigned(TermSum.Sample sample, double near) {
        double angle = sample.value().phase() + (origin.negative() ? Math.PI : 0);
        return MathUtils.normalizeAngle(angle, near);
    }

    private LimitException tooFar() {
        return new LimitException("The delays turn the phase too often to follow it beyond "
                + Numbers.format(front.omega(), "rad/s") + ".");
    }
}
