package org.loopwright.analysis.frequency.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Pade;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.result.Result;

class NyquistPropertyTest {
    /** Factors with their degree, and how many of their roots lie right of the axis and on it. */
    private record Factor(String text, int degree, int right, int onAxis) {}

    private static final List<Factor> FACTORS = List.of(
            new Factor("(s+1)", 1, 0, 0),
            new Factor("(s+3)", 1, 0, 0),
            new Factor("(s+2)^2", 2, 0, 0),
            new Factor("(s^2+s+4)", 2, 0, 0),
            new Factor("(s-2)", 1, 1, 0),
            new Factor("(s^2-s+3)", 2, 2, 0),
            new Factor("(s^2-1)", 2, 1, 0),
            new Factor("s", 1, 0, 1),
            new Factor("(s^2+2)", 2, 0, 2),
            new Factor("(s^2+9)", 2, 0, 2));

    @Test
    void nyquistAgreesWithRootsThatAreKnownByConstruction() {
        Random random = new Random(4);
        int drawn = 0;
        for (int i = 0; i < 100; i++) {
            int degree = 2 + random.nextInt(5);
            Factor open = product(random, degree);
            Factor closed = product(random, degree);
            RationalFunction loop = RationalFunction.parse(closed.text() + "/" + open.text() + "-1");
            if (loop.denominatorDegree("s") < degree) {
                continue;
            }
            Study study = Loops.unityFeedback(loop.toExplicitText(), 0);
            Result result = Loops.run("nyquist", study);
            assertEquals(open.right(), Loops.number(result, "P"), loop::toText);
            assertEquals(closed.right(), Loops.number(result, "Z"), loop::toText);
            assertEquals(closed.onAxis(), Loops.number(result, "boundaryPoles"), loop::toText);
            if (closed.onAxis() == 0) {
                assertEquals(closed.right() - open.right(), encirclementsDrawn(result), 1e-6, loop::toText);
                drawn++;
            }
        }
        assertTrue(drawn > 10, "only " + drawn);
    }

    @Test
    void theDrawingOfASampledLoopShowsItsEncirclements() {
        Random random = new Random(5);
        for (int i = 0; i < 40; i++) {
            String loop = Loops.sampled(random);
            Result result = Loops.run("nyquist", Loops.unityFeedback(loop, 0.5));
            assertEquals(Loops.number(result, "N"), encirclementsDrawn(result), 1e-6, loop);
        }
    }

    @Test
    void withDelaysTheCountAgreesWithTheDrawingAndWithAHighOrderPadeApproximant() {
        Random random = new Random(6);
        for (int i = 0; i < 25; i++) {
            String loop = Loops.delayed(random);
            Study study = Loops.unityFeedback(loop, 0);
            Result result = Loops.run("nyquist", study);
            assertEquals(Loops.number(result, "N"), encirclementsDrawn(result), 0.2, loop);
            if (Loops.number(result, "Z") <= 6) {
                Polynomial approximate = Polynomial.of(
                        Pade.replaceDelays(study.numeric().characteristic(), 14).numerator(), "s");
                assertEquals(approximate.countRoots(Boundary.IMAGINARY_AXIS).beyond(), Loops.number(result, "Z"), loop);
            }
        }
    }

    private static Factor product(Random random, int degree) {
        Factor product = new Factor("1", 0, 0, 0);
        while (product.degree() < degree) {
            Factor next = FACTORS.get(random.nextInt(FACTORS.size()));
            if (product.degree() + next.degree() <= degree) {
                product = new Factor(
                        "(" + product.text() + "*" + next.text() + ")",
                        product.degree() + next.degree(),
                        product.right() + next.right(),
                        product.onAxis() + next.onAxis());
            }
        }
        return product;
    }

    /** Counts as a reader does: adds up the clockwise turns round −1 of every line that is drawn. */
    private static double encirclementsDrawn(Result result) {
        double angle = 0;
        for (Layer layer : result.plots().get(0).panels().get(0).layers()) {
            if (layer instanceof Curve curve && curve.style() != Curve.Style.GRID) {
                for (int i = 1; i < curve.x().length; i++) {
                    double turn = new Complex(curve.x()[i] + 1, curve.y()[i])
                            .divide(new Complex(curve.x()[i - 1] + 1, curve.y()[i - 1]))
                            .getArgument();
                    angle -= Double.isNaN(turn) ? 0 : turn;
                }
            }
        }
        return angle / (2 * Math.PI);
    }
}
