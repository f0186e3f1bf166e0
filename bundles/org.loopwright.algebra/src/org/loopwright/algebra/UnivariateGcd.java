package org.loopwright.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.Arrays;
import org.loopwright.algebra.modular.PrimeField;

/**
 * The greatest common divisor of two polynomials in one variable, from images modulo primes. They are joined by Chinese
 * remaindering until the result stops changing and divides both. Rings' own method first computes a bound by a square
 * root that takes seconds for coefficients of a few thousand digits.
 */
final class UnivariateGcd {
    private UnivariateGcd() {}

    /** The primitive divisor of two polynomials that are not constant and have only this variable. */
    static MultivariatePolynomial<BigInteger> of(
            MultivariatePolynomial<BigInteger> first, MultivariatePolynomial<BigInteger> second, int variable) {
        UnivariatePolynomial<BigInteger> a = first.asUnivariate();
        UnivariatePolynomial<BigInteger> b = second.asUnivariate();
        BigInteger leading = a.lc().gcd(b.lc());
        UnivariatePolynomial<BigInteger> known = a.createZero();
        BigInteger modulus = BigInteger.ONE;
        for (PrimeField field = PrimeField.largest(); ; field = field.next()) {
            Cancellation.check();
            long scale = residue(field, leading);
            long[] image = scale == 0 ? new long[0] : field.gcd(image(a, field), image(b, field));
            // An unlucky prime gives too high a degree, so a lower one starts afresh.
            if (scale == 0 || !known.isZero() && image.length - 1 > known.degree()) {
                continue;
            }
            if (image.length - 1 < known.degree()) {
                known = a.createZero();
                modulus = BigInteger.ONE;
            }
            boolean changed = join(
                    known, modulus, image, field.multiply(scale, field.reciprocal(image[image.length - 1])), field);
            modulus = modulus.multiply(BigInteger.valueOf(field.prime()));
            if (!changed) {
                UnivariatePolynomial<BigInteger> divisor = known.clone().primitivePart();
                if (divides(divisor, a) && divides(divisor, b)) {
                    return MultivariatePolynomial.asMultivariate(divisor, first.nVariables, variable, first.ordering);
                }
            }
        }
    }

    /** Adjusts the coefficients, of either sign, to agree with the scaled image too. Returns whether any changed. */
    private static boolean join(
            UnivariatePolynomial<BigInteger> known, BigInteger modulus, long[] image, long scale, PrimeField field) {
        long prime = field.prime();
        long inverse = field.reciprocal(residue(field, modulus));
        boolean changed = false;
        for (int i = 0; i < image.length; i++) {
            long step = field.decode(field.multiply(
                    field.subtract(field.multiply(image[i], scale), residue(field, known.get(i))), inverse));
            if (step != 0) {
                known.set(
                        i,
                        known.get(i).add(modulus.multiply(BigInteger.valueOf(step > prime / 2 ? step - prime : step))));
                changed = true;
            }
        }
        return changed;
    }

    static long residue(PrimeField field, BigInteger value) {
        return field.encode((value.isLong() ? value : value.mod(BigInteger.valueOf(field.prime()))).longValue());
    }

    private static long[] image(UnivariatePolynomial<BigInteger> polynomial, PrimeField field) {
        long[] image = new long[polynomial.degree() + 1];
        Arrays.setAll(image, i -> residue(field, polynomial.get(i)));
        return image;
    }

    private static boolean divides(
            UnivariatePolynomial<BigInteger> divisor, UnivariatePolynomial<BigInteger> dividend) {
        UnivariatePolynomial<BigInteger>[] division = UnivariateDivision.divideAndRemainder(dividend, divisor, true);
        return division != null && division[1].isZero();
    }
}
