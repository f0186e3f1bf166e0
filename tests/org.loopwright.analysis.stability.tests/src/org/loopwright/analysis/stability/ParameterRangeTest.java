package org.loopwright.analysis.stability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.plot.Region;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Result;

/** Ranges of parameters that stand inside functions, in any unit. */
class ParameterRangeTest {
    private static Study study(String loop) {
        return Systems.loop(loop.replace("; ", "\n"));
    }

    private static void assertClose(double expected, double found) {
        assertEquals(expected, found, Double.isFinite(expected) ? 1e-10 * Math.abs(expected) : 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
10*(1-exp(-a*T))/(z-exp(-a*T)); sample T; param a = 5000; param T = 2e-5   | 0 4.013413909243023e-05 | exact
10*(1-exp(-a*T))/(z-exp(-a*T)); sample T; param a = 0.0001; param T = 1000 | 0 2006.7069546215116    | exact
1e12*(1-exp(-T))/(z-exp(-T)); sample T                                     | 0 2e-12                 | exact
1e12*pi*(1-exp(-T))/(z-exp(-T)); sample T                                  | 0 6.366197723675814e-13 | numeric
0.5*(1-exp(-T))/(z-exp(-T)); sample T                                      | 0 Infinity              | exact
10*(1-exp(-1/T))/(z-exp(-1/T)); sample 1                                   | 4.983288654563971 Infinity | exact
10*(1-exp(-1/T))/(z-exp(-1/T)); sample 1/T                                 | 4.983288654563971 Infinity | exact
(1+T)/z; sample T                                                          |                         | exact
10^(T/20)/(s*(s+1)*(s+2))                                                  | -Infinity 15.563025007672874 | exact
sqrt(T)*1e9/(s*(s+1)*(s+2))                                                | 0 3.6e-17               | exact
sqrt(T)*exp(-1e-6*s)/s                                                     | 0 2.4674011002723395e12 | approximated
1e+06*exp(-T*s)/s                                                          | 0 1.5707963267948965e-06 | approximated
1e-06*exp(-T*s)/s                                                          | 0 1.5707963267948965e+06 | approximated
T^2*exp(-1e-9*s)/s                      | -39633.27297606011 0 0 39633.27297606011                    | approximated
T^2*exp(-s)                                                                | -1 1                    | approximated
""")
    void limitsHoldInAnyUnit(String loop, String limits, String certainty) {
        Result result = Systems.run("stability", study(loop), "range", "T");
        double[] expected = limits == null
                ? new double[0]
                : Arrays.stream(limits.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
        double[] found = Systems.numbers(result, "ranges");
        assertEquals(expected.length, found.length, Arrays.toString(found));
        IntStream.range(0, found.length).forEach(i -> assertClose(expected[i], found[i]));
        if (!loop.contains("param T")) {
            assertEquals(certainty, result.json().get("certainty"));
        }
    }

    /** The limit is at z = −1, so at the Nyquist frequency of the sample time there, and not of the present one. */
    @Test
    void theFrequencyAtALimitIsForTheSampleTimeThere() {
        Result result = Systems.run("stability", study("4*T/(z-1); sample T; param T = 0.1"), "range", "T");
        Json limit = (Json) ((List<?>) result.json().get("limits")).get(1);
        assertEquals(0.5, limit.get("value"));
        assertClose(2 * Math.PI, (Double) limit.get("frequency"));
    }

    /** A held a·K/(s(s + a)). The product of its two poles reaches 1 where the constant coefficient does. */
    @ParameterizedTest
    @CsvSource({"1e-7, 1", "1, 1", "1e7, 1", "1, 1e7"})
    void aSearchTakesItsSpanFromTheProblem(double a, double gain) {
        String lag = "exp(-a*T)";
        Result result = Systems.run(
                "stability",
                study("K*((a*T-1+E)*z+1-E-a*T*E)/((z-1)*(z-E)); sample T".replace("E", lag))
                        .assigning("a", Double.toString(a))
                        .assigning("K", Double.toString(gain)),
                "range",
                "T");
        double[] found = Systems.numbers(result, "ranges");
        assertEquals(2, found.length);
        assertEquals(0, found[0]);
        double x = a * found[1];
        double decay = Math.exp(-x);
        double atMinusOne = 2 * (1 + decay) + gain * (2 * (1 - decay) - x * (1 + decay));
        assertEquals(0, gain == 1 ? atMinusOne : gain * x / 2 - 1, gain == 1 ? 1e-10 : 1e-6);
        assertEquals(Certainty.SEARCHED, result.assurance().certainty());
        assertTrue(result.assurance().caveats().get(0).contains("values between"));
    }

    /** The fast lag has settled within one sample, so a pole reaches z = −1 where 3·tanh(T/2) = 3/4. */
    @Test
    void aVeryFastPoleDoesNotEndTheSearch() {
        double[] found = Systems.numbers(
                Systems.run(
                        "stability",
                        study("3*(1-exp(-T))/(z-exp(-T)) + 0.25*(1-exp(-1e6*T))/(z-exp(-1e6*T)); sample T"),
                        "range",
                        "T"),
                "ranges");
        assertArrayEquals(new double[] {0, Math.log(5.0 / 3)}, found, 1e-10);
    }

    @Test
    void endlessWindowsAreListedOnlyAsFarAsTheyWereFollowed() {
        Result result = Systems.run("stability", study("(1-cos(T))/z; sample T"), "range", "T");
        double[] found = Systems.numbers(result, "ranges");
        assertTrue(found.length > 20);
        for (int i = 2; i < found.length; i += 2) {
            assertEquals(Math.PI, found[i + 1] - found[i], 1e-8);
            assertEquals(-1, Math.sin(found[i]), 1e-8);
        }
        assertTrue(result.assurance().caveats().stream().anyMatch(caveat -> caveat.contains("more windows")));
    }

    @Test
    void anEndlessRangeThatWasOnlySearchedSaysSo() {
        Result result = Systems.run("stability", study("atan(T)/(s+2)"), "range", "T");
        assertArrayEquals(
                new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY}, Systems.numbers(result, "ranges"));
        assertEquals(
                2,
                result.assurance().caveats().stream()
                        .filter(caveat -> caveat.contains("not proved"))
                        .count());
    }

    @Test
    void valuesThatCannotBeJudgedAreNamed() {
        Result result = Systems.run("stability", study("T*(exp(-s) + 0.5*exp(-pi*s))"), "range", "T", "pade", "1");
        assertTrue(result.assurance().caveats().stream().anyMatch(caveat -> caveat.contains("could not be counted")));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e12})
    void theStableRegionIsFoundInAnyUnit(double unit) {
        Result result =
                Systems.run("stability", study("(K + a/(" + unit + "*s))/(s+1)^3"), "range", "K", "against", "a");
        double widest = Arrays.stream(Systems.layers(result.plots().get(0), Region.class)
                        .get(0)
                        .x())
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
        assertEquals(2.25, widest / unit, 0.01);
    }
}
