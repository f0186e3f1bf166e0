package org.loopwright.reduction.solver;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.SplittableRandom;
import org.loopwright.algebra.modular.PrimeField;

/**
 * The n points {@code r·ω^j} modulo a prime, where ω is a root of unity of order n, a power of two. The radius r is
 * pseudo-random, so that no pole that a person would type lies on one of them.
 */
final class RootsOfUnity {
    private final PrimeField field;
    private final long radius;
    private final long[] roots;

    RootsOfUnity(PrimeField field, int size) {
        this.field = field;
        long prime = field.modulus().longValue();
        radius = new SplittableRandom(prime).nextLong(1, prime);
        roots = new long[size];
        long root = field.rootOfUnity(size);
        roots[0] = field.one();
        for (int j = 1; j < size; j++) {
            roots[j] = field.multiply(roots[j - 1], root);
        }
    }

    /** The values at some neighbouring points, in one multiplication for each term and point. */
    long[] evaluate(MultivariatePolynomial<BigInteger> polynomial, DegreeBox box, int first, int count) {
        long[] values = new long[count];
        for (Monomial<BigInteger> term : polynomial) {
            int degree = box.indexOf(term.exponents);
            long coefficient = field.encode(new java.math.BigInteger(term.coefficient.toByteArray()));
            long factor = field.multiply(coefficient, field.power(radius, degree));
            for (int j = 0; j < count; j++) {
                // An overflow drops only multiples of the order.
                long root = roots[(first + j) * degree & roots.length - 1];
                values[j] = field.add(values[j], field.multiply(factor, root));
            }
        }
        return values;
    }

    /** The coefficients of the polynomial with these values, by the inverse fast Fourier transform, in n log n steps. */
    long[] interpolate(long[] values) {
        int size = roots.length;
        long[] result = new long[size];
        for (int j = 0; j < size; j++) {
            result[Integer.reverse(j) >>> Integer.numberOfLeadingZeros(size - 1)] = values[j];
        }
        for (int half = 1; half < size; half *= 2) {
            int stride = size / (2 * half);
            for (int start = 0; start < size; start += 2 * half) {
                for (int j = 0; j < half; j++) {
                    long even = result[start + j];
                    long odd = field.multiply(result[start + j + half], roots[-j * stride & size - 1]);
                    result[start + j] = field.add(even, odd);
                    result[start + j + half] = field.subtract(even, odd);
                }
            }
        }
        long scale = field.reciprocal(field.encode(size));
        long inverseRadius = field.reciprocal(radius);
        for (int degree = 0; degree < size; degree++) {
            result[degree] = field.multiply(result[degree], scale);
            scale = field.multiply(scale, inverseRadius);
        }
        return result;
    }
}
