package org.loopwright.analysis.design.loop;

import java.util.List;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.inverse.PreciseRoots;

/**
 * The controller that makes the closed loop a polynomial in q = 1/z of least degree.
 *
 * <p>Write the loop as q^d B/A. The closed loop T = q^d B⁻ M must keep the zeros B⁻ that are not cancelled, and
 * 1 − T = V F must have the poles A⁻ that are not, and a factor 1 − q for each order of the reference. Euclid's algorithm
 * solves V F + q^d B⁻ M = 1. Only roots inside the unit circle are cancelled.
 *
 * @param closed T, by rising powers of q
 * @param function the controller T/(L (1 − T)), in z
 */
record DeadbeatController(Polynomial closed, RationalFunction function) {
    private static final Polynomial DIFFERENCE = Polynomial.of(1, -1);
    private static final int BITS = 256;
    private static final int DIGITS = 60;
    /** A root this near the unit circle may be on it but for rounding, so it is not cancelled. */
    private static final double CLEARANCE = 1e-12;

    /**
     * @param order 1 for a step and 2 for a ramp
     * @param cancellable a polynomial in z with the zeros that may be cancelled if they are stable
     */
    static DeadbeatController of(RationalFunction loop, int order, Polynomial cancellable) {
        Polynomial above = Polynomial.of(loop.numerator(), "z");
        Polynomial below = Polynomial.of(loop.denominator(), "z");
        int excess = below.degree() - above.degree();
        if (above.valueAt(Rational.ONE).isZero()) {
            throw new InputException("The loop has a zero at z = 1, so no stable loop can follow a constant.");
        }
        int type = integrators(below);
        Polynomial poles = below.reverse().divide(DIFFERENCE.pow(type));
        Polynomial zeros = above.reverse();
        Polynomial keptPoles = lasting(poles);
        Polynomial optional = above.gcd(cancellable).reverse();
        Polynomial keptZeros = zeros.divide(optional).multiply(lasting(optional));
        // A loop that passes its input straight through gets one sample of delay from the controller.
        int delay = Math.max(1, excess);
        int added = Math.max(0, order - type);
        Polynomial error = keptPoles.multiply(DIFFERENCE.pow(type + added));
        Polynomial forced = keptZeros.timesPower(delay);
        Polynomial free = inverse(forced, error);
        Polynomial closed = forced.multiply(free);
        Polynomial rest = Polynomial.ONE.subtract(closed).divide(error);
        return new DeadbeatController(
                closed,
                inZ(rounded(free).multiply(rounded(poles.divide(keptPoles))).timesPower(delay - excess))
                        .divide(inZ(rounded(rest)
                                .multiply(rounded(zeros.divide(keptZeros)))
                                .multiply(DIFFERENCE.pow(added)))));
    }

    /** Counts the roots at z = 1. */
    static int integrators(Polynomial polynomial) {
        return polynomial.compose(Polynomial.of(1, 1)).lowestPower();
    }

    /** Returns a polynomial in q as a function of z. */
    static RationalFunction inZ(Polynomial polynomial) {
        return polynomial
                .toRationalFunction("z")
                .substitute("z", RationalFunction.symbol("z").reciprocal());
    }

    /** Returns the factor of a polynomial in q whose modes do not die away. */
    private static Polynomial lasting(Polynomial polynomial) {
        Polynomial product = Polynomial.ONE;
        for (BigComplex root : new PreciseRoots(polynomial, Boundary.UNIT_CIRCLE).all(BITS)) {
            if (root.im().signum() >= 0 && Math.hypot(root.real(), root.imaginary()) < 1 + CLEARANCE) {
                Polynomial linear =
                        Polynomial.of(List.of(root.exactReal().round(DIGITS).negate(), Rational.ONE));
                product = product.multiply(
                        root.im().signum() == 0
                                ? linear
                                : linear.pow(2)
                                        .add(Polynomial.constant(root.exactImaginary()
                                                .round(DIGITS)
                                                .pow(2))));
            }
        }
        return product.degree() == polynomial.degree() ? polynomial : product;
    }

    /** Returns the M of least degree for which M times a polynomial leaves the remainder 1. */
    private static Polynomial inverse(Polynomial polynomial, Polynomial modulus) {
        Polynomial[] remainders = {modulus, polynomial.remainder(modulus)};
        Polynomial[] factors = {Polynomial.ZERO, Polynomial.ONE};
        while (remainders[1].degree() > 0) {
            Cancellation.check();
            Polynomial.Division division = remainders[0].divideAndRemainder(remainders[1]);
            remainders = new Polynomial[] {remainders[1], division.remainder()};
            factors = new Polynomial[] {
                factors[1], factors[0].subtract(division.quotient().multiply(factors[1]))
            };
        }
        if (remainders[1].isZero()) {
            throw new InputException(
                    "A zero of the loop hides a mode that does not die away, so no controller can end it.");
        }
        return factors[1].multiply(remainders[1].leadingCoefficient().reciprocal());
    }

    /** Keeps short fractions, and rounds the rest. */
    private static Polynomial rounded(Polynomial polynomial) {
        return Polynomial.of(polynomial.coefficients().stream()
                .map(each -> each.denominator().bitLength() < BITS ? each : each.round(DIGITS))
                .toList());
    }
}
