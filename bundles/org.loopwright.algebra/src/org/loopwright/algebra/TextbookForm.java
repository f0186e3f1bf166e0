package org.loopwright.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.Arrays;
import java.util.List;
import org.loopwright.algebra.Expression.Term;

/**
 * Chooses the factor by which numerator and denominator are scaled for print. The denominator's first term is positive.
 * Its coefficient is 1 where that gives short decimals; failing that the last coefficient is 1, as in
 * {@code 0.3*s + 1}; and failing that all are whole numbers, unless those would be long.
 */
final class TextbookForm {
    private static final int SHORT_DIGITS = 4;
    private static final int LONG_BITS = 100;

    private final RationalFunction function;
    private final TermLayout layout;
    private final List<Monomial<BigInteger>> below;
    private final Rational scale;
    private final int[] shift;

    TextbookForm(RationalFunction function) {
        this(function, function.space.indexOf("s") >= 0 ? "s" : "z");
    }

    TextbookForm(RationalFunction function, String variable) {
        this.function = function;
        layout = new TermLayout(function.space, variable);
        below = layout.sorted(function.below);
        shift = commonExponentials();
        Rational size = chooseScale();
        scale = below.get(0).coefficient.signum() < 0 ? size.negate() : size;
    }

    RationalFunction numerator() {
        return scaled(function.above);
    }

    RationalFunction denominator() {
        return scaled(function.below);
    }

    Expression expression() {
        Expression denominator = layout.expression(below, scale, shift);
        Expression numerator = layout.expression(layout.sorted(function.above), scale, shift);
        if (Expressions.isOne(denominator)) {
            return numerator;
        }
        Term signed = TermLayout.withSignOutside(numerator);
        Expression quotient = Expressions.divide(signed.value(), denominator);
        return signed.negative() ? Expressions.negate(quotient) : quotient;
    }

    private RationalFunction scaled(MultivariatePolynomial<BigInteger> polynomial) {
        return NormalForm.of(
                function.space,
                polynomial.clone().multiply(Polynomials.toRings(scale.denominator())),
                polynomial.create(new Monomial<>(shift, Polynomials.toRings(scale.numerator()))));
    }

    /** Dividing by these turns 1/exp(-2) into exp(2), and exp(-2)*z - 1 into z - exp(2). */
    private int[] commonExponentials() {
        int[] exponents = new int[function.space.variableCount()];
        for (int variable : Exponentials.variables(function.space, false)) {
            exponents[variable] = below.get(0).exponents[variable];
        }
        for (int variable : Exponentials.variables(function.space, true)) {
            exponents[variable] = function.below.monomialContent().exponents[variable];
        }
        return exponents;
    }

    private Rational chooseScale() {
        Rational first = size(below.get(0));
        if (first.isOne() || below.size() == 1 && Arrays.equals(below.get(0).exponents, shift)) {
            return first;
        }
        Monomial<BigInteger> lastTerm = below.get(below.size() - 1);
        Rational last = size(lastTerm);
        // 1/(10*s + 1) stays, but 10/(10*s + 1) is 1/(s + 0.1).
        if (last.isOne()
                && layout.isPlain(lastTerm)
                && function.space.indexOf("z") < 0
                && !size(function.above.lt()).divide(first).isInteger()) {
            return last;
        }
        if (givesShortDecimals(first)) {
            return first;
        }
        if (last.compareTo(Rational.of(10)) >= 0 && givesShortDecimals(last)) {
            return last;
        }
        int digits = first.numerator().bitLength() > LONG_BITS
                ? 0
                : first.numerator().toString().length();
        if (digits <= SHORT_DIGITS) {
            return Rational.ONE;
        }
        Rational gain = size(function.above.lt());
        return gain.compareTo(Rational.of(10)) >= 0 && givesShortDecimals(gain)
                ? gain
                : Rational.of(10).pow(digits - 1);
    }

    private boolean givesShortDecimals(Rational divisor) {
        for (MultivariatePolynomial<BigInteger> polynomial : List.of(function.below, function.above)) {
            for (Monomial<BigInteger> term : polynomial) {
                if (!size(term).divide(divisor).isShortDecimal()) {
                    return false;
                }
            }
        }
        return true;
    }

    private static Rational size(Monomial<BigInteger> term) {
        return Rational.of(Polynomials.toJava(term.coefficient)).abs();
    }
}
