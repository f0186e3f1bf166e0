package org.loopwright.algebra.polynomial;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.modular.LehmerGcd;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.numeric.Horner;

/**
 * An exact, immutable polynomial in one variable with fractions as coefficients. It is held as a fraction times a
 * primitive polynomial with whole coefficients, so that arithmetic cancels once and not in each coefficient.
 */
public final class Polynomial {
    public static final Polynomial ZERO = new Polynomial(Rational.ZERO, new BigInteger[0]);
    public static final Polynomial ONE = of(1);
    /** The variable itself. */
    public static final Polynomial X = of(0, 1);

    private final Rational content;
    /** By rising power, with no common divisor and a positive last entry. */
    private final BigInteger[] whole;

    /** A factor of a polynomial, and how often it divides. */
    public record Factor(Polynomial polynomial, int multiplicity) {}

    /** The result of a long division. */
    public record Division(Polynomial quotient, Polynomial remainder) {}

    private Polynomial(Rational content, BigInteger[] whole) {
        this.content = content;
        this.whole = whole;
    }

    /** From coefficients by rising power. */
    public static Polynomial of(long... coefficients) {
        return of(
                Rational.ONE,
                Arrays.stream(coefficients).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new));
    }

    /** From coefficients by rising power. */
    public static Polynomial of(List<Rational> coefficients) {
        BigInteger below = BigInteger.ONE;
        for (Rational coefficient : coefficients) {
            below = below.multiply(coefficient.denominator().divide(LehmerGcd.of(below, coefficient.denominator())));
        }
        BigInteger[] whole = new BigInteger[coefficients.size()];
        for (int i = 0; i < whole.length; i++) {
            whole[i] = coefficients
                    .get(i)
                    .numerator()
                    .multiply(below.divide(coefficients.get(i).denominator()));
        }
        return of(Rational.of(BigInteger.ONE, below), whole);
    }

    public static Polynomial constant(Rational value) {
        return ONE.multiply(value);
    }

    /**
     * A function that is a polynomial in the variable and has no other symbol. Irrational constants become fractions of
     * 40 digits in such a way that repeated roots stay repeated, and roots on the axis or the unit circle stay there.
     *
     * @throws InputException if it is no such function
     */
    public static Polynomial of(RationalFunction function, String variable) {
        return ConstantRounding.polynomial(function, variable);
    }

    static Polynomial of(Rational scale, BigInteger[] coefficients) {
        BigInteger[] trimmed = WholePolynomials.trim(coefficients);
        if (trimmed.length == 0 || scale.isZero()) {
            return ZERO;
        }
        BigInteger divisor = WholePolynomials.content(trimmed);
        return new Polynomial(scale.multiply(Rational.of(divisor)), WholePolynomials.divide(trimmed, divisor));
    }

    /** The highest power; -1 for zero. */
    public int degree() {
        return whole.length - 1;
    }

    public boolean isZero() {
        return whole.length == 0;
    }

    /** The coefficient of a power, which is zero beyond the degree. */
    public Rational coefficient(int power) {
        return power < 0 || power > degree() ? Rational.ZERO : content.multiply(Rational.of(whole[power]));
    }

    public Rational leadingCoefficient() {
        return coefficient(degree());
    }

    /** By rising power. */
    public List<Rational> coefficients() {
        return IntStream.range(0, whole.length).mapToObj(this::coefficient).toList();
    }

    /** The lowest power that appears: how often zero is a root. */
    public int lowestPower() {
        int power = 0;
        while (power < degree() && whole[power].signum() == 0) {
            power++;
        }
        return power;
    }

    public Polynomial add(Polynomial other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        Rational unit = content.gcd(other.content);
        return of(
                unit,
                WholePolynomials.combine(
                        content.divide(unit).numerator(),
                        whole,
                        other.content.divide(unit).numerator(),
                        other.whole));
    }

    public Polynomial subtract(Polynomial other) {
        return add(other.negate());
    }

    public Polynomial negate() {
        return new Polynomial(content.negate(), whole);
    }

    public Polynomial multiply(Rational factor) {
        return factor.isZero() ? ZERO : new Polynomial(content.multiply(factor), whole);
    }

    public Polynomial multiply(Polynomial other) {
        return isZero() || other.isZero()
                ? ZERO
                : new Polynomial(content.multiply(other.content), WholePolynomials.multiply(whole, other.whole));
    }

    public Polynomial pow(int exponent) {
        Polynomial half = exponent < 2 ? ONE : pow(exponent / 2);
        return exponent % 2 == 0 ? half.multiply(half) : half.multiply(half).multiply(this);
    }

    /** This times a power of the variable; with a negative exponent, the lowest terms are dropped. */
    public Polynomial timesPower(int exponent) {
        BigInteger[] moved = new BigInteger[Math.max(0, whole.length + exponent)];
        Arrays.setAll(moved, i -> i < exponent ? BigInteger.ZERO : whole[i - exponent]);
        return of(content, moved);
    }

    public Division divideAndRemainder(Polynomial divisor) {
        Rational ratio = content.divide(divisor.content);
        WholePolynomials.PseudoDivision division = WholePolynomials.pseudoDivide(whole, divisor.whole);
        Rational scale = Rational.of(division.scale());
        return new Division(
                of(ratio.divide(scale), division.quotient()), of(content.divide(scale), division.remainder()));
    }

    /** The quotient, without any remainder. */
    public Polynomial divide(Polynomial divisor) {
        return divideAndRemainder(divisor).quotient();
    }

    public Polynomial remainder(Polynomial divisor) {
        return divideAndRemainder(divisor).remainder();
    }

    /** This with a leading coefficient of 1; zero stays zero. */
    public Polynomial monic() {
        return isZero() ? this : new Polynomial(Rational.of(BigInteger.ONE, whole[degree()]), whole);
    }

    /** The multiple with the smallest whole coefficients, of which the leading one is positive. */
    public Polynomial primitive() {
        return isZero() ? this : new Polynomial(Rational.ONE, whole);
    }

    /** The monic greatest common divisor. */
    public Polynomial gcd(Polynomial other) {
        return (isZero() ? other : other.isZero() ? this : Factoring.gcd(this, other)).monic();
    }

    public Polynomial derivative() {
        BigInteger[] slopes = new BigInteger[Math.max(0, degree())];
        Arrays.setAll(slopes, i -> whole[i + 1].multiply(BigInteger.valueOf(i + 1L)));
        return of(content, slopes);
    }

    /** p(q(x)). */
    public Polynomial compose(Polynomial inner) {
        return compose(inner, ONE, degree());
    }

    /** bⁿ p(a/b), for an n that is at least the degree. */
    public Polynomial compose(Polynomial a, Polynomial b, int n) {
        Polynomial result = ZERO;
        Polynomial power = b.pow(Math.max(0, n - degree()));
        for (int i = degree(); i >= 0; i--) {
            result = result.multiply(a).add(power.multiply(Rational.of(whole[i])));
            power = power.multiply(b);
        }
        return result.multiply(content);
    }

    /** (1 - w)ⁿ p((1 + w)/(1 - w)), which takes the unit disc to the left half plane; n is at least the degree. */
    public Polynomial bilinear(int n) {
        return compose(of(1, 1), of(1, -1), n);
    }

    /** p(-x). */
    public Polynomial reflect() {
        BigInteger[] mirrored = new BigInteger[whole.length];
        Arrays.setAll(mirrored, i -> i % 2 == 0 ? whole[i] : whole[i].negate());
        return of(content, mirrored);
    }

    /** xⁿ p(1/x), where n is the degree. */
    public Polynomial reverse() {
        BigInteger[] reversed = new BigInteger[whole.length];
        Arrays.setAll(reversed, i -> whole[degree() - i]);
        return of(content, reversed);
    }

    /** The polynomial A for which p(jω) = A(ω²) + jω B(ω²). */
    public Polynomial realPartOnAxis() {
        return everySecond(0).reflect();
    }

    /** The polynomial B for which p(jω) = A(ω²) + jω B(ω²). */
    public Polynomial imaginaryPartOnAxis() {
        return everySecond(1).reflect();
    }

    public Rational valueAt(Rational x) {
        return isZero()
                ? Rational.ZERO
                : content.multiply(Rational.of(
                        WholePolynomials.scaledValue(whole, x), x.denominator().pow(degree())));
    }

    /** The sign of {@link #valueAt(Rational)}, for less work. */
    public int signAt(Rational x) {
        return content.signum() * WholePolynomials.scaledValue(whole, x).signum();
    }

    /** The value at a finite complex point, right to double precision whatever cancels, and never out of range. */
    public WideComplex valueAt(double re, double im) {
        return isZero()
                ? WideComplex.ZERO
                : WideComplex.of(Horner.value(whole, BigComplex.exactly(re, im), Horner.DOUBLE_BITS))
                        .multiply(WideComplex.of(content));
    }

    /** Monic, coprime factors with simple roots, by rising multiplicity. Their product lacks the leading coefficient. */
    public List<Factor> squareFreeFactors() {
        return Factoring.squareFree(this);
    }

    /** The monic polynomial with each root of this one once. */
    public Polynomial squareFreePart() {
        return isZero() ? this : divide(gcd(derivative())).monic();
    }

    /** Monic factors that cannot be split with fractions as coefficients, by rising degree. */
    public List<Factor> irreducibleFactors() {
        return Factoring.irreducible(this);
    }

    /** Those {@link #irreducibleFactors} of a square-free polynomial that are linear or quadratic; quick if it has none. */
    public List<Polynomial> shortFactors() {
        return Factoring.linearAndQuadratic(this);
    }

    /** The distinct complex roots, with their sides of the imaginary axis; see {@link Root} for what is promised. */
    public List<Root> roots() {
        return roots(Boundary.IMAGINARY_AXIS);
    }

    /** The distinct complex roots, by falling real part and then falling imaginary part. Zero has none. */
    public List<Root> roots(Boundary boundary) {
        return RootFinder.roots(this, boundary);
    }

    /** The same roots, each with a start from which it can be found to any precision. */
    public List<IsolatedRoot> isolatedRoots(Boundary boundary) {
        return RootFinder.isolatedRoots(this, boundary);
    }

    /** The distinct real roots, rising, each in an interval that holds no other. */
    public List<RealRoot> realRoots() {
        return RootFinder.realRoots(this);
    }

    public RootCount countRoots(Boundary boundary) {
        return RootCount.of(roots(boundary));
    }

    public RationalFunction toRationalFunction(String variable) {
        List<RationalFunction> coefficients = Arrays.stream(whole)
                .map(value -> RationalFunction.of(Rational.of(value)))
                .toList();
        return RationalFunction.polynomial(variable, coefficients).multiply(RationalFunction.of(content));
    }

    @Override
    public String toString() {
        return toRationalFunction("x").toExpression("x").toExplicitText();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial that && content.equals(that.content) && Arrays.equals(whole, that.whole);
    }

    @Override
    public int hashCode() {
        return 31 * content.hashCode() + Arrays.hashCode(whole);
    }

    /** The coefficients of {@link #primitive()}, which the caller must not change. */
    BigInteger[] whole() {
        return whole;
    }

    private Polynomial everySecond(int first) {
        BigInteger[] picked = new BigInteger[(whole.length + 1 - first) / 2];
        Arrays.setAll(picked, i -> whole[first + 2 * i]);
        return of(content, picked);
    }
}
