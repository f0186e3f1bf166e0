package org.loopwright.analysis.stability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.GainMargin;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.stability.criteria.Conditions;
import org.loopwright.analysis.stability.criteria.Hurwitz;
import org.loopwright.analysis.stability.criteria.JuryTable;
import org.loopwright.analysis.stability.criteria.RouthArray;
import org.loopwright.analysis.stability.plane.HalfPlaneForm;
import org.loopwright.analysis.stability.range.Interval;
import org.loopwright.analysis.stability.range.StableRanges;

class AgreementPropertyTest {
    private final Random random = new Random(1);

    @Test
    void routhTheRootsAndNyquistCountAlike() {
        int onAxis = 0;
        int repeated = 0;
        for (int i = 0; i < 120; i++) {
            RationalFunction closed = Systems.awkwardPolynomial(random, 1 + random.nextInt(3));
            RationalFunction open =
                    Systems.smallPolynomial(random, closed.numeratorDegree("s")).toRationalFunction("s");
            RationalFunction loop = closed.divide(open).subtract(RationalFunction.ONE);
            if (loop.denominatorDegree("s") == closed.numeratorDegree("s")) {
                RootCount roots = assertRouthCounts(closed);
                Study study = Systems.loop(loop.toExplicitText());
                assertEquals(roots.beyond(), Systems.numbers(Systems.run("nyquist", study), "Z")[0], loop.toText());
                assertEquals(
                        roots.beyond(),
                        Systems.numbers(Systems.run("stability", study), "unstableRoots")[0],
                        loop.toText());
                onAxis += Math.min(1, roots.on());
                repeated += Polynomial.of(closed, "s").squareFreePart().degree() < closed.numeratorDegree("s") ? 1 : 0;
            }
        }
        assertTrue(onAxis > 20 && repeated > 10, onAxis + " on the axis, " + repeated + " repeated");
    }

    @Test
    void routhCountsRightThroughBothSpecialCases() {
        for (int i = 0; i < 300; i++) {
            RationalFunction small =
                    Systems.smallPolynomial(random, 2 + random.nextInt(7)).toRationalFunction("s");
            assertRouthCounts(i % 2 == 0 ? small : small.multiply(Systems.awkwardPolynomial(random, 1)));
        }
        assertEquals(
                new RootCount(2, 2, 2, false),
                assertRouthCounts(RationalFunction.parse("s^6+s^5+3s^4+3s^3+3s^2+2s+1")));
    }

    @Test
    void hurwitzDeterminantsAreTheMinorsOfTheirMatrix() {
        for (int i = 0; i < 40; i++) {
            List<RationalFunction> coefficients = Systems.smallPolynomial(random, 3)
                    .toRationalFunction("s")
                    .multiply(RationalFunction.parse("2s+a"))
                    .coefficients("s");
            List<RationalFunction> determinants = Hurwitz.determinants(
                    coefficients, RouthArray.of(coefficients, "s").orElseThrow());
            RationalFunction second = coefficients
                    .get(3)
                    .multiply(coefficients.get(2))
                    .subtract(coefficients.get(4).multiply(coefficients.get(1)));
            RationalFunction third = second.multiply(coefficients.get(1))
                    .subtract(coefficients.get(3).pow(2).multiply(coefficients.get(0)));
            assertEquals(
                    List.of(coefficients.get(3), second, third, third.multiply(coefficients.get(0))), determinants);
        }
    }

    @Test
    void juryAndTheBilinearRouthArrayCountAsTheRootsDo() {
        for (int i = 0; i < 200; i++) {
            int degree = 1 + random.nextInt(6);
            Polynomial polynomial = Systems.smallPolynomial(random, degree)
                    .add(Polynomial.X.pow(degree).multiply(Rational.of(i % 4)));
            RootCount roots = polynomial.countRoots(Boundary.UNIT_CIRCLE);
            List<RationalFunction> coefficients =
                    polynomial.toRationalFunction("z").coefficients("z");
            JuryTable table = JuryTable.of(coefficients).orElseThrow();
            assertTrue(
                    table.isRegular()
                            ? table.rootsOutside().getAsInt() == roots.beyond() && roots.on() == 0
                            : !roots.isStable(),
                    polynomial.toString());
            List<RationalFunction> mapped = HalfPlaneForm.of(coefficients, TimeBase.ofPeriod(1));
            if (!mapped.get(degree).isZero()) {
                assertEquals(
                        roots.beyond(),
                        RouthArray.of(mapped, "w").orElseThrow().signChanges(0).getAsInt());
            }
        }
    }

    @Test
    void aLoopScaledByEachGainMarginHasAPoleOnTheBoundary() {
        int margins = 0;
        for (int i = 0; i < 100; i++) {
            TimeBase time = TimeBase.ofPeriod(i % 2 * 0.5);
            Polynomial above = Systems.smallPolynomial(random, random.nextInt(3));
            Polynomial below =
                    Systems.smallPolynomial(random, 3 + random.nextInt(3)).add(Polynomial.constant(Rational.of(1, 7)));
            RationalFunction loop =
                    above.toRationalFunction(time.variable()).divide(below.toRationalFunction(time.variable()));
            for (GainMargin margin :
                    Margins.of(FrequencyResponse.of(loop, time.period())).gain()) {
                double angle = margin.frequency() * time.period();
                double re = time.sampleTime().isPresent() ? Math.cos(angle) : 0;
                double im = time.sampleTime().isPresent() ? Math.sin(angle) : margin.frequency();
                List<Root> poles =
                        below.add(above.multiply(Rational.of(margin.factor()))).roots();
                assertTrue(
                        poles.stream().anyMatch(pole -> Math.hypot(pole.re() - re, pole.im() - im) < 1e-4),
                        loop.toText());
                margins++;
            }
        }
        assertTrue(margins > 50, "only " + margins);
    }

    @Test
    void rangesAndInequalitiesHoldJustTheStableValues() {
        int stable = 0;
        for (int i = 0; i < 100; i++) {
            TimeBase time = TimeBase.ofPeriod(i % 2);
            int degree = i % 10 < 8 ? 1 + random.nextInt(5) : 17;
            RationalFunction x = RationalFunction.symbol(time.variable());
            RationalFunction polynomial = x.add(
                            RationalFunction.parse(time.sampleTime().isPresent() ? "0.2" : "1"))
                    .pow(degree)
                    .add(RationalFunction.parse("p+0.1")
                            .multiply(Systems.smallPolynomial(random, random.nextInt(degree + 1))
                                    .toRationalFunction(time.variable())))
                    .add(RationalFunction.parse(degree < 17 && i % 3 == 0 ? "p^2/3" : "0")
                            .multiply(x));
            List<Interval> ranges = StableRanges.of(polynomial, "p", time);
            Optional<Conditions> conditions = degree > 3
                    ? Optional.empty()
                    : RouthArray.of(HalfPlaneForm.of(polynomial.coefficients(time.variable()), time), "w")
                            .map(array -> Conditions.of(
                                    array,
                                    polynomial
                                            .coefficients(time.variable())
                                            .get(polynomial.numeratorDegree(time.variable()))));
            for (int k = 0; k < 12; k++) {
                RationalFunction value = RationalFunction.of(Rational.of(random.nextGaussian() * (k % 2 == 0 ? 0.3 : 4))
                        .round(6));
                double p = value.doubleValue();
                boolean expected = Polynomial.of(polynomial.substitute("p", value), time.variable())
                        .countRoots(time.boundary())
                        .isStable();
                assertEquals(
                        expected,
                        ranges.stream()
                                .anyMatch(range -> range.low().value() < p
                                        && p < range.high().value()),
                        polynomial + " at " + p);
                Predicate<RationalFunction> holds =
                        condition -> condition.substitute("p", value).doubleValue() > 0;
                conditions
                        .filter(all -> all.assumed().stream().allMatch(holds))
                        .ifPresent(all -> assertEquals(
                                expected,
                                all.possible() && all.positive().stream().allMatch(holds),
                                polynomial + " at " + p));
                stable += expected ? 1 : 0;
            }
        }
        assertTrue(stable > 200 && stable < 1000, "stable " + stable);
    }

    private static RootCount assertRouthCounts(RationalFunction polynomial) {
        RootCount roots = Polynomial.of(polynomial, "s").countRoots(Boundary.IMAGINARY_AXIS);
        RouthArray array = RouthArray.of(polynomial.coefficients("s"), "s").orElseThrow();
        assertEquals(roots.beyond(), array.signChanges(0).getAsInt(), polynomial.toText());
        assertEquals(roots.on(), array.rootsOnAxis().getAsInt(), polynomial.toText());
        return roots;
    }
}
