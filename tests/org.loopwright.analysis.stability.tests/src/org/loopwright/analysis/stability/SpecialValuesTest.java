package org.loopwright.analysis.stability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Result;

/** Values at which a pole cancels within a block. */
class SpecialValuesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            K/(s-1)                 | 0 | unstable | 1
            (s-K)/(s-1)             | 1 | unstable | 1
            (s+K)/(s+1)             | 1 | stable   | 1
            K/(s*(s+1)*(s+2))       | 0 | marginal | 3
            K/s^2                   | 0 | unstable | 2
            K*exp(-s)/(s-1)         | 0 | unstable | 1
            K*(1-exp(-s))/s         | 0 | stable   | 0
            1/(s+1) + K/(s-1)       | 0 | unstable | 1
            2 + K/s                 | 0 | stable   | 0
            1/(K*s+1)               | 0 | stable   | 0
            1/(s+1)^K               | 2 | stable   | 0
            (s-K)/((s-K)*(s+1))     | 1 | stable   | 0
            K*(s-1)/((s-1)*(s+1))   | 2 | stable   | 0
            K/(z-2) & sample 1      | 0 | unstable | 1
            """)
    void blockKeepsThePolesThatItHasNearby(String gain, String value, String verdict, int hidden) {
        Result result =
                Systems.run("stability", Systems.loop(gain.replace('&', '\n')).assigning("K", value));
        assertEquals(verdict, result.json().get("verdict"));
        assertEquals(hidden, ((List<?>) result.json().get("hiddenModes")).size());
    }

    @Test
    void integratorsWithNoGainSideBySideDoNotGrow() {
        Study study = Systems.equations("A = (K/s)*R\nB = (K/s)*R\nC = R/s\nY = A + B + C")
                .assigning("K", "0");
        assertEquals("marginal", Systems.run("stability", study).json().get("verdict"));
    }

    @Test
    void integratorThatIsSwitchedOffIsNamed() {
        Result result = Systems.run("stability", Systems.loop("(2 + K/s)/(s+1)").assigning("K", "0"));
        assertTrue(
                result.assurance().caveats().stream().anyMatch(caveat -> caveat.contains("integrator switched off")));
    }

    @Test
    void verdictAgreesWithTheRangeAtWholeValues() {
        Random random = new Random(4);
        for (int i = 0; i < 20; i++) {
            String gain = "%s*(s+%s)/((s+%d)*(s+%d))"
                    .formatted(
                            i % 2 == 0 ? "K" : "a",
                            i % 2 == 0 ? "a" : "K",
                            2 * random.nextInt(-1, 2) + 1,
                            random.nextInt(1, 3));
            Study study = Systems.loop(gain).assigning("a", random.nextBoolean() ? "1" : "-1");
            double[] ends = Systems.numbers(Systems.run("stability", study, "range", "K"), "ranges");
            for (int k = -2; k <= 2; k++) {
                int value = k;
                boolean inside = IntStream.range(0, ends.length / 2)
                        .anyMatch(j -> ends[2 * j] < value && value < ends[2 * j + 1]);
                assertEquals(
                        inside,
                        study.assigning("K", String.valueOf(k))
                                .numeric()
                                .poleCount()
                                .isStable(),
                        gain + " at " + k);
            }
        }
    }
}
