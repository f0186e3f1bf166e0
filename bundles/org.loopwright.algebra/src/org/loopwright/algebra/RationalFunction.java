package org.loopwright.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An exact, immutable quotient of two polynomials, always in lowest terms.
 *
 * <p>The polynomials have whole coefficients and any number of symbols. They may also hold delays and constants, which
 * obey their laws: {@code exp(-s)^2} is {@code exp(-2*s)}, and {@code sqrt(2)^2} is 2. Other functions, such as
 * {@code sin(1)} or {@code relay(1)}, are carried along as they are.
 *
 * <p>Every operation cancels a greatest common divisor. {@link #sum} and {@link #product} are much faster than a loop,
 * and {@link PolynomialSpace} gives the bare polynomials to algorithms that cancel only once. An operation throws
 * {@link InputException} for a division by zero and {@link LimitException} for a result that is too large.
 */
public final class RationalFunction {
    public static final RationalFunction ZERO = of(0);
    public static final RationalFunction ONE = of(1);

    // The polynomials are never changed, although Rings would allow it.
    final PolynomialSpace space;
    final MultivariatePolynomial<BigInteger> above;
    final MultivariatePolynomial<BigInteger> below;

    RationalFunction(
            PolynomialSpace space, MultivariatePolynomial<BigInteger> above, MultivariatePolynomial<BigInteger> below) {
        this.space = space;
        this.above = above;
        this.below = below;
    }

    public static RationalFunction of(long value) {
        return of(Rational.of(value));
    }

    public static RationalFunction of(Rational value) {
        PolynomialSpace space = PolynomialSpace.NUMBERS;
        return new RationalFunction(space, space.constant(value.numerator()), space.constant(value.denominator()));
    }

    public static RationalFunction symbol(String name) {
        return of(new Atom.Name(name));
    }

    static RationalFunction of(Atom atom) {
        PolynomialSpace space = new PolynomialSpace(List.of(atom));
        return new RationalFunction(space, space.one().createMonomial(0, 1), space.one());
    }

    /** The value of a typed expression. */
    public static RationalFunction parse(String text) {
        return Expression.parse(text).toRationalFunction();
    }

    /** The polynomial in the variable whose coefficient of the power i is at index i. */
    public static RationalFunction polynomial(String variable, List<RationalFunction> coefficients) {
        return Coefficients.join(variable, coefficients);
    }

    /** The exponential function; {@code exp(-T*s)} is a delay. */
    public static RationalFunction exp(RationalFunction argument) {
        return Exponentials.exp(argument);
    }

    /** The square root that is not negative. */
    public static RationalFunction sqrt(RationalFunction argument) {
        return Radicals.sqrt(argument);
    }

    /** One of the {@link Functions} of numbers, such as {@code cos}, of arguments that are free of s. */
    public static RationalFunction call(String function, RationalFunction... arguments) {
        return Functions.apply(function, List.of(arguments));
    }

    public static RationalFunction sum(List<RationalFunction> terms) {
        return Arithmetic.sum(terms);
    }

    public static RationalFunction product(List<RationalFunction> factors) {
        return Arithmetic.product(factors);
    }

    public RationalFunction add(RationalFunction other) {
        return Arithmetic.add(this, other);
    }

    public RationalFunction subtract(RationalFunction other) {
        return add(other.negate());
    }

    public RationalFunction multiply(RationalFunction other) {
        return Arithmetic.multiply(this, other);
    }

    public RationalFunction divide(RationalFunction other) {
        return multiply(other.reciprocal());
    }

    public RationalFunction negate() {
        return new RationalFunction(space, above.clone().negate(), below);
    }

    public RationalFunction reciprocal() {
        return NormalForm.ofCoprime(space, below, above);
    }

    public RationalFunction pow(int exponent) {
        return Arithmetic.power(this, exponent);
    }

    /** The numerator, scaled as {@link #toExpression()} prints it. */
    public RationalFunction numerator() {
        return new TextbookForm(this).numerator();
    }

    /** The denominator, scaled as {@link #toExpression()} prints it: 1 for a polynomial. */
    public RationalFunction denominator() {
        return new TextbookForm(this).denominator();
    }

    public boolean isZero() {
        return above.isZero();
    }

    public boolean isOne() {
        return above.isOne() && below.isOne();
    }

    /** Whether this is a plain fraction such as 7/3, which {@code pi} is not. */
    public boolean isRational() {
        return space.atoms().isEmpty();
    }

    /** Whether this is a number: it has no symbols, but may have constants such as {@code pi}. */
    public boolean isConstant() {
        return symbols().isEmpty();
    }

    /** The value of a function that {@link #isRational()}. */
    public Rational toRational() {
        if (!isRational()) {
            throw new InputException(toText() + " is not a plain number.");
        }
        return Rational.ofCoprime(Polynomials.toJava(above.cc()), Polynomials.toJava(below.cc()));
    }

    /**
     * The value of a constant, right to the last place.
     *
     * @throws InputException if a symbol is left, which the message names
     */
    public double doubleValue() {
        return Approximation.value(this).doubleValue();
    }

    /**
     * Replaces irrational constants, also in the length of a delay, by fractions that are right to 40 digits. Symbols
     * stay, and a function with no such constant is returned as it is.
     */
    public RationalFunction approximateConstants() {
        return Approximation.constants(this);
    }

    /** The names in natural order, also those inside delays and roots, with s and z but without pi. */
    public SortedSet<String> symbols() {
        SortedSet<String> names = new TreeSet<>(Names.ORDER);
        for (Atom atom : space.atoms()) {
            atom.addSymbolsTo(names);
        }
        return names;
    }

    public boolean dependsOn(String symbol) {
        for (Atom atom : space.atoms()) {
            if (atom.dependsOn(symbol)) {
                return true;
            }
        }
        return false;
    }

    /** Whether s appears in an exponential. */
    public boolean hasDelay() {
        return !isRationalIn("s");
    }

    /** Whether the symbol stays out of all delays, roots and other functions. */
    public boolean isRationalIn(String symbol) {
        for (Atom atom : space.atoms()) {
            if (!(atom instanceof Atom.Name) && atom.dependsOn(symbol)) {
                return false;
            }
        }
        return true;
    }

    /** Whether this has {@link #coefficients} in the symbol. */
    public boolean isPolynomialIn(String symbol) {
        int index = space.indexOf(symbol);
        return isRationalIn(symbol) && (index < 0 || below.degree(index) == 0);
    }

    /** The highest power of the symbol in the numerator, not counting its appearances in delays. */
    public int numeratorDegree(String symbol) {
        int index = space.indexOf(symbol);
        return index < 0 ? 0 : above.degree(index);
    }

    /** The highest power of the symbol in the denominator, not counting its appearances in delays. */
    public int denominatorDegree(String symbol) {
        int index = space.indexOf(symbol);
        return index < 0 ? 0 : below.degree(index);
    }

    /** The number of terms in numerator and denominator together. */
    public int termCount() {
        return above.size() + below.size();
    }

    /**
     * The coefficients of a polynomial by rising power of the variable; zero has the one coefficient 0. Delays stay in
     * the coefficients, so split them off first with {@link #byDelay()} where that matters.
     *
     * @throws InputException if the variable is in the denominator
     */
    public List<RationalFunction> coefficients(String variable) {
        return Coefficients.split(this, variable);
    }

    /**
     * Writes this as the sum of {@code value * exp(-key * s)}, with values that are free of delays. Numeric keys come
     * first and rise. Use it on {@link #numerator()} and {@link #denominator()} if a delay is inside a loop.
     *
     * @throws InputException if the denominator has terms with different delays
     */
    public SortedMap<RationalFunction, RationalFunction> byDelay() {
        return Coefficients.byDelay(this);
    }

    /** The monic greatest common divisor of this polynomial in the variable and another, which are not both zero. */
    public RationalFunction gcd(RationalFunction other, String variable) {
        RationalFunction common =
                isZero() ? other : other.isZero() ? this : divide(divide(other).numerator());
        List<RationalFunction> coefficients = common.coefficients(variable);
        return common.divide(coefficients.get(coefficients.size() - 1));
    }

    /** Replaces symbols, all at once, also inside delays and roots. */
    public RationalFunction substitute(Map<String, RationalFunction> values) {
        return Substitution.ofSymbols(this, values);
    }

    public RationalFunction substitute(String symbol, RationalFunction value) {
        return substitute(Map.of(symbol, value));
    }

    public RationalFunction derivative(String symbol) {
        return Derivative.of(this, symbol);
    }

    /** As a textbook prints it: one fraction, collected by falling powers of s, or of z where there is no s. */
    public Expression toExpression() {
        return new TextbookForm(this).expression();
    }

    /** One fraction, collected by falling powers of the given symbol. */
    public Expression toExpression(String variable) {
        return new TextbookForm(this, variable).expression();
    }

    /** See {@link Expression#toText()}. */
    public String toText() {
        return toExpression().toText();
    }

    /** See {@link Expression#toExplicitText()}. */
    public String toExplicitText() {
        return toExpression().toExplicitText();
    }

    /** See {@link Expression#toLatex()}. */
    public String toLatex() {
        return toExpression().toLatex();
    }

    @Override
    public String toString() {
        return toExplicitText();
    }

    /** Compares normal forms. With roots of symbols or unrelated delays, test the difference for zero instead. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RationalFunction that
                && space.atoms().equals(that.space.atoms())
                && above.equals(that.above)
                && below.equals(that.below);
    }

    @Override
    public int hashCode() {
        // The constant terms tell apart the many lags 1/(s+a) of a large diagram.
        return Objects.hash(space.atoms(), above.lt(), below.lt(), above.cc(), below.cc());
    }
}
