package org.loopwright.analysis.axis;

import java.util.List;
import java.util.stream.IntStream;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;

/**
 * A real polynomial times a delay, c·Π(s − r)·e^(−τs). Held by its roots, it is evaluated to full precision at any
 * order, and its phase is a sum of continuous angles.
 *
 * @param logGain the logarithm of |c|
 * @param negativeGain whether c is negative
 * @param re the real parts of the roots, repeated by multiplicity; exactly 0 for those on the imaginary axis
 * @param im their imaginary parts
 */
public record FactoredTerm(double logGain, boolean negativeGain, double[] re, double[] im, double delay) {
    /** A root nearer than this share of a step counts as that far away, which keeps a bound finite and still true. */
    private static final double NEAREST_ROOT = 1e-6;

    static FactoredTerm of(Polynomial polynomial, double delay) {
        List<Root> roots = polynomial.degree() < 1 ? List.of() : Root.repeated(polynomial.roots());
        Rational gain = polynomial.leadingCoefficient();
        return new FactoredTerm(
                SeriesAtZero.logSize(gain),
                gain.signum() < 0,
                roots.stream().mapToDouble(Root::re).toArray(),
                roots.stream().mapToDouble(Root::im).toArray(),
                delay);
    }

    /** Returns the number of roots. */
    public int degree() {
        return re.length;
    }

    /** Returns the number of roots to the right of the imaginary axis. */
    public int rightRoots() {
        int count = 0;
        for (double part : re) {
            count += part > 0 ? 1 : 0;
        }
        return count;
    }

    /** Returns whether the term is negative for small positive s. */
    public boolean startsNegative() {
        return negativeGain ^ rightRoots() % 2 == 1;
    }

    /** Returns the distance of each root from the origin. */
    public double[] radii() {
        return IntStream.range(0, re.length).mapToDouble(i -> distance(i, 0)).toArray();
    }

    /**
     * Returns the value at jω with the sign of {@link #startsNegative()} left out: the phase starts at 90° for each
     * root at the origin, and steps up by 180° at each root on the axis.
     */
    public LogValue at(double omega) {
        double logMagnitude = logGain;
        double phase = delay == 0 ? 0 : -delay * omega;
        double magnitudeSlope = 0;
        double phaseSlope = -delay;
        for (int i = 0; i < re.length; i++) {
            double height = omega - im[i];
            double distance = distance(i, omega);
            logMagnitude += Math.log(distance);
            magnitudeSlope += height / distance / distance;
            if (re[i] == 0) {
                phase += (im[i] == 0 ? 1 : Math.signum(height)) * Math.PI / 2;
            } else {
                phase -= Math.atan(height / re[i]);
                phaseSlope -= re[i] / distance / distance;
            }
        }
        return new LogValue(logMagnitude, phase, magnitudeSlope, phaseSlope);
    }

    /** Returns the distance from jω to the nearest root: the scale on which the polynomial is smooth. */
    public double clearance(double omega) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < re.length; i++) {
            nearest = Math.min(nearest, distance(i, omega));
        }
        return nearest;
    }

    /** Returns the value at jω with its true sign. */
    LogValue signedAt(double omega) {
        return at(omega).turned(startsNegative() ? Math.PI : 0);
    }

    /** Returns a bound on the log magnitude between two frequencies, from above or from below. */
    double logBound(double from, double to, boolean upper) {
        double sum = logGain;
        for (int i = 0; i < re.length; i++) {
            double farthest = im[i] < (from + to) / 2 ? to : from;
            sum += Math.log(distance(i, upper ? farthest : Math.max(from, Math.min(to, im[i]))));
        }
        return sum;
    }

    /** Returns a bound on how far the term strays from its tangent within a step from ω, in units of e^logUnit. */
    double curvatureBound(double omega, double step, double logUnit) {
        // Every Taylor coefficient is bounded by that of the majorant |c|·Π(distance + h)·e^(τh).
        double logSize = logGain - logUnit;
        double logGrowth = delay * step;
        double linear = delay * step;
        for (int i = 0; i < re.length; i++) {
            double distance = Math.max(distance(i, omega), step * NEAREST_ROOT);
            logSize += Math.log(distance);
            logGrowth += Math.log1p(step / distance);
            linear += step / distance;
        }
        return Math.exp(logSize) * (Math.expm1(logGrowth) - linear);
    }

    private double distance(int root, double omega) {
        double height = omega - im[root];
        double square = re[root] * re[root] + height * height;
        // Math.hypot is several times slower, and needed only where the square leaves the range of doubles.
        return square > Double.MIN_NORMAL && square < Double.MAX_VALUE
                ? Math.sqrt(square)
                : Math.hypot(re[root], height);
    }
}
