package org.loopwright.algebra.polynomial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;

class RootsTest {
    private final Random random = new Random(1);

    @Test
    void findsPlantedRootsToTheLastBitWithTheirSides() {
        for (int i = 0; i < 200; i++) {
            Boundary boundary = Boundary.values()[i % 2];
            Map<List<Rational>, Integer> planted = new HashMap<>();
            Polynomial p = Polynomial.of(3);
            for (int k = random.nextInt(7); k >= 0; k--) {
                Rational re = Rational.of(random.nextInt(13) - 6, 5);
                Rational im = Rational.of(random.nextInt(6), 5);
                Polynomial factor = Polynomial.X.subtract(Polynomial.constant(re));
                int multiplicity = 1 + random.nextInt(4) / 3;
                p = p.multiply(
                        (im.isZero() ? factor : factor.pow(2).add(Polynomial.constant(im.pow(2)))).pow(multiplicity));
                new HashSet<>(List.of(im, im.negate()))
                        .forEach(part -> planted.merge(List.of(re, part), multiplicity, Integer::sum));
            }
            Set<Root> expected = new HashSet<>();
            planted.forEach((root, multiplicity) -> {
                int side = boundary == Boundary.UNIT_CIRCLE
                        ? root.get(0).pow(2).add(root.get(1).pow(2)).compareTo(Rational.ONE)
                        : root.get(0).signum();
                expected.add(new Root(
                        root.get(0).doubleValue(),
                        root.get(1).doubleValue(),
                        multiplicity,
                        Boundary.Side.values()[side + 1]));
            });
            assertEquals(expected, new HashSet<>(p.roots(boundary)), p.toString());
        }
    }

    @Test
    void realRootsAgreeWithSturmsTheorem() {
        for (int i = 0; i < 100; i++) {
            Polynomial p = Polynomial.of(
                            random.longs(3 + random.nextInt(10), -9, 10).toArray())
                    .multiply(Polynomial.of(i % 5 - 2, 0, 1).pow(i % 3));
            List<RealRoot> roots = p.realRoots();
            Polynomial simple = p.squareFreePart();
            assertEquals(
                    signChanges(simple, Rational.of(-100)) - signChanges(simple, Rational.of(100)),
                    roots.size(),
                    p.toString());
            for (RealRoot root : roots) {
                assertTrue(p.squareFreeFactors().stream()
                        .allMatch(factor ->
                                root.isRootOf(factor.polynomial()) == (factor.multiplicity() == root.multiplicity())));
            }
        }
    }

    @Test
    void orderOneHundredIsRightToTheLastBit() {
        Polynomial wilkinson = IntStream.rangeClosed(1, 100)
                .mapToObj(i -> Polynomial.of(i, 1))
                .reduce(Polynomial.ONE, Polynomial::multiply);
        assertEquals(
                IntStream.rangeClosed(1, 100).mapToObj(i -> (double) -i).toList(),
                wilkinson.roots().stream().map(Root::re).toList());
        Root first = polynomial("(x+1)^100 + 1").roots().get(0);
        assertEquals(-2 * Math.pow(Math.sin(Math.PI / 200), 2), first.re(), 1e-18);
        assertEquals(Math.sin(Math.PI / 100), first.im(), 1e-17);
    }

    @Test
    void tellsClusteredRootsApart() {
        List<Root> ring = polynomial("(x+1)^4 - 1e-200").roots();
        assertEquals(
                List.of(1e-50, 0.0, 0.0, -1e-50), ring.stream().map(Root::im).toList());
        assertEquals(4, polynomial("x^40 - 2(10x-1)^2").realRoots().size());
        assertEquals(
                new RootCount(2, 2, 2, false),
                polynomial("(x^2+1)(x^2+1e-60x+1)(x^2-1e-70x+1)").countRoots(Boundary.IMAGINARY_AXIS));
        assertEquals(
                new RootCount(1, 1, 1, false),
                polynomial("(x-1)(x-1-1e-40)(x+1-1e-40)").countRoots(Boundary.UNIT_CIRCLE));
    }

    @Test
    void irrationalCoefficientsKeepRepeatedAndBoundaryRoots() {
        List<Root> roots = polynomial("(x+sqrt(2))^2 (x^2+sqrt(2))").roots();
        assertEquals(new RootCount(2, 2, 0, false), RootCount.of(roots));
        assertEquals(new Root(-Math.sqrt(2), 0, 2, Boundary.Side.INSIDE), roots.get(2));
        assertEquals(
                new RootCount(2, 3, 0, false),
                polynomial("(x-1)(x-exp(-0.1))(x^2-sqrt(2)x+1)(2x-sqrt(2))").countRoots(Boundary.UNIT_CIRCLE));
    }

    private static Polynomial polynomial(String text) {
        return Polynomial.of(RationalFunction.parse(text), "x");
    }

    private static int signChanges(Polynomial simple, Rational x) {
        int changes = 0;
        int sign = simple.signAt(x);
        Polynomial before = simple;
        for (Polynomial p = simple.derivative(); !p.isZero(); ) {
            changes += p.signAt(x) == -sign ? 1 : 0;
            sign = p.signAt(x) == 0 ? sign : p.signAt(x);
            Polynomial next = before.remainder(p).negate();
            before = p;
            p = next;
        }
        return changes;
    }
}
