package org.loopwright.analysis.stability.locus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.polynomial.WideComplex;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.stability.plane.BoundaryCrossing;

/**
 * The roots of A + kB for k above 0, and the landmarks by which their paths are sketched. All come from exact
 * polynomials; none is read off the traced branches.
 */
final class Locus {

    /** What rounding adds up to in a sum of angles. An angle this near to a whole number of degrees is that number. */
    private static final double ROUNDING_DEGREES = 1e-10;

    private final Polynomial a;
    private final Polynomial b;
    private final TimeBase time;
    private final List<Root> poles;
    private final List<Root> zeros;

    /** A point where branches meet. */
    record BreakPoint(double re, double im, double gain, int branches) {}

    /** The directions, in degrees from 0 to 360, from a pole or a zero along its branches. */
    record Angles(Root at, List<Double> degrees) {}

    /** A and B have no common root, and are not both constant. */
    Locus(Polynomial a, Polynomial b, TimeBase time) {
        this.a = a;
        this.b = b;
        this.time = time;
        poles = a.roots(time.boundary());
        zeros = b.roots(time.boundary());
    }

    List<Root> poles() {
        return poles;
    }

    List<Root> zeros() {
        return zeros;
    }

    /** The ratio of the leading coefficients of B and A. */
    WideComplex leadingRatio() {
        return WideComplex.of(b.leadingCoefficient().divide(a.leadingCoefficient()));
    }

    /** The poles less the zeros. Where this is negative, branches come in from infinity. */
    int excess() {
        return a.degree() - b.degree();
    }

    List<Root> rootsAt(Rational gain) {
        return a.add(b.multiply(gain)).roots(time.boundary());
    }

    /** Where the asymptotes meet; NaN if there are none. */
    double centroid() {
        return excess() == 0
                ? Double.NaN
                : sumOfRoots(a)
                        .subtract(sumOfRoots(b))
                        .divide(Rational.of(excess()))
                        .doubleValue();
    }

    List<Double> asymptoteAngles() {
        return spread(startsOnAxis() ? 0 : 180, Math.abs(excess()));
    }

    /** The stretches of the real axis that belong to the locus, from left to right. */
    List<double[]> realAxis() {
        double[] ends = Stream.concat(poles.stream(), zeros.stream())
                .filter(root -> root.isReal() && root.multiplicity() % 2 == 1)
                .mapToDouble(Root::re)
                .sorted()
                .toArray();
        List<double[]> segments = new ArrayList<>();
        for (int i = (ends.length + (startsOnAxis() ? 0 : 1)) % 2; i <= ends.length; i += 2) {
            segments.add(new double[] {
                i == 0 ? Double.NEGATIVE_INFINITY : ends[i - 1], i == ends.length ? Double.POSITIVE_INFINITY : ends[i]
            });
        }
        return segments;
    }

    /** The roots of A'B − AB' at which the gain is real and positive, by rising gain. */
    List<BreakPoint> breakPoints() {
        Polynomial slope = a.derivative().multiply(b).subtract(a.multiply(b.derivative()));
        List<BreakPoint> points = new ArrayList<>();
        for (Root root :
                BoundaryCrossing.without(BoundaryCrossing.without(slope, a), b).roots()) {
            WideComplex ratio = a.valueAt(root.re(), root.im()).divide(b.valueAt(root.re(), root.im()));
            // The gain has no slope at a break point, so it is right to nearly full precision there.
            if (ratio.re() < 0 && Math.abs(ratio.im()) <= Tolerances.ROUNDING) {
                points.add(new BreakPoint(root.re(), root.im(), -ratio.real(), root.multiplicity() + 1));
            }
        }
        points.sort(Comparator.comparingDouble(BreakPoint::gain));
        return points;
    }

    /** By rising frequency. */
    List<BoundaryCrossing> crossings() {
        return BoundaryCrossing.of(a, b, time).stream()
                .filter(crossing -> crossing.gain() > 0 && Double.isFinite(time.frequency(crossing.height())))
                .toList();
    }

    boolean runsAlongBoundary() {
        return BoundaryCrossing.runsAlongBoundary(a, b, time);
    }

    List<Angles> departures() {
        return angles(poles, zeros);
    }

    List<Angles> arrivals() {
        return angles(zeros, poles);
    }

    /** By the angle condition, for the roots where it tells something: those off the real axis, and repeated ones. */
    private List<Angles> angles(List<Root> own, List<Root> opposite) {
        return own.stream()
                .filter(root -> root.im() != 0 || root.multiplicity() > 1)
                .map(root -> new Angles(
                        root,
                        spread(
                                (startsOnAxis() ? 0 : 180) + bearings(root, opposite) - bearings(root, own),
                                root.multiplicity())))
                .toList();
    }

    /** Whether the far right of the real axis belongs to the locus, as it does for a negative gain. */
    private boolean startsOnAxis() {
        return leadingRatio().re() < 0;
    }

    private static double bearings(Root at, List<Root> from) {
        return from.stream()
                .mapToDouble(root ->
                        root.multiplicity() * Math.toDegrees(Math.atan2(at.im() - root.im(), at.re() - root.re())))
                .sum();
    }

    /** The angles of which so many make up the total, give or take whole turns. */
    private static List<Double> spread(double total, int count) {
        double rest = total - 360 * Math.floor((total + ROUNDING_DEGREES / 2) / 360);
        double first = Math.abs(rest - Math.rint(rest)) < ROUNDING_DEGREES ? Math.abs(Math.rint(rest)) : rest;
        return IntStream.range(0, count)
                .mapToObj(i -> (first + 360 * i) / count)
                .toList();
    }

    private static Rational sumOfRoots(Polynomial polynomial) {
        return polynomial
                .coefficient(polynomial.degree() - 1)
                .divide(polynomial.leadingCoefficient())
                .negate();
    }
}
