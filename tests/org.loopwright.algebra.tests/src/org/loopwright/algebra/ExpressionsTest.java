package org.loopwright.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExpressionsTest {
    @Test
    void buildsGainsUnexpanded() {
        Expression forward = Expressions.multiply(Expression.parse("G1"), Expression.parse("(G2)"));
        Expression loop = Expressions.multiply(forward, Expression.parse("-H"));
        Expression closed = Expressions.divide(forward, Expressions.subtract(Expressions.ONE, loop));
        assertEquals("G1*G2/(1 + G1*G2*H)", closed.toExplicitText());
    }

    @Test
    void dropsOnesAndZerosAndKeepsOneFractionBar() {
        assertEquals(
                "a*c/(b*d)",
                Expressions.multiply(Expression.parse("1*a/b"), Expression.parse("c/d"))
                        .toExplicitText());
        assertEquals(
                "b/a",
                Expressions.divide(Expressions.ONE, Expression.parse("a/b")).toExplicitText());
        assertEquals(
                "1 - (a + b)",
                Expressions.subtract(Expressions.ONE, Expression.parse("a+b")).toExplicitText());
        assertEquals(
                "a", Expressions.add(Expressions.ZERO, Expression.parse("--a")).toExplicitText());
    }

    @Test
    void substitutionKeepsPrecedence() {
        Expression result = Expression.parse("1/G - G^2 - G").substitute(Map.of("G", Expression.parse("a+b")));
        assertEquals("1/(a + b) - (a + b)^2 - (a + b)", result.toExplicitText());
    }

    @Test
    void namesSortAsAPersonWouldListThem() {
        List<String> names = new ArrayList<>(List.of("K", "G10", "b", "G2", "g2", "G", "G2a", "A"));
        names.sort(Names.ORDER);
        assertEquals(List.of("A", "b", "G", "G2", "g2", "G2a", "G10", "K"), names);
        assertEquals("G1", Names.normalize("G₁(s)"));
        assertFalse(Names.isName("two words"));
    }

    @Test
    void fractionsRoundToTheNearestDouble() {
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            long above = random.nextInt();
            long below = 1 + random.nextInt(Integer.MAX_VALUE);
            assertEquals((double) above / below, Rational.of(above, below).doubleValue());
            double value = Math.scalb(random.nextGaussian(), random.nextInt(2000) - 1000);
            assertEquals(value, Rational.exactly(value).doubleValue());
            assertEquals(value, Double.parseDouble(Rational.of(value).toString()));
        }
    }
}
