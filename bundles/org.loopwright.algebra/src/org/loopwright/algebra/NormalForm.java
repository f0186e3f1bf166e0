package org.loopwright.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.List;

/**
 * Brings a quotient into the one form that {@link RationalFunction} keeps: no common factor, no square of a root, the
 * fewest exponentials, no unused variable, and a denominator whose leading coefficient is a positive whole number.
 * The polynomials that are passed in become part of the result.
 */
final class NormalForm {
    private NormalForm() {}

    static RationalFunction of(
            PolynomialSpace space, MultivariatePolynomial<BigInteger> above, MultivariatePolynomial<BigInteger> below) {
        if (above.isZero() || below.isZero()) {
            return ofCoprime(space, above, below);
        }
        MultivariatePolynomial<BigInteger> common = CommonDivisor.of(above, below);
        return ofCoprime(space, Polynomials.divide(above, common), Polynomials.divide(below, common));
    }

    /** For polynomials that have no common factor as long as their variables count as unrelated. */
    static RationalFunction ofCoprime(
            PolynomialSpace space, MultivariatePolynomial<BigInteger> above, MultivariatePolynomial<BigInteger> below) {
        if (below.isZero()) {
            throw new InputException("Division by zero.");
        }
        if (above.isZero()) {
            return RationalFunction.ZERO;
        }
        RationalFunction raw = new RationalFunction(space, above, below);
        if (Radicals.hasSquare(raw)) {
            return Radicals.withoutSquares(space, above).divide(Radicals.withoutSquares(space, below));
        }
        return Surds.normalize(trim(space.hasExponentials() ? rebase(raw) : raw));
    }

    private static RationalFunction rebase(RationalFunction raw) {
        List<RationalFunction> alone = List.of(raw);
        PolynomialSpace space = PolynomialSpace.of(alone, DelayBasis.of(alone, true));
        MultivariatePolynomial<BigInteger> above = space.numerator(raw);
        MultivariatePolynomial<BigInteger> below = space.denominator(raw);
        if (above.isZero() || below.isZero()) {
            return ofCoprime(space, above, below);
        }
        // Terms merge, and new factors may show, only where one direction had several variables.
        MultivariatePolynomial<BigInteger> common =
                sharesDirection(raw.space.atoms()) ? CommonDivisor.of(above, below) : space.one();
        RationalFunction result =
                new RationalFunction(space, Polynomials.divide(above, common), Polynomials.divide(below, common));
        return common.isConstant() ? result : rebase(result);
    }

    private static boolean sharesDirection(List<Atom> atoms) {
        for (int i = atoms.size() - 1; i > 0 && atoms.get(i - 1) instanceof Atom.Exponential; i--) {
            if (atoms.get(i).key().equals(atoms.get(i - 1).key())) {
                return true;
            }
        }
        return false;
    }

    /** Drops unused variables and makes the denominator's sign positive. */
    private static RationalFunction trim(RationalFunction raw) {
        int[] aboveDegrees = raw.above.degrees();
        int[] belowDegrees = raw.below.degrees();
        List<Atom> atoms = new ArrayList<>();
        int[] kept = new int[raw.space.atoms().size()];
        for (int i = 0; i < kept.length; i++) {
            if (aboveDegrees[i] > 0 || belowDegrees[i] > 0) {
                kept[atoms.size()] = i;
                atoms.add(raw.space.atoms().get(i));
            }
        }
        PolynomialSpace space = new PolynomialSpace(atoms);
        boolean negate = raw.below.signumOfLC() < 0;
        if (!negate && atoms.size() == kept.length) {
            return new RationalFunction(space, raw.above, raw.below);
        }
        return new RationalFunction(
                space, select(raw.above, space, kept, negate), select(raw.below, space, kept, negate));
    }

    private static MultivariatePolynomial<BigInteger> select(
            MultivariatePolynomial<BigInteger> polynomial, PolynomialSpace space, int[] kept, boolean negate) {
        MultivariatePolynomial<BigInteger> result = space.zero();
        for (Monomial<BigInteger> term : polynomial) {
            int[] exponents = new int[space.variableCount()];
            for (int i = 0; i < space.atoms().size(); i++) {
                exponents[i] = term.exponents[kept[i]];
            }
            result.add(new Monomial<>(exponents, negate ? term.coefficient.negate() : term.coefficient));
        }
        return result;
    }
}
