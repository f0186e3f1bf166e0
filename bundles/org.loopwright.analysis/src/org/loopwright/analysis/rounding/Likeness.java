package org.loopwright.analysis.rounding;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.algebra.system.TimeBase;

/**
 * Decides whether rounded numbers still describe the same system. Root counts are exact. Values are compared on the
 * stability boundary, at the frequencies of the roots, where an error shows most. All of that happens in the half-plane
 * form, so a root next to z = 1 is judged as one next to s = 0 is. Making a test costs one search for roots.
 *
 * @param digits the values must agree to within two units of this significant digit
 */
public record Likeness(TimeBase time, int digits) {

    /** Closer than this share to an undamped root, a relative error says nothing. */
    private static final double BESIDE_UNDAMPED = 0.05;

    /** How far beyond the outermost roots the values are compared. */
    private static final double BEYOND_ROOTS = 10;

    /** Past its fastest pole, a response is compared with this share of what it is there, once it has fallen below that. */
    private static final double ROLLED_OFF = 1e-3;

    /**
     * Returns the test for a polynomial that is not zero. Another passes if it has as many roots on each side of the
     * boundary, on it, and at rest, and the same values along it.
     */
    public Predicate<Polynomial> toPolynomial(Polynomial exact) {
        int degree = exact.degree();
        Polynomial wanted = time.toHalfPlane(exact, degree);
        List<Root> roots = wanted.roots();
        double[] heights = heights(roots);
        return rounded -> {
            if (rounded.degree() != degree) {
                return false;
            }
            Polynomial got = time.toHalfPlane(rounded, degree);
            return got.degree() == wanted.degree()
                    && isClose(got.leadingCoefficient(), wanted.leadingCoefficient())
                    && startsAlike(got, wanted)
                    && agreesAt(heights, height -> 1, got, wanted)
                    && RootCount.of(got.roots()).equals(RootCount.of(roots));
        };
    }

    /**
     * Returns the test for a function with no delay and no other symbol. Another passes if it has the same frequency
     * response and the same gain at rest. A zero at rest need only stay small, since no sum of rounded terms keeps it.
     */
    public Predicate<RationalFunction> toResponse(RationalFunction exact) {
        if (exact.isZero()) {
            return RationalFunction::isZero;
        }
        Polynomial[] wanted = halfPlane(exact);
        List<Root> poles = wanted[1].roots();
        double fastest = Arrays.stream(heights(poles)).max().orElse(1) / BEYOND_ROOTS;
        DoubleUnaryOperator size = height -> wanted[0]
                .valueAt(0, height)
                .divide(wanted[1].valueAt(0, height))
                .logAbs();
        double faint = size.applyAsDouble(fastest) + Math.log(ROLLED_OFF);
        double[] heights = heights(
                Stream.concat(wanted[0].roots().stream(), poles.stream()).toList());
        DoubleUnaryOperator slack =
                height -> height > fastest ? Math.max(1, Math.exp(faint - size.applyAsDouble(height))) : 1;
        return rounded -> {
            Polynomial[] other = halfPlane(rounded);
            Polynomial got = other[0].multiply(wanted[1]);
            Polynomial reference = wanted[0].multiply(other[1]);
            return (wanted[0].lowestPower() > 0 || startsAlike(got, reference))
                    && agreesAt(heights, slack, got, reference);
        };
    }

    private Polynomial[] halfPlane(RationalFunction function) {
        Polynomial above = Polynomial.of(function.numerator(), time.variable());
        Polynomial below = Polynomial.of(function.denominator(), time.variable());
        int degree = Math.max(above.degree(), below.degree());
        return new Polynomial[] {time.toHalfPlane(above, degree), time.toHalfPlane(below, degree)};
    }

    private boolean startsAlike(Polynomial got, Polynomial wanted) {
        int lowest = wanted.lowestPower();
        return got.lowestPower() == lowest && isClose(got.coefficient(lowest), wanted.coefficient(lowest));
    }

    private boolean isClose(Rational got, Rational wanted) {
        return got.subtract(wanted).divide(wanted).abs().doubleValue() <= tolerance();
    }

    private boolean agreesAt(double[] heights, DoubleUnaryOperator slack, Polynomial got, Polynomial wanted) {
        Polynomial error = got.subtract(wanted);
        return error.isZero()
                || Arrays.stream(heights)
                        .allMatch(height -> error.valueAt(0, height)
                                        .divide(wanted.valueAt(0, height))
                                        .abs()
                                <= tolerance() * slack.applyAsDouble(height));
    }

    private double tolerance() {
        return 2 * Math.pow(10, 1 - digits);
    }

    private static double[] heights(List<Root> roots) {
        double[] corners = roots.stream()
                .filter(root -> root.im() >= 0 && root.abs() > 0)
                .flatMapToDouble(root -> root.side() == Boundary.Side.ON
                        ? DoubleStream.of(root.im() / 2, root.im() * 2)
                        : DoubleStream.of(root.abs(), root.im()))
                .filter(height -> height > 0)
                .sorted()
                .toArray();
        DoubleStream ends = corners.length == 0
                ? DoubleStream.of(1)
                : DoubleStream.of(corners[0] / BEYOND_ROOTS, corners[corners.length - 1] * BEYOND_ROOTS);
        return DoubleStream.concat(Arrays.stream(corners), ends)
                .filter(height -> Double.isFinite(height)
                        && roots.stream()
                                .noneMatch(root -> root.side() == Boundary.Side.ON
                                        && Math.abs(height - root.im()) < BESIDE_UNDAMPED * height))
                .distinct()
                .toArray();
    }
}
