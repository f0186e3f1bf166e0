package org.loopwright.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RationalFunctionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (s+0.1+0.2)/(s+0.3)                | 1
            (1/(s+1))/(1+1/(s+1))              | 1/(s + 2)
            (x+y)(x-y)(K+s)/((x+y)(K+s)(s+2))  | (x - y)/(s + 2)
            G/(1+G H)                          | G/(1 + G*H)
            -1/(a+b-1)                         | 1/(1 - a - b)
            -(s+1)/(s+2)                       | -(s + 1)/(s + 2)
            G10 G2 + G1                        | G1 + G2*G10
            s^2 + K s - 6s - a - b             | s^2 + (K - 6)*s - a - b
            1/(s^2+0.5s+1)                     | 1/(s^2 + 0.5*s + 1)
            1/(10s+1)                          | 1/(10*s + 1)
            1/(s+0.5)                          | 1/(s + 0.5)
            1/(2z-1)                           | 0.5/(z - 0.5)
            1/(0.3s+1)                         | 1/(0.3*s + 1)
            1/(3s+7)                           | 1/(3*s + 7)
            1/(5.684s^2+22.079728s+3.3)        | 1/(5.684*s^2 + 22.079728*s + 3.3)
            (6-K)/3                            | 2 - K/3
            1/1024 + 0.000000001s              | 1e-9*s + 1/1024
            (Kp+Ki/s)*2.25/(s+0.12)            | (2.25*Kp*s + 2.25*Ki)/(s^2 + 0.12*s)
            exp(-s)*exp(-s)                    | exp(-2*s)
            exp(-s)^2/exp(-2s)                 | 1
            (1-exp(-2s))/(1-exp(-s))           | 1 + exp(-s)
            exp(-0.3s)exp(-0.7s) - exp(-s)     | 0
            (exp(-0.123456789s)+1)(exp(-0.876543211s)+1) - exp(-s) | 1 + exp(-0.123456789*s) + exp(-0.876543211*s)
            (s+1) exp(-T1 s) exp(-T2 s)        | (s + 1)*exp(-(T1 + T2)*s)
            exp(-(a+b)s)/exp(-a s)             | exp(-b*s)
            1/(1+s/(pi e^(-0.25s)))            | pi*exp(-0.25*s)/(s + pi*exp(-0.25*s))
            1/(z-exp(0.1))                     | 1/(z - exp(0.1))
            exp(-0.001)^1000                   | exp(-1)
            sqrt(2)^2                          | 2
            sqrt(2)sqrt(3) - sqrt(6)           | 0
            1/(1+sqrt(2))                      | sqrt(2) - 1
            sqrt(0.75)                         | 0.5*sqrt(3)
            (s^2-2)/(s+sqrt(2))                | s - sqrt(2)
            1/(s^2+sqrt(2)s+1)                 | 1/(s^2 + sqrt(2)*s + 1)
            (s^2-6K^2)/(s+sqrt(6)K)            | s - sqrt(6)*K
            (2-exp(-2s))/(sqrt(2)s-s exp(-s))  | (sqrt(2) + exp(-s))/s
            sqrt(k/m)^2                        | k/m
            cos(pi/3) + sin(pi)                | 0.5
            K relay(1)                         | K*relay(1)
            """)
    void printsInLowestTermsAsATextbookDoes(String typed, String printed) {
        assertEquals(printed, RationalFunction.parse(typed).toExplicitText());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/(s-s)        | (s-s)      | Division by zero
            2+sqrt(s)      | sqrt(s)    | root of s
            s^0.3          | s^0.3      | whole number
            exp(-s^2)      | exp(-s^2)  | delay
            2^s            | 2^s        | delay
            sqrt(1-pi)     | sqrt(1-pi) | negative
            tf([1 s],[1])  | s          | cannot depend on s
            zpk([],[2j],1) | [2j]       | conjugate
            ss([1 2],1,1,0) | ss([1 2],1,1,0) | A must be square
            """)
    void namesThePartThatHasNoValue(String typed, String part, String cause) {
        ExpressionException fault = assertThrows(ExpressionException.class, () -> RationalFunction.parse(typed));
        assertEquals(part, fault.span().in(typed));
        assertTrue(fault.getMessage().contains(cause), fault.getMessage());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"s^10001", "(s^200)^200", "(s+1)^10000", "(a+b+c+d+e+f+g+h)^100", "(9^9999)^9999", "s^1e100"})
    void refusesWhatIsTooLarge(String typed) {
        assertTrue(assertThrows(LimitException.class, () -> RationalFunction.parse(typed))
                .getMessage()
                .contains("the limit is"));
    }

    @Test
    void substitutesAllAtOnceAndInsideDelays() {
        RationalFunction swapped = RationalFunction.parse("a/(b s + 1)")
                .substitute(Map.of("a", RationalFunction.parse("b"), "b", RationalFunction.parse("a")));
        assertEquals(RationalFunction.parse("b/(a s + 1)"), swapped);
        assertEquals(
                RationalFunction.parse("2exp(-s)"),
                RationalFunction.parse("exp(-T s)^2 + exp(-s)").substitute("T", RationalFunction.parse("0.5")));
        assertEquals(
                RationalFunction.ONE, RationalFunction.parse("exp(-2s)/(s+1)").substitute("s", RationalFunction.ZERO));
        assertEquals(
                RationalFunction.parse("(z+1)/(21z-19)"),
                RationalFunction.parse("1/(s+1)").substitute("s", RationalFunction.parse("20(z-1)/(z+1)")));
        assertThrows(InputException.class, () -> RationalFunction.parse("1/K").substitute("K", RationalFunction.ZERO));
    }

    @Test
    void splitsByPowerAndByDelay() {
        assertEquals(
                "[K, 0, 0.5*a]",
                RationalFunction.parse("a s^2/2 + K").coefficients("s").toString());
        assertEquals(
                "{0=s, 0.5=2, T=K*s}",
                RationalFunction.parse("s + K s exp(-T s) + 2exp(-s/2)")
                        .byDelay()
                        .toString());
        assertEquals(
                RationalFunction.parse("s + sqrt(2)"),
                RationalFunction.parse("3s^2 - 6").gcd(RationalFunction.parse("(s + sqrt(2))^2"), "s"));
    }

    @Test
    void factorsMonomialsToo() {
        Factorization factors = Factorization.of(RationalFunction.parse("4pi^2 (K^2 - 1)/(s^3 a + s^2 a^2)"));
        assertEquals(
                "{a=-1, pi=2, s=-2, 1 + K=1, 1 - K=1, s + a=-1}",
                factors.powers().toString());
        assertEquals(Rational.of(-4), factors.constant());
    }

    @Test
    void constantsAreRightToTheLastPlace() {
        assertEquals(Math.PI, RationalFunction.parse("pi").doubleValue());
        assertEquals(1e-20, RationalFunction.parse("1 - exp(-1e-20)").doubleValue());
        assertEquals(0.7079457843841379, RationalFunction.parse("10^(-3/20)").doubleValue(), 2e-16);
        assertEquals(Math.exp(-300), RationalFunction.parse("exp(-300)").doubleValue(), Math.ulp(Math.exp(-300)));
        assertEquals(Math.cos(100), RationalFunction.parse("cos(100)").doubleValue(), 2e-16);
        assertEquals(
                "No value is given for a, K.",
                assertThrows(InputException.class, RationalFunction.parse("K + a")::doubleValue)
                        .getMessage());
    }

    @Test
    void aLargeResultPrintsAndParsesBack() {
        RationalFunction large = RationalFunction.parse(
                IntStream.rangeClosed(1, 15).mapToObj(i -> "(1 + G" + i + ")").collect(Collectors.joining()));
        assertEquals((1 << 15) + 1, large.termCount());
        assertEquals(large, RationalFunction.parse(large.toExplicitText()));
        assertTrue(large.toLatex().startsWith("1 + G_{1} + G_{2} + "));
    }

    @Test
    void aLongInputNeedsNoDeepStack() {
        assertEquals(RationalFunction.of(50_001), RationalFunction.parse("1" + "+1".repeat(50_000)));
        assertEquals(RationalFunction.ONE, RationalFunction.parse("1" + "*2/2".repeat(20_000)));
        assertEquals(RationalFunction.of(2), RationalFunction.parse("-".repeat(100_000) + "2"));
        assertEquals(
                RationalFunction.parse("s + 200"),
                RationalFunction.parse("(1+".repeat(Limits.NESTING) + "s" + ")".repeat(Limits.NESTING)));
    }

    @Test
    void anInterruptStopsAnExpansion() {
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> RationalFunction.parse("(a+b+c)^50"));
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aPowerInSeveralSymbolsHasEveryTerm() {
        RationalFunction power = RationalFunction.parse("(a+b+c+d)^20");
        assertEquals(RationalFunction.parse("((a+b+c+d)^2)^5*((a+b+c+d)^5)^2"), power);
        assertEquals(23 * 22 * 21 / 6 + 1, power.termCount());
    }

    /** Rings fails on this one for about one in ten of its random choices. */
    @Test
    void factoringSurvivesAnUnluckyChoice() {
        RationalFunction polynomial =
                RationalFunction.parse("(s + a*k*(0.1s+0.0015))*(s + d*k*(0.1s+0.0015)) - b*c*k^2*(0.1s+0.0015)^2");
        for (int i = 0; i < 40; i++) {
            assertEquals(polynomial, Factorization.of(polynomial).toExpression().toRationalFunction());
        }
    }
}
