package org.loopwright.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.loopwright.algebra.Expression.Call;
import org.loopwright.algebra.Expression.Power;
import org.loopwright.algebra.Expression.Sum;
import org.loopwright.algebra.Expression.Term;

/**
 * Lays a polynomial out as a textbook does: {@code s^2 + (2 + K)*s + (s + 1)*exp(-s)}. Terms are collected by delay,
 * then by falling powers of the variable; within a coefficient, short products come first, in the order of their names.
 */
final class TermLayout implements Comparator<Monomial<BigInteger>> {
    private final PolynomialSpace space;
    private final int main;
    private final int[] delays;
    private final int[] constantExponentials;
    private final Map<Integer, Expression> factors = new HashMap<>();

    TermLayout(PolynomialSpace space, String variable) {
        this.space = space;
        main = space.indexOf(variable);
        delays = Exponentials.variables(space, true);
        constantExponentials = Exponentials.variables(space, false);
    }

    List<Monomial<BigInteger>> sorted(MultivariatePolynomial<BigInteger> polynomial) {
        List<Monomial<BigInteger>> terms = new ArrayList<>(polynomial.collection());
        terms.sort(this);
        return terms;
    }

    /** Whether the term is a number times a power of the variable. */
    boolean isPlain(Monomial<BigInteger> term) {
        return term.totalDegree == power(term);
    }

    @Override
    public int compare(Monomial<BigInteger> first, Monomial<BigInteger> second) {
        int order = compareDelays(first, second);
        order = order != 0 ? order : power(second) - power(first);
        order = order != 0 ? order : first.totalDegree - second.totalDegree;
        return order != 0 ? order : Arrays.compare(second.exponents, first.exponents);
    }

    /** The sum of sorted terms, each divided by the scale and by the exponentials of the shift. */
    Expression expression(List<Monomial<BigInteger>> terms, Rational scale, int[] shift) {
        List<Expression> parts = new ArrayList<>();
        int end = 0;
        while (end < terms.size()) {
            Monomial<BigInteger> first = terms.get(end);
            List<Expression> powers = new ArrayList<>();
            while (end < terms.size() && compareDelays(first, terms.get(end)) == 0) {
                int start = end;
                while (end < terms.size()
                        && compareDelays(first, terms.get(end)) == 0
                        && power(terms.get(start)) == power(terms.get(end))) {
                    end++;
                }
                Expression power =
                        main < 0 ? Expressions.ONE : Expressions.power(factor(main), power(terms.get(start)));
                powers.add(times(coefficient(terms.subList(start, end), scale, shift), power));
            }
            parts.add(times(Expressions.sum(powers), exponential(delays, first, shift)));
        }
        return Expressions.sum(parts);
    }

    /** Turns -a - b into the negative term a + b, and leaves any other sum as it is. */
    static Term withSignOutside(Expression value) {
        if (!(value instanceof Sum sum)) {
            return new Term(false, value);
        }
        List<Expression> sizes = new ArrayList<>();
        for (Term term : sum.terms()) {
            if (!term.negative()) {
                return new Term(false, value);
            }
            sizes.add(term.value());
        }
        return new Term(true, Expressions.sum(sizes));
    }

    private static Expression times(Expression coefficient, Expression factor) {
        if (Expressions.isOne(factor)) {
            return coefficient;
        }
        Term signed = withSignOutside(coefficient);
        Expression product = Expressions.multiply(signed.value(), factor);
        return signed.negative() ? Expressions.negate(product) : product;
    }

    private Expression coefficient(List<Monomial<BigInteger>> terms, Rational scale, int[] shift) {
        List<Term> signed = new ArrayList<>(terms.size());
        boolean startsPositive = false;
        for (Monomial<BigInteger> term : terms) {
            Cancellation.check();
            Rational value = Rational.of(Polynomials.toJava(term.coefficient)).divide(scale);
            // K - 6 reads better than -6 + K.
            boolean toFront = !startsPositive && value.signum() > 0;
            signed.add(toFront ? 0 : signed.size(), new Term(value.signum() < 0, monomial(value.abs(), term, shift)));
            startsPositive |= toFront;
        }
        return Expressions.signedSum(signed);
    }

    private Expression monomial(Rational size, Monomial<BigInteger> term, int[] shift) {
        List<Expression> product = new ArrayList<>(List.of(Expressions.number(size), Expressions.ONE));
        Rational radicand = Rational.ONE;
        for (int i = 0; i < space.atoms().size(); i++) {
            if (term.exponents[i] > 0 && i != main) {
                Atom atom = space.atoms().get(i);
                if (atom.isSurd()) {
                    radicand = radicand.multiply(atom.arguments().get(0).toRational());
                    product.set(1, Expressions.call("sqrt", Expressions.number(radicand)));
                } else if (!(atom instanceof Atom.Exponential)) {
                    product.add(Expressions.power(factor(i), term.exponents[i]));
                }
            }
        }
        product.add(exponential(constantExponentials, term, shift));
        return Expressions.product(product);
    }

    private Expression exponential(int[] variables, Monomial<BigInteger> term, int[] shift) {
        if (variables.length == 0) {
            return Expressions.ONE;
        }
        List<Integer> powers = new ArrayList<>();
        for (int variable : variables) {
            powers.add(term.exponents[variable] - shift[variable]);
        }
        RationalFunction exponent = Exponentials.exponent(space, variables, powers);
        return exponent.isZero() ? Expressions.ONE : Expressions.call("exp", exponent.toExpression());
    }

    private Expression factor(int variable) {
        return factors.computeIfAbsent(
                variable, index -> expression(space.atoms().get(index)));
    }

    private static Expression expression(Atom atom) {
        if (atom instanceof Atom.Name) {
            return Expressions.symbol(atom.key());
        }
        List<Expression> arguments = new ArrayList<>();
        for (RationalFunction argument : atom.arguments()) {
            arguments.add(argument.toExpression());
        }
        String function = atom instanceof Atom.Applied applied ? applied.function() : "sqrt";
        return function.equals(Functions.POWER)
                ? new Power(arguments.get(0), arguments.get(1), Span.NONE)
                : new Call(function, arguments, Span.NONE);
    }

    private int power(Monomial<BigInteger> term) {
        return main < 0 ? 0 : term.exponents[main];
    }

    private int compareDelays(Monomial<BigInteger> first, Monomial<BigInteger> second) {
        for (int i = delays.length - 1; i >= 0; i--) {
            if (first.exponents[delays[i]] != second.exponents[delays[i]]) {
                return first.exponents[delays[i]] - second.exponents[delays[i]];
            }
        }
        return 0;
    }
}
