package org.loopwright.algebra.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.modular.PrimeField;

class PolynomialTest {
    private final Random random = new Random(1);

    @Test
    void arithmeticAgreesWithValuesAtAPoint() {
        for (int i = 0; i < 200; i++) {
            Polynomial p = random(random.nextInt(8));
            Polynomial q = random(random.nextInt(5));
            Rational x = Rational.of(random.nextInt(19) - 9, 7);
            assertEquals(
                    p.valueAt(x).multiply(q.valueAt(x)).subtract(p.valueAt(x)),
                    p.multiply(q).subtract(p).valueAt(x));
            assertEquals(p.valueAt(q.valueAt(x)), p.compose(q).valueAt(x));
            assertEquals(p, p.divide(q).multiply(q).add(p.remainder(q)));
            assertTrue(p.remainder(q).degree() < q.degree());
            assertEquals(p, Polynomial.of(p.toRationalFunction("s"), "s"));
        }
    }

    @Test
    void theGcdIsThatOfEuclidAlsoWhereTheFirstPrimeIsUnlucky() {
        Rational prime = Rational.of(PrimeField.largest().prime());
        for (int i = 0; i < 100; i++) {
            Polynomial common = random(1 + random.nextInt(4))
                    .add(Polynomial.constant(Rational.of(7, 3).pow(i)));
            Polynomial p = random(1 + random.nextInt(4));
            Polynomial q =
                    i % 2 == 0 ? random(3) : p.add(Polynomial.X.pow(i % 7).multiply(prime));
            Polynomial a = p.multiply(common);
            for (Polynomial b = q.multiply(common); !b.isZero(); ) {
                Polynomial remainder = a.remainder(b);
                a = b;
                b = remainder;
            }
            assertEquals(a.monic(), p.multiply(common).gcd(q.multiply(common)));
        }
    }

    @Test
    void factorsKeepTheirMultiplicities() {
        Polynomial p = Polynomial.of(RationalFunction.parse("3(2x+1)^3(x^2+1)(x-2)(x^2-2)^3"), "x");
        assertEquals("x^3 - 2*x^2 + x - 2:1 x^3 + 0.5*x^2 - 2*x - 1:3", describe(p.squareFreeFactors()));
        assertEquals("x - 2:1 x + 0.5:3 x^2 - 2:3 x^2 + 1:1", describe(p.irreducibleFactors()));
    }

    @Test
    void aValueIsRightWhereDoublesCancelOrOverflow() {
        Polynomial p = Polynomial.of(1, 1).pow(400);
        assertEquals(400 * Math.log(0x1p-20), p.valueAt(-1, 0x1p-20).logAbs(), 1e-11);
        assertEquals(400 * Math.log(Math.hypot(1, 1e6)), p.valueAt(0, 1e6).logAbs(), 1e-11);
        assertEquals(0x1p200, p.valueAt(0, 1).real(), 0x1p150);
        assertTrue(p.valueAt(-1, 0).isZero());
    }

    @Test
    void padeApproximantsAreTheKnownOnes() {
        assertEquals(
                RationalFunction.parse("(T^2 s^2 - 6T s + 12)/(T^2 s^2 + 6T s + 12)"),
                Pade.approximant(RationalFunction.symbol("T"), 2));
        assertEquals(
                RationalFunction.parse("(1-s)/(s(1+s) + 1 - s)"),
                Pade.replaceDelays(RationalFunction.parse("exp(-2s)/(s + exp(-2s))"), 1));
        assertEquals(
                Math.exp(-1),
                Pade.approximant(RationalFunction.ONE, 8)
                        .substitute("s", RationalFunction.ONE)
                        .doubleValue(),
                1e-16);
    }

    private static String describe(List<Polynomial.Factor> factors) {
        return factors.stream()
                .map(factor -> factor.polynomial() + ":" + factor.multiplicity())
                .collect(Collectors.joining(" "));
    }

    private Polynomial random(int degree) {
        List<Rational> coefficients = new ArrayList<>();
        for (int i = 0; i < degree; i++) {
            coefficients.add(Rational.of(random.nextInt(11) - 5, 1 + random.nextInt(4)));
        }
        coefficients.add(Rational.of(random.nextBoolean() ? 3 : -2, 1 + random.nextInt(4)));
        return Polynomial.of(coefficients);
    }

    @Test
    void shortFactorsAreTheIrreducibleOnesUpToDegreeTwo() {
        Random random = new Random(5);
        for (int trial = 0; trial < 100; trial++) {
            Polynomial product = Polynomial.ONE;
            for (int factor = 0; factor < 2; factor++) {
                product = product.multiply(
                        Polynomial.of(random.longs(random.nextInt(1, 6), -3, 4).toArray())
                                .add(Polynomial.of(random.nextInt(1, 14)).timesPower(random.nextInt(1, 6))));
            }
            for (Polynomial.Factor part :
                    product.isZero() ? List.<Polynomial.Factor>of() : product.squareFreeFactors()) {
                assertEquals(
                        part.polynomial().irreducibleFactors().stream()
                                .map(Polynomial.Factor::polynomial)
                                .filter(each -> each.degree() <= 2)
                                .toList(),
                        part.polynomial().shortFactors());
            }
        }
    }
}
