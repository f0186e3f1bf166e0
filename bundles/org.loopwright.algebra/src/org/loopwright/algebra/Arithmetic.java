package org.loopwright.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Sums, products and powers of rational functions. Operands cancel before they multiply, as in Henrici's method. */
final class Arithmetic {
    private Arithmetic() {}

    static RationalFunction add(RationalFunction first, RationalFunction second) {
        if (first.isZero() || second.isZero()) {
            return first.isZero() ? second : first;
        }
        if (first.isRational() && second.isRational()) {
            return number(first.toRational().add(second.toRational()));
        }
        PolynomialSpace space = PolynomialSpace.of(List.of(first, second));
        MultivariatePolynomial<BigInteger> firstBelow = space.denominator(first);
        MultivariatePolynomial<BigInteger> secondBelow = space.denominator(second);
        MultivariatePolynomial<BigInteger> shared = CommonDivisor.of(firstBelow, secondBelow);
        MultivariatePolynomial<BigInteger> firstOnly = Polynomials.divide(firstBelow, shared);
        MultivariatePolynomial<BigInteger> above = Polynomials.multiply(
                        space.numerator(first), Polynomials.divide(secondBelow, shared))
                .add(Polynomials.multiply(space.numerator(second), firstOnly));
        if (above.isZero()) {
            return RationalFunction.ZERO;
        }
        Limits.checkExpansion(above.size(), space.variableCount());
        MultivariatePolynomial<BigInteger> common = CommonDivisor.of(above, shared);
        return NormalForm.ofCoprime(
                space,
                Polynomials.divide(above, common),
                Polynomials.multiply(firstOnly, Polynomials.divide(secondBelow, common)));
    }

    static RationalFunction multiply(RationalFunction first, RationalFunction second) {
        if (first.isZero() || second.isOne()) {
            return first;
        }
        if (second.isZero() || first.isOne()) {
            return second;
        }
        if (first.isRational() && second.isRational()) {
            return number(first.toRational().multiply(second.toRational()));
        }
        PolynomialSpace space = PolynomialSpace.of(List.of(first, second));
        MultivariatePolynomial<BigInteger> a = space.numerator(first);
        MultivariatePolynomial<BigInteger> b = space.denominator(first);
        MultivariatePolynomial<BigInteger> c = space.numerator(second);
        MultivariatePolynomial<BigInteger> d = space.denominator(second);
        MultivariatePolynomial<BigInteger> outer = CommonDivisor.of(a, d);
        MultivariatePolynomial<BigInteger> inner = CommonDivisor.of(c, b);
        return NormalForm.ofCoprime(
                space,
                Polynomials.multiply(Polynomials.divide(a, outer), Polynomials.divide(c, inner)),
                Polynomials.multiply(Polynomials.divide(b, inner), Polynomials.divide(d, outer)));
    }

    static RationalFunction power(RationalFunction base, int exponent) {
        Polynomials.checkDegree(Math.abs((long) exponent));
        if (exponent < 0) {
            return power(base.reciprocal(), -exponent);
        }
        return NormalForm.ofCoprime(
                base.space, Polynomials.power(base.above, exponent), Polynomials.power(base.below, exponent));
    }

    /** Polynomials are added up in place; the other terms in pairs, so that operands stay alike in size. */
    static RationalFunction sum(List<RationalFunction> terms) {
        List<RationalFunction> polynomials = new ArrayList<>();
        List<RationalFunction> others = new ArrayList<>();
        for (RationalFunction term : terms) {
            (term.below.isConstant() ? polynomials : others).add(term);
        }
        if (polynomials.size() > 2) {
            others.add(sumOfPolynomials(polynomials));
        } else {
            others.addAll(polynomials);
        }
        return others.isEmpty() ? RationalFunction.ZERO : inPairs(others, true);
    }

    /** Monomials are multiplied by adding exponents; the other factors in pairs. */
    static RationalFunction product(List<RationalFunction> factors) {
        Rational coefficient = Rational.ONE;
        SortedMap<Atom, Integer> powers = new TreeMap<>();
        List<RationalFunction> others = new ArrayList<>();
        for (RationalFunction factor : factors) {
            List<Atom> atoms = factor.space.atoms();
            if (factor.above.size() == 1 && factor.below.size() == 1 && !factor.space.hasExponentials()) {
                coefficient = coefficient.multiply(
                        Rational.of(Polynomials.toJava(factor.above.lc()), Polynomials.toJava(factor.below.lc())));
                checkSize(coefficient);
                for (int i = 0; i < atoms.size(); i++) {
                    int power = powers.getOrDefault(atoms.get(i), 0)
                            + factor.above.lt().exponents[i]
                            - factor.below.lt().exponents[i];
                    Polynomials.checkDegree(Math.abs(power));
                    powers.put(atoms.get(i), power);
                }
            } else {
                others.add(factor);
            }
        }
        others.add(monomial(coefficient, powers));
        return inPairs(others, false);
    }

    private static RationalFunction monomial(Rational coefficient, SortedMap<Atom, Integer> powers) {
        PolynomialSpace space = new PolynomialSpace(new ArrayList<>(powers.keySet()));
        int[] above = new int[space.variableCount()];
        int[] below = new int[space.variableCount()];
        int index = 0;
        for (int power : powers.values()) {
            (power > 0 ? above : below)[index++] = Math.abs(power);
        }
        return NormalForm.ofCoprime(
                space,
                space.zero().add(new Monomial<>(above, Polynomials.toRings(coefficient.numerator()))),
                space.zero().add(new Monomial<>(below, Polynomials.toRings(coefficient.denominator()))));
    }

    private static RationalFunction sumOfPolynomials(List<RationalFunction> terms) {
        PolynomialSpace space = PolynomialSpace.of(terms);
        BigInteger below = BigInteger.ONE;
        for (RationalFunction term : terms) {
            below = below.multiply(term.below.lc().divide(below.gcd(term.below.lc())));
            Polynomials.checkBits(below.bitLength());
        }
        MultivariatePolynomial<BigInteger> above = space.zero();
        for (RationalFunction term : terms) {
            Cancellation.check();
            above.add(space.numerator(term).multiply(below.divide(term.below.lc())));
            Limits.checkExpansion(above.size(), space.variableCount());
        }
        return NormalForm.of(space, above, space.zero().add(below));
    }

    private static RationalFunction inPairs(List<RationalFunction> operands, boolean add) {
        if (operands.size() == 1) {
            return operands.get(0);
        }
        Cancellation.check();
        RationalFunction first = inPairs(operands.subList(0, operands.size() / 2), add);
        RationalFunction second = inPairs(operands.subList(operands.size() / 2, operands.size()), add);
        return add ? add(first, second) : multiply(first, second);
    }

    private static RationalFunction number(Rational value) {
        checkSize(value);
        return RationalFunction.of(value);
    }

    private static void checkSize(Rational value) {
        Polynomials.checkBits(
                Math.max(value.numerator().bitLength(), value.denominator().bitLength()) - 1);
    }
}
