package org.loopwright.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns {@code exp(x)} into a product of one exponential for each term of x. */
final class Exponentials {
    private Exponentials() {}

    static RationalFunction exp(RationalFunction argument) {
        if (!argument.isPolynomialIn("s") || argument.numeratorDegree("s") > 1) {
            throw new InputException("An exponential of s must be a delay, such as exp(-0.5*s).");
        }
        Rational content =
                Rational.of(Polynomials.toJava(argument.below.content())).abs();
        MultivariatePolynomial<BigInteger> below =
                argument.below.clone().divideExact(Polynomials.toRings(content.numerator()));
        List<RationalFunction> factors = new ArrayList<>();
        for (Monomial<BigInteger> term : argument.above) {
            Rational size = Rational.of(Polynomials.toJava(term.coefficient)).divide(content);
            RationalFunction direction =
                    argument.space.fraction(argument.above.create(term.setCoefficient(BigInteger.ONE)), below);
            RationalFunction decay = RationalFunction.of(new Atom.Exponential(direction, size.abs()));
            factors.add(size.signum() < 0 ? decay : decay.reciprocal());
        }
        return RationalFunction.product(factors);
    }

    /** The x for which {@code exp(x)} is the product of these variables to these powers, which may be negative. */
    static RationalFunction exponent(PolynomialSpace space, int[] variables, List<Integer> powers) {
        List<RationalFunction> terms = new ArrayList<>();
        for (int i = 0; i < variables.length; i++) {
            if (powers.get(i) != 0 && space.atoms().get(variables[i]) instanceof Atom.Exponential atom) {
                terms.add(atom.exponent().multiply(RationalFunction.of(powers.get(i))));
            }
        }
        return RationalFunction.sum(terms);
    }

    /** The indexes of the exponentials that are delays, or of those that are not. */
    static int[] variables(PolynomialSpace space, boolean delays) {
        int[] found = new int[space.atoms().size()];
        int count = 0;
        for (int i = 0; i < found.length; i++) {
            if (space.atoms().get(i) instanceof Atom.Exponential atom && atom.dependsOn("s") == delays) {
                found[count++] = i;
            }
        }
        return Arrays.copyOf(found, count);
    }
}
