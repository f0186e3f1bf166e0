package org.loopwright.analysis.stability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.analysis.Study;

class DelayRangeTest {
    private static double[] ranges(Study study) {
        return Systems.numbers(Systems.run("stability", study, "range", "T", "pade", "1"), "ranges");
    }

    private static boolean isStable(Study study, double delay) {
        return study.assigning("T", Double.toString(delay))
                .numeric()
                .poleCount()
                .isStable();
    }

    /** The gain is 1 at ω² = 1/2 and 3/2, where the loop is real. */
    @Test
    void aDelayCanStabiliseAnOscillator() {
        assertArrayEquals(
                new double[] {Math.PI / Math.sqrt(0.5), 2 * Math.PI / Math.sqrt(1.5)},
                ranges(Systems.loop("0.5exp(-T*s)/(s^2+1)")),
                1e-12);
    }

    @Test
    void theParameterNeedNotBeTheWholeDelay() {
        assertArrayEquals(new double[] {-0.5, Math.PI / 4 - 0.5}, ranges(Systems.loop("exp(-(2T+1)*s)/s")), 1e-12);
        assertArrayEquals(new double[] {1 - Math.PI / 2, 1}, ranges(Systems.loop("exp(-(1-T)*s)/s")), 1e-12);
    }

    /** Against the argument principle, at delays far beyond the reach of any approximant. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.11exp(-T*s)/(s^2+0.1s+1)",
                "0.2exp(-T*s)/(s^2+0.1s+1)",
                "-0.5exp(-T*s)/(s^2+1)",
                "0.5exp(-T*s)/(s+1)",
                "2exp(-T*s)/(s-1)",
                "exp(-T*s)/s^2",
                "4exp(-T*s)/(s+4-4exp(-2s))"
            })
    void everyWindowOfStabilityIsFound(String gain) {
        Study study = Systems.loop(gain);
        double[] limits = ranges(study);
        for (double delay = 0.05; delay < 200; delay *= 1.7) {
            double tried = delay;
            assertEquals(
                    isStable(study, delay),
                    Arrays.stream(limits).filter(limit -> limit < tried).count() % 2 == 1,
                    "T = " + delay);
        }
    }

    /** The approximant is stable for all long delays. The true system has windows, until the lag keeps its gain below 1. */
    @Test
    void aSearchDoesNotTrustAnEndlessRange() {
        Study study = Systems.loop("0.11exp(-T*s)/(s^2+0.1s+1)/(T s/1000+1)");
        double[] limits = ranges(study);
        assertTrue(limits[limits.length - 2] > 100);
        for (double delay = 0.05; delay < 150; delay += 1.9) {
            double tried = delay;
            assertEquals(
                    isStable(study, delay),
                    Arrays.stream(limits).filter(limit -> limit < tried).count() % 2 == 1,
                    "T = " + delay);
        }
        assertTrue(isStable(study, 1000) && Double.isInfinite(limits[limits.length - 1]));
    }
}
