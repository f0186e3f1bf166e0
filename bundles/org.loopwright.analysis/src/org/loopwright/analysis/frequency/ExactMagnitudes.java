package org.loopwright.analysis.frequency;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.RealRoot;

/** Searches the magnitude of a rational function times a delay, as the real roots of exact polynomials in ω². */
record ExactMagnitudes(AxisRatio ratio) implements MagnitudeSearch {
    /** A peak must rise this far above the level; less is the rounding of a constant such as √2. */
    private static final double PROMINENCE = Tolerances.ROUNDING;

    @Override
    public Crossovers unitCrossings() {
        List<Double> heights = new ArrayList<>(AxisPolynomials.levelHeights(above(), below(), Rational.ONE));
        boolean everywhere =
                AxisPolynomials.squaredMagnitude(above()).equals(AxisPolynomials.squaredMagnitude(below()));
        if (!everywhere && AxisPolynomials.endsAtUnitMagnitude(above(), below())) {
            heights.add(Double.POSITIVE_INFINITY);
        }
        return new Crossovers(heights, true);
    }

    @Override
    public OptionalDouble halfPower() {
        Rational level =
                above().coefficient(0).divide(below().coefficient(0)).pow(2).timesPowerOfTwo(-1);
        return AxisPolynomials.levelHeights(above(), below(), level).stream()
                .mapToDouble(Double::doubleValue)
                .findFirst();
    }

    @Override
    public OptionalDouble highestPeak(double logLevel) {
        Polynomial n = AxisPolynomials.squaredMagnitude(above());
        Polynomial d = AxisPolynomials.squaredMagnitude(below());
        Polynomial slope = n.derivative().multiply(d).subtract(n.multiply(d.derivative()));
        OptionalDouble peak = OptionalDouble.empty();
        double best = logLevel + PROMINENCE;
        boolean rising =
                !slope.isZero() && slope.coefficient(slope.lowestPower()).signum() > 0;
        for (RealRoot root : AxisPolynomials.heights(slope).toList()) {
            if (root.multiplicity() % 2 == 1) {
                double height = AxisPolynomials.heightOf(root);
                if (rising && ratio.wrappedAt(height).logMagnitude() > best) {
                    best = ratio.wrappedAt(height).logMagnitude() + PROMINENCE;
                    peak = OptionalDouble.of(height);
                }
                rising = !rising;
            }
        }
        return peak;
    }

    private Polynomial above() {
        return ratio.numerator().polynomial();
    }

    private Polynomial below() {
        return ratio.denominator().polynomial();
    }
}
