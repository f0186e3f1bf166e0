package org.loopwright.analysis.time;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.loopwright.analysis.result.Result;

/** A seeded loop that runs a million times faster, or slower, gives the same answers, scaled. */
class TimeScaleTest {
    private static final List<String> INPUTS = List.of("step", "T", "sin(2*T) - u(t - U)", "sqrt(T)", "exp(-T)");
    /** Each number of a response, with the power of time that is its unit. */
    private static final Map<String, Integer> RESPONSE = Map.ofEntries(
            Map.entry("initial", 0),
            Map.entry("final", 0),
            Map.entry("overshoot", 0),
            Map.entry("undershoot", 0),
            Map.entry("damping", 0),
            Map.entry("points.0.value", 0),
            Map.entry("points.1.value", 0),
            Map.entry("extreme.value", 0),
            Map.entry("extreme.time", 1),
            Map.entry("reached.0.time", 1),
            Map.entry("delayTime", 1),
            Map.entry("riseTime", 1),
            Map.entry("peakTime", 1),
            Map.entry("settlingTime", 1),
            Map.entry("settlingTime5", 1),
            Map.entry("closedFormFrom", 1),
            Map.entry("estimates.riseTime", 1),
            Map.entry("naturalFrequency", -1));

    private static final Map<String, Integer> ERROR =
            Map.of("type", 0, "Kp", 0, "Kv", -1, "Ka", -2, "error", 0, "errors.0.ramp", 1, "errors.0.parabola", 2);

    static IntStream seeds() {
        return IntStream.range(0, 21);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void ofAResponse(int seed) {
        Function<String, Result> run = unit -> Runs.run(
                new ResponseAnalysis(),
                loop(seed, unit),
                "input",
                input(seed, unit),
                "at",
                "0.6*" + unit + ",7*" + unit,
                "reach",
                "0.3");
        Result plain = run.apply("1");
        for (String unit : List.of("1e-6", "1e6")) {
            Result scaled = run.apply(unit);
            compare(RESPONSE, plain, scaled, unit, loop(seed, unit) + " for " + input(seed, unit));
            // The end of the picture is chosen in coarse steps, which rounding may tip.
            assertEquals(1, end(scaled) / end(plain) / Double.parseDouble(unit), 0.01, loop(seed, unit));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void ofAnError(int seed) {
        Function<String, Result> run =
                unit -> Runs.run(new ErrorAnalysis(), loop(seed, unit), "input", "2 + t/" + unit);
        for (String unit : List.of("1e-6", "1e6")) {
            compare(ERROR, run.apply("1"), run.apply(unit), unit, loop(seed, unit));
        }
    }

    @ParameterizedTest
    @CsvSource({"1/P", "3/P^2", "(1 + 2*P)/P", "exp(-P)/P", "exp(-P)", "(1 - exp(-P))/P^2", "1/(P^2 + 1)", "1/(P - 1)"})
    void ofThePictureOfAResponseWithNoTimeConstant(String system) {
        ToDoubleFunction<String> end =
                unit -> end(Runs.run(new ResponseAnalysis(), "Y = (" + system.replace("P", "(" + unit + "*s)") + ")*R"))
                        / Double.parseDouble(unit);
        assertEquals(end.applyAsDouble("1"), end.applyAsDouble("1e-6"), 1e-9);
        assertEquals(end.applyAsDouble("1"), end.applyAsDouble("1e6"), 1e-9);
    }

    /** In turn in s, with a delay in the loop, and in z. Some are unstable. */
    private static String loop(int seed, String unit) {
        Random random = new Random(seed * 7919L);
        IntFunction<Double> tenths = most -> random.nextInt(1, most + 1) / 10.0;
        boolean integrates = random.nextBoolean();
        if (seed % 3 == 2) {
            return "sample 0.2*" + unit + "; Y = (" + tenths.apply(3) + "*(z - " + tenths.apply(9) + ")/((z - "
                    + (integrates ? 1 : 0.95) + ")*(z^2 - " + tenths.apply(12) + "*z + 0.45)))*(R - Y)";
        }
        String loop = tenths.apply(15) + "*(1 + " + (tenths.apply(20) - 1) + "*P)/((P + " + (integrates ? 0 : 0.4)
                + ")*(P^2 + " + (1 + tenths.apply(20)) + "*P + 2))"
                + (seed % 3 == 1 ? "*exp(-" + tenths.apply(10) + "*P)" : "");
        return "Y = (" + loop.replace("P", "(" + unit + "*s)") + ")*(R - Y)";
    }

    private static String input(int seed, String unit) {
        return INPUTS.get(seed < 15 ? seed % INPUTS.size() : 0)
                .replace("T", "(t/" + unit + ")")
                .replace("U", unit);
    }

    private static double end(Result result) {
        return result.plots().get(0).x().max();
    }

    private static void compare(Map<String, Integer> powers, Result plain, Result scaled, String unit, String name) {
        assertEquals(plain.assurance().certainty(), scaled.assurance().certainty(), name);
        powers.forEach((path, power) -> {
            double expected = Runs.number(plain, path);
            assertEquals(
                    expected,
                    Runs.number(scaled, path) / Math.pow(Double.parseDouble(unit), power),
                    Double.isFinite(expected) ? 1e-7 * Math.abs(expected) + 1e-12 : 0,
                    path + " of " + name);
        });
    }
}
