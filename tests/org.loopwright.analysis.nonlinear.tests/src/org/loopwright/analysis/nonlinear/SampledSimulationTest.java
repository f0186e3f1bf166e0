package org.loopwright.analysis.nonlinear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.nonlinear.motion.Trajectory;
import org.loopwright.analysis.signal.Excitation;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.snapshot.Diagram;

class SampledSimulationTest {
    private static final int SAMPLES = 20;
    private static final int STEPS = 2000;

    static IntStream seeds() {
        return IntStream.range(0, 16);
    }

    private static double[] simulate(String equations, String input, double... times) {
        Study study = Study.of(EquationReader.read("input R; output Y; " + equations, "test", Diagram.Kind.BLOCKS)
                .document());
        OpenedDiagram diagram = OpenedDiagram.of(study);
        Trajectory motion = LureRealisation.of(
                        study,
                        Excitation.parse(input, study::evaluate)
                                .transform(diagram.timeBase().sampleTime()))
                .follow(times[times.length - 1], times, 2000, signal -> 1e30);
        return Arrays.stream(times)
                .map(time -> motion.valueAt(time, diagram.sites().size()))
                .toArray();
    }

    /**
     * A PI controller behind a quantiser, then a saturation, a delay, a rate limit and a motor with an integrator. The reference
     * takes small steps by the midpoint rule.
     */
    @ParameterizedTest
    @MethodSource("seeds")
    void aRandomLoopMovesAsItsStepByStepSimulation(int seed) {
        Random random = new Random(seed * 7919L);
        double period = random.nextInt(1, 5) / 10.0;
        double kp = random.nextInt(5, 30) / 10.0;
        double ki = random.nextInt(0, 4) / 10.0;
        double quantum = seed % 2 == 0 ? 0.07 : 0.003;
        double limit = random.nextInt(5, 20) / 10.0;
        int rate = random.nextInt(1, 8);
        int pole = random.nextInt(0, 5);
        int tenths = seed % 4 == 0 ? 0 : seed % 4 == 1 ? 10 : random.nextInt(1, 25);
        double[] times = new double[2 * SAMPLES];
        double[] expected = new double[2 * SAMPLES];
        double[] control = new double[SAMPLES];
        double h = period / STEPS;
        double sum = 0;
        double actuator = 0;
        double speed = 0;
        double position = 0;
        for (int k = 0; k < SAMPLES; k++) {
            double error = 1 - quantum * Math.rint(position / quantum);
            sum += error;
            control[k] = Math.max(-limit, Math.min(limit, kp * error + ki * sum));
            for (int i = 0; i < STEPS; i++) {
                if (i % (STEPS / 2) == 0) {
                    times[2 * k + 2 * i / STEPS] = k * period + i * h;
                    expected[2 * k + 2 * i / STEPS] = position;
                }
                int late = Math.floorDiv(k * STEPS + i - tenths * STEPS / 10, STEPS);
                double gap = (late < 0 ? 0 : control[late]) - actuator;
                double move = Math.max(-rate * h, Math.min(rate * h, gap));
                double mean = actuator + move * (1 - Math.abs(move) / (2 * rate * h));
                double middle = speed + h / 2 * (2 * mean - pole * speed);
                position += h * middle;
                speed += h * (2 * mean - pole * middle);
                actuator += move;
            }
        }
        double[] actual = simulate(
                ("sample %s; param Kp = %s; param Ki = %s; block C = Kp + Ki*z/(z-1); block D = exp(-%s*%d/10*s); block P = 2/(s*(s+%d)); M = quantiser(%s)*Y;"
                                + " U = C*(R - M); S = saturation(%s)*U; V = D*S; W = ratelimit(%d)*V; Y = P*W")
                        .formatted(period, kp, ki, period, tenths, pole, quantum, limit, rate),
                "step",
                times);
        assertArrayEquals(expected, actual, 1e-6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Y = ratelimit(2)*R | step | 0.25 | 0.5",
                "Y = ratelimit(2)*R | step | 3 | 1",
                "Y = ratelimit(-1, 2)*R | -3 | 2 | -2",
                "Y = ratelimit(2)*R | t^2 | 0.5 | 0.25",
                "Y = ratelimit(2)*R | t^2 | 3 | 5",
                "X = saturation(1)*R; Y = ratelimit(2)*X | t | 0.7 | 0.7",
                "X = saturation(1)*R; Y = ratelimit(2)*X | t | 4 | 1",
                "X = saturation(1)*R; Y = ratelimit(2)*X | 5 | 0.2 | 0.4",
                "sample 0.5; Y = ratelimit(2)*R | 5 | 1 | 3",
                "Y = quantiser(0.1)*R | t | 0.76 | 0.8",
                "sample 1; Y = quantiser(0.1)*R | -0.25 | 1 | -0.3",
                "E = quantiser(0.5)*(R - Y); Y = (1/s)*(E - 0.2*R) | step | 9 | 0.75",
                "sample 1; block C = 2*z/(z-1);  X = saturation(3)*C*R; Z = C*X; Y = (1/s)*Z | step | 1.5 | 9",
                "sample 1; block G = (s+1)/s; X = zoh()*(R - Y); U = saturation(9)*X; Y = G*U | step | 0.5 | 0.75",
                "sample 1; X = foh()*R; Y = saturation(9)*X | t^2 | 2.5 | 5.5"
            })
    void simpleMotionsHaveTheirValues(String equations, String input, double time, double value) {
        assertEquals(value, simulate(equations, input, time)[0], 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "Y = (1/s)*ratelimit(1)*(R - Y)",
        "Y = (1/s)*quantiser(1)*(R - Y)",
        "sample 1; U = zoh()*(R - Y); V = relay(1)*U; Y = (1/s)*V"
    })
    void theOtherAnalysesPointToTheSimulation(String equations) {
        Study study = Study.of(EquationReader.read("input R; output Y; " + equations, "test", Diagram.Kind.BLOCKS)
                .document());
        assertTrue(
                assertThrows(InputException.class, () -> OpenedDiagram.of(study).requireCurves())
                        .getMessage()
                        .contains("simulate"));
    }
}
