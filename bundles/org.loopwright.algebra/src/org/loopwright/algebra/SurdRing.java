package org.loopwright.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Polynomials whose first variables are square roots of whole numbers, taken as polynomials in the other variables
 * over a number field. Divisors are right up to a number, and come from the primitive remainder sequence, which suits
 * only small polynomials.
 */
final class SurdRing {
    private final List<BigInteger> radicands = new ArrayList<>();

    SurdRing(PolynomialSpace space) {
        for (Atom atom : space.atoms()) {
            if (atom.isSurd()) {
                radicands.add(atom.arguments().get(0).above.cc());
            }
        }
    }

    int roots() {
        return radicands.size();
    }

    MultivariatePolynomial<BigInteger> multiply(
            MultivariatePolynomial<BigInteger> first, MultivariatePolynomial<BigInteger> second) {
        MultivariatePolynomial<BigInteger> product = first.createZero();
        for (Monomial<BigInteger> term : Polynomials.multiply(first, second)) {
            int[] exponents = term.exponents.clone();
            BigInteger coefficient = term.coefficient;
            for (int root = 0; root < roots(); root++) {
                coefficient = exponents[root] > 1 ? coefficient.multiply(radicands.get(root)) : coefficient;
                exponents[root] %= 2;
            }
            product.add(new Monomial<>(exponents, coefficient));
        }
        return product;
    }

    /** The factor that turns this polynomial into one with no roots. */
    MultivariatePolynomial<BigInteger> rationalizer(MultivariatePolynomial<BigInteger> polynomial) {
        MultivariatePolynomial<BigInteger> factor = polynomial.createOne();
        MultivariatePolynomial<BigInteger> product = polynomial;
        for (int root = 0; root < roots(); root++) {
            if (product.degree(root) > 0) {
                MultivariatePolynomial<BigInteger> conjugate = product.createZero();
                for (Monomial<BigInteger> term : product) {
                    conjugate.add(term.exponents[root] == 0 ? term : term.setCoefficient(term.coefficient.negate()));
                }
                factor = multiply(factor, conjugate);
                product = multiply(product, conjugate);
            }
        }
        return factor;
    }

    MultivariatePolynomial<BigInteger> norm(MultivariatePolynomial<BigInteger> polynomial) {
        return multiply(polynomial, rationalizer(polynomial));
    }

    /** The coefficient, a number, of the highest monomial in the variables that are not roots. */
    MultivariatePolynomial<BigInteger> leadingNumber(MultivariatePolynomial<BigInteger> polynomial) {
        int size = polynomial.nVariables;
        MultivariatePolynomial<BigInteger> leading = polynomial.createZero();
        int[] highest = new int[size];
        for (Monomial<BigInteger> term : polynomial) {
            int order = Arrays.compare(term.exponents, roots(), size, highest, roots(), size);
            if (order > 0) {
                highest = term.exponents;
                leading = polynomial.createZero();
            }
            if (order >= 0) {
                leading.add(
                        new Monomial<>(Arrays.copyOf(Arrays.copyOf(term.exponents, roots()), size), term.coefficient));
            }
        }
        return leading;
    }

    boolean isNumber(MultivariatePolynomial<BigInteger> polynomial) {
        return lastVariable(polynomial) < 0;
    }

    /** The exact quotient, times a whole number that depends on the divisor alone. */
    MultivariatePolynomial<BigInteger> divide(
            MultivariatePolynomial<BigInteger> dividend, MultivariatePolynomial<BigInteger> divisor) {
        MultivariatePolynomial<BigInteger> factor = rationalizer(divisor);
        return Polynomials.divide(
                multiply(dividend, factor), multiply(divisor, factor).primitivePart());
    }

    MultivariatePolynomial<BigInteger> gcd(
            MultivariatePolynomial<BigInteger> first, MultivariatePolynomial<BigInteger> second) {
        if (first.isZero() || second.isZero()) {
            return first.isZero() ? second : first;
        }
        if (isNumber(first) || isNumber(second)) {
            return first.createOne();
        }
        int variable = Math.max(lastVariable(first), lastVariable(second));
        MultivariatePolynomial<BigInteger> a = primitive(first, variable);
        MultivariatePolynomial<BigInteger> b = primitive(second, variable);
        while (!b.isZero()) {
            while (!a.isZero() && a.degree(variable) >= b.degree(variable)) {
                MultivariatePolynomial<BigInteger> shifted =
                        a.lc(variable).multiplyByMonomial(variable, a.degree(variable) - b.degree(variable));
                a = multiply(a, b.lc(variable)).subtract(multiply(b, shifted));
            }
            MultivariatePolynomial<BigInteger> remainder = a.isZero() ? a : primitive(a, variable);
            a = b;
            b = remainder;
        }
        return multiply(a, gcd(content(first, variable), content(second, variable)));
    }

    private MultivariatePolynomial<BigInteger> primitive(MultivariatePolynomial<BigInteger> polynomial, int variable) {
        MultivariatePolynomial<BigInteger> part = divide(polynomial, content(polynomial, variable));
        return multiply(part, rationalizer(leadingNumber(part))).primitivePart();
    }

    private MultivariatePolynomial<BigInteger> content(MultivariatePolynomial<BigInteger> polynomial, int variable) {
        List<MultivariatePolynomial<BigInteger>> coefficients = new ArrayList<>(
                Polynomials.group(polynomial, new int[] {variable}).values());
        coefficients.sort(Comparator.comparingInt(MultivariatePolynomial::size));
        return coefficients.stream().reduce(polynomial.createZero(), this::gcd);
    }

    private int lastVariable(MultivariatePolynomial<BigInteger> polynomial) {
        int variable = polynomial.nVariables - 1;
        while (variable >= roots() && polynomial.degree(variable) == 0) {
            variable--;
        }
        return variable < roots() ? -1 : variable;
    }
}
