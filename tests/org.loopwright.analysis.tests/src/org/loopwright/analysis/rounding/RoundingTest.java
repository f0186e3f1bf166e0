package org.loopwright.analysis.rounding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Text;

class RoundingTest {

    /** A fraction of some 300 digits that is close to 1. */
    private static final String LONG = "(1+1/7^350)";

    @Test
    void hundredsOfDigitsBecomeShortDecimalsWithTheSamePolesAndGainAtRest() {
        Random random = new Random(4);
        for (int trial = 0; trial < 12; trial++) {
            String step =
                    (1 + random.nextInt(9)) + "e-" + (1 + trial % 4) + "*" + LONG + "/" + (11 + random.nextInt(9));
            RationalFunction open = RationalFunction.parse("(z+0.97*" + LONG + ")*(" + step + ")^3*"
                    + (1 + random.nextInt(6)) + "/((z-1)*(z-1+" + step + ")*(z-1+2*" + step + "))");
            RationalFunction closed = open.divide(open.add(RationalFunction.ONE));
            for (RationalFunction exact : List.of(open, closed)) {
                Expression printed = Expression.parse(Text.of(exact).plain());
                assertTrue(LongNumbers.longestIn(printed) < 30, printed.toText());
                assertEquals(poles(exact), poles(printed.toRationalFunction()), printed.toText());
            }
            assertEquals(
                    RationalFunction.ONE,
                    RationalFunction.parse(Text.of(closed).plain()).substitute("z", RationalFunction.ONE));
        }
    }

    @Test
    void repeatedRootsOnTheCircleStayOnIt() {
        RationalFunction exact =
                RationalFunction.parse("1/((z-1)^2*(z+1)*(z^2-" + LONG + "*z/3+1)^2*(z-" + LONG + "/3))");
        RationalFunction printed = RationalFunction.parse(Text.of(exact).plain());
        assertNotEquals(exact, printed);
        assertEquals(new RootCount(1, 7, 0, true), poles(printed));
    }

    @Test
    void anOpenGainKeepsTheIntegratorOfItsLoop() {
        RationalFunction exact = RationalFunction.parse("K*" + LONG + "/((z-1)*(z-" + LONG + "/3)+K*" + LONG + ")");
        assertEquals("K/(z^2 - 1.33333z + 0.33333 + K)", Text.of(exact).plain());
    }

    @Test
    void jsonShortensFunctionsOfZOnly() {
        assertEquals(
                "{\"f\":\"z + 0.33333333333333333\"}",
                new Json().put("f", RationalFunction.parse("z+" + LONG + "/3")).toString());
        RationalFunction own = RationalFunction.parse("s+" + LONG);
        assertEquals("{\"f\":\"" + own + "\"}", new Json().put("f", own).toString());
    }

    private static RootCount poles(RationalFunction function) {
        return Polynomial.of(function.denominator(), "z").countRoots(Boundary.UNIT_CIRCLE);
    }
}
