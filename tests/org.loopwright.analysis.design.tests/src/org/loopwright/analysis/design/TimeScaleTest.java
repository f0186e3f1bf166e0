package org.loopwright.analysis.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Result;

/** A plant that is slower by some factor gets the same design, slower by that factor. */
class TimeScaleTest {
    private static final int TRIALS = Integer.getInteger("trials", 3);

    /** The power of time in each figure of the closed loop. */
    private static final Map<String, Integer> FIGURES = Map.of(
            "phaseMargin",
            0,
            "crossover",
            -1,
            "gainMargin",
            0,
            "final",
            0,
            "riseTime",
            1,
            "overshoot",
            0,
            "settlingTime",
            1);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gain --phase-margin 50",
                "gain --damping 0.6",
                "gain --CONSTANT",
                "lead --phase-margin 60 --CONSTANT",
                "lag --phase-margin 50 --CONSTANT",
                "lead-lag --phase-margin 55 --CONSTANT",
                "pid --filter 10",
                "pid --filter 10 --phase-margin 50 --CROSSOVER",
                "smith --controller 0.05"
            })
    void seriesDesignsScale(String call) {
        Random random = new Random(call.length());
        int designed = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            RandomLoop loop = RandomLoop.of(random, trial);
            DoubleFunction<Optional<Result>> design = factor -> InputException.unlessBadInput(() -> Designs.run(
                    loop.slower(factor),
                    call.replace("CONSTANT", loop.type() == 0 ? "kp 3" : "kv 3/" + factor)
                            .replace("CROSSOVER", "crossover 1.5/" + factor)));
            Optional<Result> original = design.apply(1);
            for (double factor : new double[] {1e-6, 1e6}) {
                Optional<Result> scaled = design.apply(factor);
                assertEquals(original.isPresent(), scaled.isPresent(), loop + " × " + factor);
                if (original.isPresent()) {
                    assertSameLoop(original.get(), scaled.get(), factor, 1e-6);
                    designed++;
                }
            }
        }
        assertTrue(designed > 0, "no design");
    }

    /** Hours are no power of ten, so the controller is rounded differently, but the search must not differ. */
    @Test
    void aSearchDoesNotDependOnWholeDecades() {
        RandomLoop loop = new RandomLoop(2, List.of(), List.of(-1.0, -2.0), 1, 0, 0);
        assertSameLoop(
                Designs.run(loop.slower(1), "lead-lag --phase-margin 50 --kv 10"),
                Designs.run(loop.slower(3600), "lead-lag --phase-margin 50 --kv 10/3600"),
                3600,
                2e-3);
    }

    /** Each matrix has a power of time, when A and B have −1. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            place --poles -1/F,-2/F,-3/F    | K | 0
            observer --poles -1/F,-2/F,-3/F | L | -1
            lqr                             | K | 0
            lqr                             | P | 1
            kalman --q 1                    | L | -1
            lyapunov                        | P | 1
            """)
    void stateDesignsScale(String call, String key, int power) {
        DoubleFunction<double[][]> design = factor -> {
            Random random = new Random(3);
            Study plant = Designs.system(
                    "ss(" + matrix(random, 3, 3, factor) + "," + matrix(random, 3, 1, factor) + ","
                            + matrix(random, 1, 3, 1) + ",0)",
                    false);
            return Designs.matrix(Designs.run(plant, call.replace("F", "(" + factor + ")")), key);
        };
        double[][] original = design.apply(1);
        for (double factor : new double[] {1e-6, 1e6}) {
            double[][] scaled = design.apply(factor);
            for (int i = 0; i < original.length; i++) {
                for (int j = 0; j < original[i].length; j++) {
                    assertEquals(
                            original[i][j], scaled[i][j] / Math.pow(factor, power), 1e-12 * Math.abs(original[i][j]));
                }
            }
        }
    }

    /** The optimal poles of a chain of integrators are Butterworth's. Its states span 42 decades, and P twice as many. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e6})
    void aChainOfIntegratorsGetsButterworthPoles(double time) {
        String shift = IntStream.range(0, 8)
                .mapToObj(row -> IntStream.range(0, 8)
                        .mapToObj(column -> column == row + 1 ? "1" : "0")
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining(";", "[", "]"));
        Study plant = Designs.system("ss(" + shift + ",[0;0;0;0;0;0;0;1/" + time + "^8],[1,0,0,0,0,0,0,0],0)", false);

        List<?> poles =
                (List<?>) Designs.run(plant, "lqr --q 1,0,0,0,0,0,0,0").json().get("poles");

        for (int i = 0; i < 8; i++) {
            double[] pole = (double[]) poles.get(i);
            double angle = Math.PI * (2 * (i / 2) + 1) / 16;
            assertEquals(-Math.sin(angle), pole[0] * time, 1e-9);
            assertEquals(Math.cos(angle), Math.abs(pole[1]) * time, 1e-9);
        }
    }

    /** The poles are the stable eigenvalues of the Hamiltonian matrix, found apart in 200 digits. */
    @Test
    void optimalPolesMayLieFortyEightDecadesApart() {
        List<?> poles = (List<?>)
                Designs.run(Designs.loop("1/(1e-6*s+1)^8"), "lqr").json().get("poles");
        assertEquals(-1.15732, ((double[]) poles.get(6))[0], 1e-5);
        assertEquals(-1e48, ((double[]) poles.get(7))[0], 1e43);
    }

    @Test
    void aCrossoverFarBeyondEveryCornerIsFound() {
        Result result = Designs.run(Designs.loop("1/(s*(s+1))"), "lead --phase-margin 50 --kv 1e12");
        assertEquals(55, (Double) ((Json) result.json().get("after")).get("phaseMargin"), 0.1);
    }

    private static void assertSameLoop(Result original, Result scaled, double factor, double tolerance) {
        assertEquals(original.assurance().certainty(), scaled.assurance().certainty());
        Json expected = (Json) original.json().get("after");
        Json actual = (Json) scaled.json().get("after");
        assertEquals(expected.get("stable"), actual.get("stable"));
        FIGURES.forEach((key, power) -> {
            double value = figure(expected, key);
            assertEquals(
                    value,
                    figure(actual, key) / Math.pow(factor, power),
                    Double.isNaN(value) ? 0 : tolerance * Math.abs(value),
                    key + " × " + factor);
        });
    }

    private static double figure(Json figures, String key) {
        return figures.get(key) instanceof Double value ? value : Double.NaN;
    }

    private static String matrix(Random random, int rows, int columns, double divisor) {
        return IntStream.range(0, rows)
                .mapToObj(row -> random.ints(columns, -9, 10)
                        .mapToObj(entry -> entry + "/" + divisor)
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining(";", "[", "]"));
    }
}
