package org.loopwright.analysis.nonlinear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Result;

/** The units of time and of the signals change no result. */
class ScaleTest {
    private static Result run(String id, String element, String plant, String rate, String... options) {
        return Runs.run(
                id,
                Runs.loop(element, plant.replace("p", "(s/" + rate + ")").replace("delay", "exp(-s/" + rate + ")")),
                options);
    }

    private static double output(String plant, String rate, String size) {
        String time = "7/" + rate;
        Result result =
                run("simulate", "saturation(0.5*" + size + ")", plant, rate, "input", size, "until", time, "at", time);
        return Runs.number(Runs.list(result, "points").get(0), "value") / Double.parseDouble(size);
    }

    @ParameterizedTest
    @CsvSource({"1e9, 1", "1e-8, 1", "1, 1e-9", "1e4, 1e9"})
    void ofASimulation(String rate, String size) {
        for (String plant : List.of("12/(p+1)^3", "2*delay/(p+1)^5", "3/(p^2+p)")) {
            assertEquals(output(plant, "1", "1"), output(plant, rate, size), 1e-8, plant);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e9", "1e-10"})
    void ofCyclesAndEquilibria(String rate) {
        List<Json> cycles = Runs.list(run("limit-cycles", "relay(1, 0, 0.1)", "1/(p^2+p)", rate), "cycles");
        double frequency = Runs.number(cycles.get(0), "frequency") / Double.parseDouble(rate);
        assertEquals(40 / Math.PI, Math.pow(frequency, 3) + frequency, 1e-8);
        assertEquals(
                List.of("saddle", "stable focus", "saddle"),
                Runs.list(run("phase-plane", "saturation(1)", "2/(p^2+p-1)", rate), "equilibria").stream()
                        .map(each -> each.get("kind"))
                        .toList());
    }

    static IntStream seeds() {
        // Each kind of element, with or without a delay.
        return IntStream.of(0, 2, 3, 5, 6, 7, 8, 10);
    }

    /** The end of the run is left to the analysis. */
    @ParameterizedTest
    @MethodSource("seeds")
    void ofSeededSimulations(int seed) {
        RandomLoop loop = RandomLoop.of(seed);
        compare(
                rate -> Runs.run(
                        "simulate",
                        Runs.equations(loop.equations(rate)),
                        "input",
                        loop.input(rate),
                        "at",
                        "2/" + rate + ",4/" + rate),
                ScaleTest::ofSimulation);
        compare(
                rate -> Runs.run(
                        "simulate", sampled(loop, rate), "input", loop.input(rate), "at", "2/" + rate + ",4/" + rate),
                ScaleTest::ofSimulation);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void ofSeededCycles(int seed) {
        RandomLoop loop = RandomLoop.of(seed);
        String element =
                seed % RandomLoop.KINDS == 0 ? "saturation(0.5)" : loop.first().text();
        String plant =
                (2 + 5 * loop.level()) + "/(p*(p + 1)*(" + loop.lag() + "*p + 1))" + (loop.delay() > 0 ? "*delay" : "");
        BiFunction<Result, Double, DoubleStream> numbers = (result, rate) -> Runs.list(result, "cycles").stream()
                .flatMapToDouble(cycle -> DoubleStream.of(
                        Runs.number(cycle, "amplitude"),
                        Runs.number(cycle, "frequency") / rate,
                        Boolean.TRUE.equals(cycle.get("stable")) ? 1 : 0));
        compare(rate -> run("limit-cycles", element, plant, rate), numbers);
        if (seed % RandomLoop.KINDS != 0) {
            compare(rate -> Runs.run("limit-cycles", sampled(loop, rate)), numbers);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void ofSeededPhasePlanes(int seed) {
        RandomLoop loop = RandomLoop.of(seed);
        String plant = loop.level() + "/(p^2 + " + loop.lag() + "*p + " + loop.zero() + ")";
        compare(rate -> run("phase-plane", loop.first().text(), plant, rate, "start", "1," + rate), (result, rate) -> {
            Plot plot = result.plots().get(0);
            Curve curve = plot.panels().get(0).layers().stream()
                    .filter(layer -> layer instanceof Curve each && each.name().equals("From the start"))
                    .map(Curve.class::cast)
                    .findFirst()
                    .orElseThrow();
            int last = curve.x().length - 1;
            return DoubleStream.concat(
                    DoubleStream.of(
                            plot.x().max(),
                            plot.panels().get(0).y().max() / rate,
                            curve.x()[last],
                            curve.y()[last] / rate),
                    Runs.list(result, "equilibria").stream()
                            .flatMapToDouble(each -> DoubleStream.of(
                                    ((double[]) each.get("from"))[0],
                                    String.valueOf(each.get("kind")).hashCode())));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e6", "1e-6"})
    void ofTheNyquistPlotWhereThereIsNoCycle(String rate) {
        Curve curve = (Curve) run("limit-cycles", "saturation(1)", "2/(p+1)^2", rate)
                .plots()
                .get(0)
                .panels()
                .get(0)
                .layers()
                .get(0);
        assertEquals(2, curve.x()[0], 1e-3);
        assertEquals(0, curve.x()[curve.x().length - 1], 1e-3);
    }

    private static Study sampled(RandomLoop loop, String rate) {
        return Runs.equations("sample 0.1/" + rate + "; U = " + loop.first().text() + "*(R - Y); Y = (" + loop.level()
                + "/(10*z*(z - 1)*(z - 0.7)))*U");
    }

    private static DoubleStream ofSimulation(Result result, double rate) {
        double[] times = ((Curve) result.plots().get(0).panels().get(0).layers().get(0)).x();
        return Stream.of(
                        Runs.list(result, "points").stream().mapToDouble(point -> Runs.number(point, "value")),
                        // Later switches of an irregular motion magnify the rounding of earlier ones.
                        Runs.list(result, "switches").stream()
                                .mapToDouble(each -> Runs.number(each, "time") * rate)
                                .filter(time -> time < 4.05)
                                .limit(20),
                        DoubleStream.of(
                                Runs.list(result, "switches").size() < 2000 ? times[times.length - 1] * rate : 0))
                .flatMapToDouble(Function.identity());
    }

    /** Runs at three rates, and compares numbers from which the rate has been taken out. */
    private static void compare(Function<String, Result> run, BiFunction<Result, Double, DoubleStream> numbers) {
        double[] expected = numbers.apply(run.apply("1"), 1.0).toArray();
        for (String rate : List.of("1e6", "1e-6")) {
            double[] actual =
                    numbers.apply(run.apply(rate), Double.parseDouble(rate)).toArray();
            String message = Arrays.toString(expected) + " against " + Arrays.toString(actual) + " at " + rate;
            assertEquals(expected.length, actual.length, message);
            for (int i = 0; i < expected.length; i++) {
                assertEquals(
                        expected[i],
                        actual[i],
                        Double.isFinite(expected[i]) ? 1e-7 * (1 + Math.abs(expected[i])) : 0,
                        message);
            }
        }
    }
}
