package org.loopwright.analysis.stability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.plot.Region;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Remark;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.analysis.stability.range.StableRanges;

class StabilityAnalysisTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Y = 1/s^2*R                                  | unstable
            a = 1/s*R; Y = 1/s*a                         | unstable
            a = 1/s*R; b = 2/s*R; Y = a + b              | marginal
            a = 1/(s^2+2)*R; b = s/(s^2+2)*R; Y = a + b  | marginal
            a = 1/(s^2+2)*R; Y = s/(s^2+2)*a             | unstable
            Y = ss([0 1;0 0],[1;0],[1 0],0)*R            | unstable
            Y = ss([-1 0;0 1],[1;0],[1 0],0)*R           | unstable
            Y = 5*R                                      | stable
            Y = K/(s+1)*R                                | stable
            Y = (1-exp(-s))/s*R                          | stable
            Y = exp(-s)/s*R                              | marginal
            Y = 1.5*exp(-s)/s*(R - Y)                    | stable
            Y = 1.6*exp(-s)/s*(R - Y)                    | unstable
            Y = 2*exp(-s)*(R - Y)                        | unstable
            Y = 1/((s+sqrt(2))*(s^2+sqrt(2)))*R          | marginal
            sample 1; Y = 1/(z+1)*R                      | marginal
            sample 1; Y = 1/(z-1)^2*R                    | unstable
            sample T; Y = 1/((z-1)*(z-exp(-1)))*R        | marginal
            """)
    void judgesTheDiagram(String equations, String verdict) {
        assertEquals(
                verdict,
                Systems.run("stability", Systems.equations(equations.replace("; ", "\n")))
                        .json()
                        .get("verdict"));
    }

    @Test
    void saysSoWhereItCannotDecide() {
        Result result = Systems.run("stability", Systems.loop("exp(-s)*(s+2)/(s+1)"));
        assertEquals(Verdict.Tone.UNKNOWN, result.verdict().orElseThrow().tone());
        assertEquals(null, result.json().get("verdict"));
    }

    @Test
    void listsZerosAndWhetherThePhaseIsMinimal() {
        Result result = Systems.run("stability", Systems.equations("a = (s-1)/(s+2)*R\nY = K*(s+2)/(s+3)^2*a"));
        assertArrayEquals(new double[] {-2, 0, -3, 0, -3, 0}, Systems.numbers(result, "poles"));
        assertArrayEquals(new double[] {-2, 0}, Systems.numbers(result, "hiddenModes"));
        assertArrayEquals(new double[] {1, 0}, Systems.numbers(result, "zeros"));
        assertEquals(false, result.json().get("minimumPhase"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            K/(s*(s+1)*(s+2))                            | 0 6                      | 0 1.41421356237
            K*(s^2+2*s+4)/(s*(s+4)*(s+6)*(s^2+1.4*s+1))  | 0 15.6106213644 67.5126004987 163.556778137 | 0 1.21303176262 2.15090036165 3.75528714976
            1/(K*s^2+s+1)                                | 0 Infinity               | Infinity
            K/(s+1)^20                                   | -1 1.28115435936         | 0 0.158384440325
            K*exp(-s)/s                                  | 0 1.57079632679          | 0 1.57079632679
            K*exp(-s)/(s+1)                              | -1 2.26182633411         | 0 2.02875783811
            2*exp(-K*s)/(s+1)                            | 0 1.20919957616          | NaN 1.73205080757
            sqrt(K)/(s*(s+1)*(s+2))                      | 0 36                     | NaN 1.41421356237
            10*(1-exp(-K))/(z-exp(-K)); sample K         | 0 0.200670695462         | NaN 15.6554630264
            K*exp(-s/2)*(1-exp(-s))/(s^2*(s+1))          | 0 1.17068672770          | 0 0.860333589019
            K*exp(-s)*(s+2)/(s+1)                        | -0.5 0.868692673591      | 0 2.86814960057
            K*exp(-s)                                    | -1 1                     | 0 3.14159265359
            K*(1-exp(-2*s))/s^2                          | 0 1.23370055014          | 0 1.57079632679
            K/(z-0.5); sample 0.1                        | -0.5 1.5                 | 0 31.4159265359
            """)
    void findsEveryRangeWithItsFrequencies(String loop, String limits, String frequencies) {
        Result result = Systems.run("stability", Systems.loop(loop.replace("; ", "\n")), "range", "K");
        assertArrayEquals(parse(limits), Systems.numbers(result, "ranges"), 1e-8);
        double[] found = ((List<?>) result.json().get("limits"))
                .stream()
                        .mapToDouble(limit -> (Double) ((Json) limit).get("frequency"))
                        .toArray();
        assertArrayEquals(parse(frequencies), found, 1e-8);
    }

    @Test
    void findsANarrowRangeThatNoApproximantShows() {
        double[] range = Systems.numbers(
                Systems.run("stability", Systems.loop("K*exp(-10*s)/(s^2+0.02*s+25)"), "range", "K"), "ranges");
        assertEquals(2, range.length);
        for (double limit : range) {
            for (double factor : new double[] {0.999, 1.001}) {
                Study study = Systems.loop("(" + limit * factor + ")*exp(-10*s)/(s^2+0.02*s+25)");
                assertEquals(factor < 1, study.numeric().poleCount().isStable());
            }
        }
    }

    @Test
    void limitsAreExactWhereTheyCanBe() {
        assertEquals(
                Optional.of(RationalFunction.parse("8/9")),
                StableRanges.of(RationalFunction.parse("s^4+3s^3+3s^2+s+k"), "k", TimeBase.CONTINUOUS)
                        .get(0)
                        .high()
                        .exact());
        assertEquals(
                Optional.of(RationalFunction.parse("(sqrt(41)-1)/2")),
                StableRanges.of(RationalFunction.parse("s(s+1)(s+a)+10"), "a", TimeBase.CONTINUOUS)
                        .get(0)
                        .low()
                        .exact());
        assertEquals(List.of(), StableRanges.of(RationalFunction.parse("s^3+s+K"), "K", TimeBase.CONTINUOUS));
    }

    @Test
    void aTypedPolynomialKeepsItsScale() {
        Result result = Systems.run(
                "stability", Systems.equations("Y = 1/(2s^2+4s+K)*R\nparam K = 6"), "polynomial", "2s^2+4s+K");
        assertEquals(
                "[2, 4, 6]",
                ((Json) result.json().get("routh")).get("firstColumn").toString());
    }

    @Test
    void twoSymbolsGetInequalitiesAndARegion() {
        Result result = Systems.run(
                "stability", Systems.loop("K/(s*(s+1)*(s+a))\nparam K = 1\nparam a = 2"), "range", "K", "against", "a");
        assertEquals("[K, 1 + a, a - K + a^2]", result.json().get("conditions").toString());
        Region region = Systems.layers(result.plots().get(0), Region.class).get(0);
        assertTrue(region.x().length > 100);
        for (int i = 0; i < region.x().length - 1; i++) {
            double a = region.x()[i];
            assertTrue(a > 0 && (region.y()[i] == 0 || Math.abs(region.y()[i] - a - a * a) < 1e-4), "at a = " + a);
        }
    }

    @Test
    void aSampledPolynomialGetsAllThreeSidesOfItsTriangle() {
        Result result = Systems.run("stability", Systems.equations("sample 1\nY = 1/(z^2+a*z+b)*R"));
        assertEquals(
                "[1 + a + b, 1 - a + b, 1 - b]", result.json().get("conditions").toString());
    }

    @Test
    void namesWhatIsMissing() {
        assertEquals(
                List.of("G", "H"),
                assertThrows(
                                MissingValueException.class,
                                () -> Systems.run("stability", Systems.equations("Y = G*(R - H*Y)")))
                        .symbols());
        assertThrows(InputException.class, () -> Systems.run("stability", Systems.loop("K/s"), "range", "Q"));
        assertTrue(Systems.run("stability", Systems.loop("K/s")).parts().stream()
                .anyMatch(part -> part instanceof Remark remark && remark.text().contains("--set K=")));
    }

    private static double[] parse(String numbers) {
        return Arrays.stream(numbers.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
