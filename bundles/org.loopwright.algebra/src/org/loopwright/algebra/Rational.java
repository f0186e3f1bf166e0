package org.loopwright.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.algebra.modular.LehmerGcd;

/** An exact fraction in lowest terms, with a positive denominator. */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);

    private static final BigInteger FIVE = BigInteger.valueOf(5);
    private static final double LOG2_OF_5 = Math.log(5) / Math.log(2);
    private static final int PLAIN_ZEROS = 6;

    private final BigInteger numerator;
    private final BigInteger denominator;

    private Rational(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static Rational of(long value) {
        return of(BigInteger.valueOf(value));
    }

    public static Rational of(BigInteger value) {
        return new Rational(value, BigInteger.ONE);
    }

    public static Rational of(long numerator, long denominator) {
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new InputException("Division by zero.");
        }
        if (denominator.equals(BigInteger.ONE)) {
            return of(numerator);
        }
        BigInteger common = gcd(numerator, denominator);
        common = denominator.signum() < 0 ? common.negate() : common;
        return new Rational(numerator.divide(common), denominator.divide(common));
    }

    /** Takes a fraction that is in lowest terms already. */
    static Rational ofCoprime(BigInteger numerator, BigInteger denominator) {
        return denominator.signum() < 0
                ? new Rational(numerator.negate(), denominator.negate())
                : new Rational(numerator, denominator);
    }

    public static Rational of(BigDecimal value) {
        BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
        return value.scale() > 0
                ? of(value.unscaledValue(), power)
                : of(value.unscaledValue().multiply(power));
    }

    /** The decimal that a finite double prints as, so that 0.1 is 1/10. */
    public static Rational of(double value) {
        return of(BigDecimal.valueOf(value));
    }

    /** The binary fraction that a finite double holds. */
    public static Rational exactly(double value) {
        int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("Not finite: " + value);
        }
        return of((long) Math.scalb(value, -exponent)).timesPowerOfTwo(exponent);
    }

    public BigInteger numerator() {
        return numerator;
    }

    public BigInteger denominator() {
        return denominator;
    }

    public int signum() {
        return numerator.signum();
    }

    public boolean isZero() {
        return signum() == 0;
    }

    public boolean isOne() {
        return numerator.equals(denominator);
    }

    public boolean isInteger() {
        return denominator.equals(BigInteger.ONE);
    }

    public Rational add(Rational other) {
        if (denominator.equals(other.denominator)) {
            return of(numerator.add(other.numerator), denominator);
        }
        // Only a factor that the denominators share can cancel.
        BigInteger shared = gcd(denominator, other.denominator);
        BigInteger own = denominator.divide(shared);
        BigInteger sum = numerator.multiply(other.denominator.divide(shared)).add(other.numerator.multiply(own));
        BigInteger common = gcd(sum, shared);
        return new Rational(sum.divide(common), own.multiply(other.denominator.divide(common)));
    }

    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    public Rational multiply(Rational other) {
        // Cancelling crosswise keeps a long chain of small factors cheap.
        BigInteger first = gcd(numerator, other.denominator);
        BigInteger second = gcd(other.numerator, denominator);
        return new Rational(
                numerator.divide(first).multiply(other.numerator.divide(second)),
                denominator.divide(second).multiply(other.denominator.divide(first)));
    }

    public Rational divide(Rational other) {
        return multiply(other.reciprocal());
    }

    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public Rational reciprocal() {
        if (isZero()) {
            throw new InputException("Division by zero.");
        }
        return new Rational(signum() < 0 ? denominator.negate() : denominator, numerator.abs());
    }

    public Rational pow(int exponent) {
        return exponent < 0
                ? reciprocal().pow(-exponent)
                : new Rational(numerator.pow(exponent), denominator.pow(exponent));
    }

    public Rational timesPowerOfTwo(int exponent) {
        if (isZero()) {
            return this;
        }
        BigInteger above = numerator.shiftLeft(Math.max(exponent, 0));
        BigInteger below = denominator.shiftLeft(Math.max(-exponent, 0));
        int common = Math.min(above.getLowestSetBit(), below.getLowestSetBit());
        return new Rational(above.shiftRight(common), below.shiftRight(common));
    }

    /** The largest fraction of which both are whole multiples. */
    public Rational gcd(Rational other) {
        BigInteger multiple = denominator.divide(LehmerGcd.of(denominator, other.denominator));
        return of(LehmerGcd.of(numerator, other.numerator), multiple.multiply(other.denominator));
    }

    /** The largest whole number that is not above this one. */
    public BigInteger floor() {
        return numerator.subtract(numerator.mod(denominator)).divide(denominator);
    }

    /** The nearest decimal with so many significant digits. */
    public Rational round(int digits) {
        return of(toBigDecimal(new MathContext(digits)));
    }

    public BigDecimal toBigDecimal(MathContext precision) {
        return new BigDecimal(numerator).divide(new BigDecimal(denominator), precision);
    }

    /** The nearest double, also where numerator and denominator are both beyond the range of doubles. */
    public double doubleValue() {
        int shift = 64 + denominator.bitLength() - numerator.bitLength();
        BigInteger[] division = numerator
                .abs()
                .shiftLeft(Math.max(shift, 0))
                .divideAndRemainder(denominator.shiftLeft(Math.max(-shift, 0)));
        BigInteger sticky = division[1].signum() == 0 ? division[0] : division[0].setBit(0);
        return signum() * Math.scalb(sticky.doubleValue(), -shift);
    }

    /** Whether the decimal expansion ends. */
    public boolean isDecimal() {
        return decimalPlaces() >= 0;
    }

    /** Whether this reads better as a decimal (0.125, 0.0036) than as a fraction (1/1024, 7/3). */
    public boolean isShortDecimal() {
        if (isInteger()) {
            return true;
        }
        // The decimal's digits are the numerator times the twos or fives that the denominator lacks.
        int places = decimalPlaces();
        double extraBits = places * (1 + LOG2_OF_5) - denominator.bitLength();
        return places >= 0 && extraBits <= denominator.bitLength() + 5;
    }

    /** An exact decimal such as {@code 0.25} or {@code 1e-9} if there is one, and otherwise a fraction, {@code 7/3}. */
    @Override
    public String toString() {
        int places = decimalPlaces();
        if (places < 0) {
            return numerator + "/" + denominator;
        }
        String digits = numerator
                .abs()
                .multiply(BigInteger.TEN.pow(places).divide(denominator))
                .toString();
        return (signum() < 0 ? "-" : "") + placePoint(digits, places);
    }

    private static String placePoint(String digits, int places) {
        int significant = digits.length();
        while (significant > 1 && digits.charAt(significant - 1) == '0') {
            significant--;
        }
        int whole = digits.length() - places;
        boolean manyZeros = digits.length() - significant > PLAIN_ZEROS && significant <= PLAIN_ZEROS;
        if ((manyZeros || -whole >= PLAIN_ZEROS - 1) && Math.abs(whole) < Limits.EXPONENT) {
            String fraction = significant > 1 ? "." + digits.substring(1, significant) : "";
            return digits.charAt(0) + fraction + "e" + (whole - 1);
        }
        if (whole <= 0) {
            return "0." + "0".repeat(-whole) + digits;
        }
        return places == 0 ? digits : digits.substring(0, whole) + "." + digits.substring(whole);
    }

    /** The digits after the point, or -1 if they never end. */
    private int decimalPlaces() {
        int twos = denominator.getLowestSetBit();
        BigInteger odd = denominator.shiftRight(twos);
        int fives = (int) Math.ceil((odd.bitLength() - 1) / LOG2_OF_5);
        return FIVE.pow(fives).equals(odd) ? Math.max(twos, fives) : -1;
    }

    @Override
    public int compareTo(Rational other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    /** Long approximations are binary fractions, on which Euclid's algorithm would spend a step for each bit. */
    private static BigInteger gcd(BigInteger numerator, BigInteger denominator) {
        return numerator.signum() != 0 && denominator.signum() > 0 && denominator.bitCount() == 1
                ? BigInteger.ONE.shiftLeft(Math.min(numerator.getLowestSetBit(), denominator.getLowestSetBit()))
                : LehmerGcd.of(numerator, denominator);
    }
}
