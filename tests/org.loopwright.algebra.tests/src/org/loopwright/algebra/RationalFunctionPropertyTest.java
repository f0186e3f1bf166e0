package org.loopwright.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class RationalFunctionPropertyTest {
    private static final int CASES = 150;

    @Test
    void agreesWithDoublesBeforeAndAfterPrinting() {
        Map<String, RationalFunction> point = new HashMap<>();
        RandomExpressions.POINT.forEach((name, value) -> point.put(name, RationalFunction.of(Rational.of(value))));
        point.remove("pi");
        forEachCase(1, (typed, exact) -> {
            double expected = RandomExpressions.value(typed, RandomExpressions.POINT);
            assertClose(expected, exact.substitute(point).doubleValue(), 1e-9, typed);
            assertClose(expected, RandomExpressions.value(exact.toExpression(), RandomExpressions.POINT), 1e-7, typed);
        });
    }

    @Test
    void everyTextParsesBackToTheSameValue() {
        forEachCase(2, (typed, exact) -> {
            for (String text :
                    List.of(exact.toText(), exact.toExplicitText(), typed.toText(), typed.toExplicitText())) {
                assertTrue(RationalFunction.parse(text).subtract(exact).isZero(), text);
            }
            assertTrue(
                    exact.numerator()
                            .subtract(exact.multiply(exact.denominator()))
                            .isZero(),
                    typed.toText());
        });
    }

    @Test
    void aCommonFactorCancels() {
        RationalFunction factor = RationalFunction.parse("s^2*K + G1*s - 3");
        forEachCase(3, (typed, exact) -> {
            RationalFunction padded = exact.numerator()
                    .multiply(factor)
                    .divide(exact.denominator().multiply(factor));
            assertEquals(exact.termCount(), padded.termCount(), typed.toText());
        });
    }

    @Test
    void theDerivativeIsTheSlope() {
        forEachCase(4, (typed, exact) -> {
            for (String name : List.of("s", "K", "T")) {
                Map<String, Double> point = new HashMap<>(RandomExpressions.POINT);
                double slope = RandomExpressions.value(exact.derivative(name).toExpression(), point);
                point.merge(name, 1e-6, Double::sum);
                double after = RandomExpressions.value(typed, point);
                point.merge(name, -2e-6, Double::sum);
                double before = RandomExpressions.value(typed, point);
                assertEquals(
                        (after - before) / 2e-6, slope, 1e-4 * (1 + Math.abs(slope) + Math.abs(after)), typed.toText());
            }
        });
    }

    @Test
    void factorsMultiplyBack() {
        forEachCase(
                5,
                (typed, exact) -> assertTrue(
                        Factorization.of(exact)
                                .toExpression()
                                .toRationalFunction()
                                .subtract(exact)
                                .isZero(),
                        typed.toText()));
    }

    @Test
    void damagedTextEndsInAValueOrAMessage() {
        Random random = new Random(6);
        RandomExpressions source = new RandomExpressions(6);
        List<String> seeds = List.of(
                "ss([0 1;-2 -3],[0;1],[1 0]',0)", "zpk([],[-1+j, -1-j],5)", "G₁(s)·s²/√(0,5+K_{p})", "pid(1,2)");
        String inserts = "()[]{},;^*/-+ .'e0s²₁½√_\n\\\uD835\u0000";
        int refused = 0;
        for (int i = 0; i < 2000; i++) {
            StringBuilder text =
                    new StringBuilder(i % 2 == 0 ? source.next(2) : seeds.get(random.nextInt(seeds.size())));
            for (int edits = random.nextInt(3); edits >= 0 && text.length() > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(2),
                        random.nextBoolean() ? "" : "" + inserts.charAt(random.nextInt(inserts.length())));
            }
            try {
                Expression expression = Expression.parse(text.toString());
                assertFalse(
                        expression.toLatex().isEmpty() || expression.toMathMl().isEmpty());
                assertTrue(
                        RationalFunction.parse(expression.toText())
                                .subtract(expression.toRationalFunction())
                                .isZero(),
                        text.toString());
            } catch (InputException fault) {
                refused++;
                assertTrue(fault.getMessage().length() > 10, text.toString());
                assertTrue(!(fault instanceof ExpressionException placed) || placed.offset() <= 2 * text.length() + 20);
            }
        }
        assertTrue(refused > 500 && refused < 1750, "refused " + refused);
    }

    private static void forEachCase(long seed, BiConsumer<Expression, RationalFunction> check) {
        RandomExpressions source = new RandomExpressions(seed);
        int checked = 0;
        for (int i = 0; i < CASES; i++) {
            Expression typed = Expression.parse(source.next(3));
            RationalFunction exact;
            try {
                exact = typed.toRationalFunction();
            } catch (ExpressionException fault) {
                assertEquals("Division by zero.", fault.getMessage());
                continue;
            }
            check.accept(typed, exact);
            checked++;
        }
        assertTrue(checked > CASES * 0.9);
    }

    private static void assertClose(double expected, double actual, double tolerance, Expression typed) {
        assertEquals(expected, actual, tolerance * (1 + Math.abs(expected)), typed.toText());
    }
}
