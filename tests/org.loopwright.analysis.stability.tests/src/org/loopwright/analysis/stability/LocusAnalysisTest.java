package org.loopwright.analysis.stability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Handles;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Result;

class LocusAnalysisTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Test
    void findsComplexBreakPointsAndAnglesOfDeparture() {
        Result result = Systems.run("locus", Systems.loop("1/(s*(s+4)*(s^2+4s+20))"));
        double root = Math.sqrt(6);
        assertArrayEquals(
                new double[] {-2, 0, 64, -2, root, 100, -2, -root, 100}, Systems.numbers(result, "breakPoints"), 1e-12);
        assertArrayEquals(new double[] {Math.sqrt(10), 260}, Systems.numbers(result, "crossings"), 1e-12);
        assertArrayEquals(new double[] {-2, 4, 270, -2, -4, 90}, Systems.numbers(result, "departures"), 1e-12);
        assertArrayEquals(new double[] {-4, 0}, Systems.numbers(result, "realAxis"));
    }

    @Test
    void negativeGainTakesTheRestOfTheRealAxis() {
        Result result = Systems.run("locus", Systems.loop("(s+2)/((s+3)*(s^2+2s+2))"), "negative", "true");
        assertArrayEquals(new double[] {-INFINITY, -3, -2, INFINITY}, Systems.numbers(result, "realAxis"));
        assertArrayEquals(new double[] {0, 180}, Systems.numbers(result, "asymptoteAngles"));
        assertArrayEquals(new double[] {0, -3}, Systems.numbers(result, "crossings"));
        assertEquals(360 + 45 - 90 - Math.toDegrees(Math.atan(0.5)), Systems.numbers(result, "departures")[2], 1e-12);
    }

    @Test
    void aSampledLocusCrossesTheUnitCircle() {
        Result result = Systems.run("locus", Systems.loop("1/(z-0.5)\nsample 0.1"));
        assertArrayEquals(new double[] {10 * Math.PI, 1.5}, Systems.numbers(result, "crossings"), 1e-12);
    }

    @Test
    void draggingSetsTheParameterThatScalesTheLoop() {
        Plot plot = Systems.run("locus", Systems.loop("gain/(s*(s+a))\nparam a = 2\nparam gain = 5"))
                .plots()
                .get(0);
        Handles handles = Systems.layers(plot, Handles.class).get(0);
        assertEquals("gain", handles.parameter());
        assertArrayEquals(new double[] {2, -2}, handles.y());
        for (Curve branch : branches(plot)) {
            assertEquals("gain", branch.trace().name());
            int last = branch.x().length - 1;
            assertEquals(1, (1 + Math.pow(branch.y()[last], 2)) / branch.trace().values()[last], 1e-9);
        }
    }

    @Test
    void theClosedLoopPolesAreInSightUnlessTheyAreFarOut() {
        Plot near = Systems.run("locus", Systems.loop("4/(s*(s+1))")).plots().get(0);
        assertTrue(near.panels().get(0).y().max() > Math.sqrt(3.75));
        Plot far = Systems.run("locus", Systems.loop("10000/(s*(s+1))")).plots().get(0);
        assertTrue(far.panels().get(0).y().max() < 1);
    }

    @Test
    void cancelledPolesStayFixed() {
        Result result =
                Systems.run("locus", Systems.equations("U = (s+1)/s*(R - Y)\nY = K/((s+1)*(s+2))*U"), "vary", "K");
        assertArrayEquals(new double[] {-1, 0}, Systems.numbers(result, "fixedPoles"));
        assertArrayEquals(new double[] {-1, 0, 1}, Systems.numbers(result, "breakPoints"));
    }

    @Test
    void refusesAParameterThatIsNotLinear() {
        InputException fault =
                assertThrows(InputException.class, () -> Systems.run("locus", Systems.loop("1/(s+a)^2"), "vary", "a"));
        assertTrue(fault.getMessage().contains("linearly"));
    }

    @Test
    void branchesAreUnbrokenAndHoldEveryRoot() {
        Random random = new Random(1);
        for (int i = 0; i < 40; i++) {
            RationalFunction loop = Systems.smallPolynomial(random, random.nextInt(4))
                    .toRationalFunction("s")
                    .divide(Systems.awkwardPolynomial(random, 2));
            Polynomial a = Polynomial.of(loop.denominator(), "s");
            Polynomial b = Polynomial.of(loop.numerator(), "s");
            Plot plot = Systems.run(
                            "locus", Systems.loop(loop.toExplicitText()), "negative", String.valueOf(i % 2 == 0))
                    .plots()
                    .get(0);
            List<Curve> branches = branches(plot);
            assertEquals(Math.max(a.degree(), b.degree()), branches.size());
            double width = plot.x().max() - plot.x().min();
            double[] gains = branches.get(0).trace().values();
            for (Curve branch : branches) {
                for (int k = 1; k < branch.x().length; k++) {
                    double jump = Math.hypot(branch.x()[k] - branch.x()[k - 1], branch.y()[k] - branch.y()[k - 1]);
                    assertFalse(
                            Math.hypot(branch.x()[k], branch.y()[k]) < width / 2 && jump > width / 25, loop.toText());
                }
            }
            for (int k = 0; k < gains.length; k += 15) {
                double gain = gains[k];
                for (Root root : a.add(b.multiply(Rational.of(gain))).roots()) {
                    assertTrue(
                            root.abs() > 1e3 || branches.stream().anyMatch(branch -> passes(branch, gain, root)),
                            loop + " at " + gain);
                }
            }
        }
    }

    @Test
    void aGainWithNoValueIsVariedWithoutBeingAskedFor() {
        assertArrayEquals(
                new double[] {Math.sqrt(2), 3},
                Systems.numbers(Systems.run("locus", Systems.loop("2K/(s(s+1)(s+2))")), "crossings"),
                1e-12);
        assertThrows(MissingValueException.class, () -> Systems.run("locus", Systems.loop("1/(s(s+a))")));
    }

    private static boolean passes(Curve branch, double gain, Root root) {
        return IntStream.range(0, branch.x().length)
                .anyMatch(k -> branch.trace().values()[k] == gain
                        && Math.hypot(branch.x()[k] - root.re(), branch.y()[k] - root.im()) < 1e-3 * (1 + root.abs()));
    }

    private static List<Curve> branches(Plot plot) {
        return Systems.layers(plot, Curve.class).stream()
                .filter(curve -> curve.name().equals("Locus"))
                .toList();
    }
}
