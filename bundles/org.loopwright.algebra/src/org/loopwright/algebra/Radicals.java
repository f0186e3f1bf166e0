package org.loopwright.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.List;

/** Square roots, and the law that the square of one is its radicand. */
final class Radicals {
    private static final int LARGEST_TRIAL_DIVISOR = 2000;

    private Radicals() {}

    static RationalFunction sqrt(RationalFunction radicand) {
        if (radicand.dependsOn("s")) {
            throw new InputException("A root of s has no rational transfer function.");
        }
        if (radicand.isConstant() && Approximation.value(radicand).signum() < 0) {
            throw new InputException("The square root of a negative number is not real.");
        }
        if (!radicand.isRational()) {
            return RationalFunction.of(new Atom.Radical(radicand));
        }
        Rational value = radicand.toRational();
        return value.isZero() ? radicand : surd(value.numerator()).divide(surd(value.denominator()));
    }

    static boolean hasSquare(RationalFunction function) {
        return squared(function.space, function.above) >= 0 || squared(function.space, function.below) >= 0;
    }

    static RationalFunction withoutSquares(PolynomialSpace space, MultivariatePolynomial<BigInteger> polynomial) {
        int index = squared(space, polynomial);
        if (index < 0) {
            return space.polynomial(polynomial);
        }
        Atom root = space.atoms().get(index);
        List<RationalFunction> terms = new ArrayList<>();
        Polynomials.group(polynomial, new int[] {index}).forEach((powers, rest) -> {
            RationalFunction term =
                    withoutSquares(space, rest).multiply(root.arguments().get(0).pow(powers.get(0) / 2));
            terms.add(powers.get(0) % 2 == 0 ? term : term.multiply(RationalFunction.of(root)));
        });
        return RationalFunction.sum(terms);
    }

    private static int squared(PolynomialSpace space, MultivariatePolynomial<BigInteger> polynomial) {
        for (int i = 0; i < space.atoms().size(); i++) {
            if (space.atoms().get(i) instanceof Atom.Radical && polynomial.degree(i) > 1) {
                return i;
            }
        }
        return -1;
    }

    /** One root for each prime, so that {@code sqrt(2)*sqrt(3)} and {@code sqrt(6)} are the same. */
    private static RationalFunction surd(java.math.BigInteger number) {
        List<RationalFunction> factors = new ArrayList<>();
        java.math.BigInteger rest = number;
        for (int trial = 2; trial <= LARGEST_TRIAL_DIVISOR && rest.bitLength() > 1; trial++) {
            java.math.BigInteger divisor = java.math.BigInteger.valueOf(trial);
            int count = 0;
            for (; rest.mod(divisor).signum() == 0; count++) {
                Cancellation.check();
                rest = rest.divide(divisor);
            }
            if (count > 1) {
                factors.add(RationalFunction.of(Rational.of(divisor.pow(count / 2))));
            }
            if (count % 2 == 1) {
                factors.add(RationalFunction.of(new Atom.Radical(RationalFunction.of(trial))));
            }
        }
        java.math.BigInteger root = rest.sqrt();
        factors.add(
                root.pow(2).equals(rest)
                        ? RationalFunction.of(Rational.of(root))
                        : RationalFunction.of(new Atom.Radical(RationalFunction.of(Rational.of(rest)))));
        return RationalFunction.product(factors);
    }
}
