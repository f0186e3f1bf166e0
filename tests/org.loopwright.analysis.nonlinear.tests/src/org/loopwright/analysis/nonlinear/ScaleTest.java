package org.loopwright.analysis.nonlinear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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
}
