package org.loopwright.analysis.nonlinear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.loopwright.analysis.result.Json;

/** Simulations of seeded loops with two elements, with and without a delay, against Euler's method. */
class FixedStepTest {
    private static final int SECONDS = 8;
    private static final int STEPS = 25_000;

    static IntStream seeds() {
        return IntStream.range(0, 6 * RandomLoop.KINDS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithSmallFixedSteps(int seed) {
        RandomLoop loop = RandomLoop.of(seed);
        List<Json> points = Runs.list(
                Runs.run(
                        "simulate",
                        Runs.equations(loop.equations("1")),
                        "input",
                        loop.input("1"),
                        "until",
                        "8",
                        "at",
                        "0,1,2,3,4,5,6,7,8"),
                "points");
        double[] coarse = loop.byFixedSteps(SECONDS, STEPS);
        double[] fine = loop.byFixedSteps(SECONDS, 2 * STEPS);
        for (int time = 0; time <= SECONDS; time++) {
            // Extrapolation removes the error of the first order, except where a jump falls between two steps.
            double expected = loop.first().jumps() ? fine[time] : 2 * fine[time] - coarse[time];
            assertEquals(
                    expected,
                    Runs.number(points.get(time), "value"),
                    (loop.first().jumps() ? 2e-3 : 1e-6) * (1 + Math.abs(expected)),
                    loop.equations("1") + " at " + time);
        }
    }
}
