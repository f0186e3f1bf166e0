package org.loopwright.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.Arrays;
import java.util.List;

/**
 * Lowest terms where coefficients hold square roots of numbers: {@code 1/sqrt(2)} is {@code sqrt(2)/2}, and
 * {@code (s^2 - 2)/(s + sqrt(2))} is {@code s - sqrt(2)}. Only the denominator's leading coefficient is made rational,
 * since doing so for all of it would add poles.
 */
final class Surds {
    /** Each root may double the degree of a norm. */
    private static final int MOST_ROOTS = 6;

    private Surds() {}

    static RationalFunction normalize(RationalFunction function) {
        int count = 0;
        while (count < function.space.atoms().size()
                && function.space.atoms().get(count).isSurd()) {
            count++;
        }
        if (count == 0 || count > MOST_ROOTS || function.below.isConstant()) {
            return function;
        }
        MultivariatePolynomial<BigInteger> leading = leadingCoefficient(function.below, count);
        for (int root = 0; root < count; root++) {
            if (leading.degree(root) > 0) {
                MultivariatePolynomial<BigInteger> conjugate = conjugate(leading, root);
                return NormalForm.ofCoprime(
                        function.space,
                        Polynomials.multiply(function.above, conjugate),
                        Polynomials.multiply(function.below, conjugate));
            }
        }
        return cancel(function);
    }

    /** A common factor shows in the norms, which have no roots; Euclid's algorithm then finds it. */
    private static RationalFunction cancel(RationalFunction function) {
        RationalFunction above = function.space.polynomial(function.above);
        RationalFunction below = function.space.polynomial(function.below);
        List<RationalFunction> norms = List.of(norm(above), norm(below));
        PolynomialSpace space = PolynomialSpace.of(norms);
        MultivariatePolynomial<BigInteger> hint =
                CommonDivisor.of(space.numerator(norms.get(0)), space.numerator(norms.get(1)));
        for (int i = 0; i < space.atoms().size(); i++) {
            if (hint.degree(i) > 0 && space.atoms().get(i) instanceof Atom.Name name) {
                String variable = name.key();
                RationalFunction common = Coefficients.gcd(above, below, variable);
                if (common.numeratorDegree(variable) > 0) {
                    return Coefficients.quotient(above, common, variable)
                            .divide(Coefficients.quotient(below, common, variable));
                }
            }
        }
        return function;
    }

    private static RationalFunction norm(RationalFunction polynomial) {
        RationalFunction norm = polynomial;
        while (!norm.isRational() && norm.space.atoms().get(0).isSurd()) {
            norm = norm.multiply(norm.space.polynomial(conjugate(norm.above, 0)));
            if (norm.space.atoms().stream().anyMatch(atom -> atom instanceof Atom.Radical && !atom.isSurd())) {
                return RationalFunction.ONE;
            }
        }
        return norm;
    }

    private static MultivariatePolynomial<BigInteger> conjugate(
            MultivariatePolynomial<BigInteger> polynomial, int root) {
        MultivariatePolynomial<BigInteger> result = polynomial.createZero();
        for (Monomial<BigInteger> term : polynomial) {
            result.add(term.exponents[root] == 0 ? term : term.setCoefficient(term.coefficient.negate()));
        }
        return result;
    }

    /** The coefficient, a polynomial in the roots, of the highest monomial in the other variables. */
    private static MultivariatePolynomial<BigInteger> leadingCoefficient(
            MultivariatePolynomial<BigInteger> polynomial, int roots) {
        int size = polynomial.nVariables;
        MultivariatePolynomial<BigInteger> leading = polynomial.createZero();
        int[] highest = new int[size];
        for (Monomial<BigInteger> term : polynomial) {
            int order = Arrays.compare(term.exponents, roots, size, highest, roots, size);
            if (order > 0) {
                highest = term.exponents;
                leading = polynomial.createZero();
            }
            if (order >= 0) {
                leading.add(
                        new Monomial<>(Arrays.copyOf(Arrays.copyOf(term.exponents, roots), size), term.coefficient));
            }
        }
        return leading;
    }
}
