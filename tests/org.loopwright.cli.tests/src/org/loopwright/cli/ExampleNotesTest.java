package org.loopwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.RationalFunction;

/** The numbers that the examples' notes quote. */
class ExampleNotesTest {

    @ParameterizedTest
    @CsvSource({
        "dc-motor, K, 120.12",
        "motors-and-servos/geared-servo-with-synchros, Ka, 11",
        "control-loops/process-with-delay, Kp, 3.93",
        "control-loops/digital-loop, K, 2.39",
        "sampled-data/digital-pi, Kp, 16.26"
    })
    void stabilityEndsAtTheQuotedGain(String example, String gain, String limit) throws IOException {
        assertTrue(Files.readString(file(example)).contains(" " + limit + "."));
        assertEquals("stable", verdict(example, gain + "=" + limit + "-0.005"));
        assertEquals("unstable", verdict(example, gain + "=" + limit + "+0.005"));
    }

    @ParameterizedTest
    @CsvSource({
        "mechanical-systems/mass-spring-damper, B=4, 1/(s+2)^2",
        "electrical-networks/series-rlc, R=200, 1000^2/(s+1000)^2",
        "electrical-networks/lead-network, R2=10000, 0.1*(0.09*s+1)/(0.1*0.09*s+1)",
        "electrical-networks/lag-network, R2=10000, (0.1*s+1)/(10*0.1*s+1)",
        "motors-and-servos/ac-servo-with-tachometer, Kt=0, 20^2/(s^2+2*0.1*20*s+20^2)",
        "motors-and-servos/ac-servo-with-tachometer, Ka=20, 20^2/(s^2+2*0.7*20*s+20^2)"
    })
    void theQuotedDampingAndCornersAreThoseOfTheModel(String example, String setting, String transfer) {
        String printed =
                Run.of("tf", file(example), "--values", "--set", setting).text();
        assertEquals(
                RationalFunction.parse(transfer),
                RationalFunction.parse(printed.substring(printed.lastIndexOf('=') + 1)));
    }

    private static String verdict(String example, String setting) {
        return Run.of("stability", file(example), "--json", "--set", setting)
                .json()
                .get("verdict")
                .getAsString();
    }

    private static Path file(String example) {
        return Path.of(System.getProperty("loopwright.root"), "examples", example + ".loop");
    }
}
