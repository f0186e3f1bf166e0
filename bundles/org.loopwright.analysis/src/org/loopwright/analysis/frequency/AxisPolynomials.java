package org.loopwright.analysis.frequency;

import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.RealRoot;

/** The exact polynomials in x = ω² whose positive roots are the crossovers of a rational function N/D. */
final class AxisPolynomials {
    /** Constants such as √2 are 40-digit fractions here, so what cancels to this share of its parts is zero. */
    private static final Rational CANCELLED = Rational.of(10).pow(-30);

    private AxisPolynomials() {}

    /** Returns |p(jω)|². */
    static Polynomial squaredMagnitude(Polynomial p) {
        return p.multiply(p.reflect()).realPartOnAxis();
    }

    /** Returns the heights at which |N/D|² equals a level; none if it does everywhere. */
    static List<Double> levelHeights(Polynomial above, Polynomial below, Rational squaredLevel) {
        Polynomial difference =
                squaredMagnitude(above).subtract(squaredMagnitude(below).multiply(squaredLevel));
        Polynomial parts = sizes(above).pow(2).add(sizes(below).pow(2).multiply(squaredLevel));
        return heights(withoutNoise(difference, parts, 0))
                .map(AxisPolynomials::heightOf)
                .toList();
    }

    /** Returns the heights at which N/D is real, zero or infinite; none if it is real everywhere. */
    static List<Double> realHeights(Polynomial above, Polynomial below) {
        Polynomial imaginary = above.multiply(below.reflect()).imaginaryPartOnAxis();
        return heights(withoutNoise(imaginary, sizes(above).multiply(sizes(below)), 1))
                .map(AxisPolynomials::heightOf)
                .toList();
    }

    /** Returns whether N/D has a magnitude of 1 at infinity. */
    static boolean endsAtUnitMagnitude(Polynomial above, Polynomial below) {
        return above.degree() == below.degree()
                && above.leadingCoefficient()
                                .divide(below.leadingCoefficient())
                                .abs()
                                .subtract(Rational.ONE)
                                .abs()
                                .compareTo(CANCELLED)
                        < 0;
    }

    /** Returns the distinct positive roots, rising. */
    static Stream<RealRoot> heights(Polynomial inSquares) {
        return inSquares.isZero() || inSquares.degree() == inSquares.lowestPower()
                ? Stream.empty()
                : inSquares.timesPower(-inSquares.lowestPower()).realRoots().stream()
                        .filter(root -> root.high().signum() > 0);
    }

    static double heightOf(RealRoot square) {
        boolean inRange = square.value() > Double.MIN_NORMAL && Double.isFinite(square.value());
        return inRange
                ? Math.sqrt(square.value())
                : square.high()
                        .toBigDecimal(MathContext.DECIMAL64)
                        .sqrt(MathContext.DECIMAL64)
                        .doubleValue();
    }

    private static Polynomial sizes(Polynomial p) {
        return Polynomial.of(p.coefficients().stream().map(Rational::abs).toList());
    }

    /** Drops the lowest and highest terms that are only rounding: they would make false roots near 0 and infinity. */
    private static Polynomial withoutNoise(Polynomial inSquares, Polynomial parts, int parity) {
        int[] real = IntStream.rangeClosed(0, inSquares.degree())
                .filter(k -> inSquares
                                .coefficient(k)
                                .abs()
                                .compareTo(parts.coefficient(2 * k + parity).multiply(CANCELLED))
                        > 0)
                .toArray();
        return real.length == 0
                ? Polynomial.ZERO
                : Polynomial.of(inSquares.coefficients().subList(real[0], real[real.length - 1] + 1));
    }
}
