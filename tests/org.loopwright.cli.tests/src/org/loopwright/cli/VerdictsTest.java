package org.loopwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.RationalFunction;

/** Stability at the edges: poles at infinity, loops that are nearly neutral, and diagrams too large for symbols. */
class VerdictsTest {
    @ParameterizedTest
    @CsvSource({
        "-s/(s+1), false",
        "-(s+1)/(s+2), false",
        "-(s^2+s)/(s^2+s+1), false",
        "-s/(s+1) + 0.1*exp(-s)/(s+1), false",
        "-0.99*s/(s+1), true",
        "s+2, true",
        "(s^2+2s+1)/s, true",
        "(2 + 1/s + s)/(s+1), true"
    })
    void onlyAWellPosedLoopIsStable(String loop, boolean stable) {
        JsonObject stability = Run.of("stability", "--loop=" + loop, "--json").json();
        assertEquals(stable ? "stable" : "unstable", stability.get("verdict").getAsString());
        assertEquals(!stable, stability.get("reason").getAsString().contains("not well posed"));
        assertEquals(!stable, Run.of("error", "--loop=" + loop).text().contains("The system is unstable"));
        for (String command : new String[] {"margins", "nyquist"}) {
            JsonObject result = Run.of(command, "--loop=" + loop, "--json").json();
            assertEquals(stable, result.get("closedLoopStable").getAsBoolean(), command);
        }
    }

    @Test
    void anImproperLoopDoesNotHideOneThatIsNotWellPosed() {
        String model = "input R\noutput Y\nx = (s+2)*(R - x)\nY = x + (s/(s+1))*Y\n";
        assertTrue(Run.withInput(model, "stability", "-").text().contains("not well posed"));
    }

    @Test
    void anInnerLoopMayBeWellPosedOnlyThroughTheOuterOne() {
        String model = "input R\noutput Y\ne = R - Y\nY = e + (s/(s+1))*Y\n";
        assertTrue(Run.withInput(model, "stability", "-").text().startsWith("Stable"));
    }

    @Test
    void noValueMendsALoopThatIsNeverWellPosed() {
        JsonObject result = Run.of("stability", "--loop=-(s^2+K*s)/(s^2+s+1)", "--range", "K", "--json")
                .json();
        assertEquals("[]", result.get("ranges").toString());
    }

    /** 1 + L = 1/(z - 0.5) goes once clockwise round 0. */
    @Test
    void theUnitCircleLeavesAPoleAtInfinityOutside() {
        JsonObject result = Run.of("nyquist", "--loop=(1.5-z)/(z-0.5)", "--sample", "1", "--json")
                .json();
        assertEquals(0, result.get("P").getAsInt());
        assertEquals(1, result.get("N").getAsInt());
        assertEquals(1, result.get("Z").getAsInt());
    }

    /** The phase falls steadily, so a pair of poles is unstable for each odd multiple of 180° passed while |L| > 1. */
    @ParameterizedTest
    @CsvSource({"0.99", "0.9999", "0.999999"})
    void countsThePolesOfANearlyNeutralLoop(double gain) {
        double crossover = Math.sqrt((4 * gain * gain - 1) / (1 - gain * gain));
        double lag = crossover + Math.atan(crossover) - Math.atan(crossover / 2);
        assertEquals(
                2 * Math.round(lag / (2 * Math.PI)),
                nearlyNeutral(gain).get("unstableRoots").getAsLong());
    }

    @Test
    void givesUpOnALoopThatIsTooNearlyNeutral() {
        assertTrue(nearlyNeutral(1 - 1e-11).get("verdict").isJsonNull());
    }

    /** With G = 1 and H = 1 the determinant of a ladder of n stages is the Fibonacci number F(n + 2). */
    @Test
    void valuesTameALadderThatIsTooLargeToExpand() {
        String model = "input R\noutput Y\nx0 = R - H1*x1\nx60 = G60*x59\nY = (1/(s+1))*x60\n"
                + IntStream.range(1, 60)
                        .mapToObj(i -> "x" + i + " = G" + i + "*x" + (i - 1) + " - H" + (i + 1) + "*x" + (i + 1) + "\n")
                        .collect(Collectors.joining())
                + IntStream.rangeClosed(1, 60)
                        .mapToObj(i -> "param G" + i + " = 1\nparam H" + i + " = 1\n")
                        .collect(Collectors.joining());
        assertEquals(
                RationalFunction.parse("1/(4052739537881*(s+1))"),
                RationalFunction.parse(Run.withInput(model, "tf", "-", "--values")
                        .text()
                        .replace("Y/R =", "")
                        .strip()));
        assertTrue(Run.withInput(model, "stability", "-").text().startsWith("Stable"));
        assertTrue(Run.withInput(model, "bode", "-").text().contains("(-252.15 dB)"));
        // The last H is in the loops of F(60) of the determinant's F(62) terms.
        JsonObject sensitivity = Run.withInput(model, "sensitivity", "-", "--of", "H60", "--json")
                .json();
        assertEquals(
                RationalFunction.parse("-1548008755920/4052739537881"),
                RationalFunction.parse(sensitivity.get("expression").getAsString()));
    }

    @Test
    void blocksThatAreOnlyNamesGetNoVerdictReducedOrNot() {
        Run.of("stability", "--loop", "G*H").assertRefused(1, "G", "H", "no value");
        Run.of("stability", "--system", "G/(1 + G*H)").assertRefused(1, "G", "H", "no value");
    }

    private static JsonObject nearlyNeutral(double gain) {
        return Run.of("stability", "--loop", gain + "*exp(-s)*(s+2)/(s+1)", "--json")
                .json();
    }
}
