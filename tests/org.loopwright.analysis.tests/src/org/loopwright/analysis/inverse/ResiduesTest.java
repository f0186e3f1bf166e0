package org.loopwright.analysis.inverse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;

class ResiduesTest {
    /** The residue of 1/Π(s − p) at a pole is one over the product of its distances from the others. */
    @Test
    void polesThatRoundToOneDoubleKeepTheirResidues() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            Rational unit = Rational.of(10).pow(6 * random.nextInt(-1, 2));
            Rational centre = Rational.of(-random.nextInt(1, 9), 3);
            List<Rational> poles = random.ints(1, 40)
                    .distinct()
                    .limit(4)
                    .mapToObj(digits -> centre.add(Rational.of(10).pow(-digits)).multiply(unit))
                    .sorted()
                    .toList();
            Polynomial below = poles.stream()
                    .map(pole -> Polynomial.X.subtract(Polynomial.constant(pole)))
                    .reduce(Polynomial.ONE, Polynomial::multiply);

            List<Residues.Part> parts = new Residues(Polynomial.ONE, new PreciseRoots(below, Boundary.IMAGINARY_AXIS))
                    .parts(0).stream()
                            .sorted(Comparator.comparing(part -> part.pole().exactReal()))
                            .toList();

            assertEquals(poles.size(), parts.size());
            IntStream.range(0, poles.size()).forEach(i -> {
                BigComplex residue = parts.get(i).coefficients().get(0);
                Rational error = residue.exactReal()
                        .multiply(below.derivative().valueAt(poles.get(i)))
                        .subtract(Rational.ONE);
                assertTrue(Math.abs(error.doubleValue()) < 1e-16, poles.toString());
            });
        }
    }
}
