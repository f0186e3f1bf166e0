package org.loopwright.algebra.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.IsolatedRoot;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;

class RootRefinementTest {
    @Test
    void guessesFromOneGainGiveTheProvedRootsAtTheNext() {
        Random random = new Random(2);
        for (int trial = 0; trial < 30; trial++) {
            Rational unit = Rational.ONE.timesPowerOfTwo(40 * random.nextInt(-1, 2));
            Polynomial below = randomPolynomial(random, 3 + random.nextInt(8), unit);
            Polynomial above = randomPolynomial(random, random.nextInt(3), unit);
            Rational gain = unit.pow(below.degree() - above.degree()).multiply(Rational.of(trial % 2 == 0 ? 7 : -7));
            List<Complex> guesses = roots(below.add(above.multiply(gain.multiply(Rational.of(4, 5)))));

            List<Complex> found = new PoleZeroEquation(roots(below), roots(above), unit.doubleValue() / 1000)
                    .refine(guesses, Math.log(gain.abs().doubleValue()), gain.signum() < 0)
                    .orElseThrow();

            for (Complex root : roots(below.add(above.multiply(gain)))) {
                assertTrue(found.stream().anyMatch(each -> each.subtract(root).norm() < 1e-9 * root.norm()));
            }
        }
    }

    /** The roots of (x − 1)² = 2·10⁻⁶⁰ round to the same double. */
    @Test
    void polishingKeepsCloseRootsApartAndGivesEveryDigit() {
        BigInteger scale = BigInteger.TEN.pow(60);
        BigInteger[] whole = {scale.subtract(BigInteger.TWO), scale.shiftLeft(1).negate(), scale};
        List<IsolatedRoot> roots =
                Polynomial.of(Stream.of(whole).map(Rational::of).toList()).isolatedRoots(Boundary.IMAGINARY_AXIS);
        MathContext digits = new MathContext(500);

        List<BigDecimal> offsets = roots.stream()
                .map(root -> Horner.polishRoot(whole, BigComplex.of(root.re(), 256), 2000))
                .map(root -> root.exactReal().subtract(Rational.ONE).toBigDecimal(digits))
                .sorted()
                .toList();

        BigDecimal expected = new BigDecimal("2e-60").sqrt(digits);
        assertEquals(List.of(expected.negate(), expected), offsets);
    }

    private static Polynomial randomPolynomial(Random random, int degree, Rational unit) {
        return Stream.generate(() -> Polynomial.X.add(Polynomial.constant(
                        Rational.of(random.nextInt(1, 400), 37).multiply(unit))))
                .limit(degree)
                .reduce(Polynomial.ONE, Polynomial::multiply);
    }

    private static List<Complex> roots(Polynomial polynomial) {
        return Root.repeated(polynomial.roots()).stream()
                .map(root -> new Complex(root.re(), root.im()))
                .toList();
    }
}
