package org.loopwright.analysis.nonlinear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.loopwright.analysis.nonlinear.Runs.equations;
import static org.loopwright.analysis.nonlinear.Runs.list;
import static org.loopwright.analysis.nonlinear.Runs.loop;
import static org.loopwright.analysis.nonlinear.Runs.number;
import static org.loopwright.analysis.nonlinear.Runs.run;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Result;

class SimulationTest {
    private static double[] values(Result result) {
        return list(result, "points").stream()
                .mapToDouble(point -> number(point, "value"))
                .toArray();
    }

    private static double[] instants(Result result) {
        return list(result, "switches").stream()
                .mapToDouble(each -> number(each, "time"))
                .toArray();
    }

    @Test
    void saturatedIntegratorRampsAndThenSettles() {
        Result result = run("simulate", loop("saturation(1)", "1/s"), "input", "3", "at", "0,1.5,3");
        assertArrayEquals(new double[] {0, 1.5, 3 - Math.exp(-1)}, values(result), 1e-9);
        assertArrayEquals(new double[] {2}, instants(result), 1e-9);
    }

    @Test
    void relayOnADoubleIntegratorSwitchesOnParabolas() {
        double root = Math.sqrt(2);
        Result result = run("simulate", loop("relay(1)", "1/s^2"), "until", "8");
        assertArrayEquals(new double[] {root, 3 * root, 5 * root}, instants(result), 1e-8);
    }

    @Test
    void relayOnAnIntegratorSlidesInsteadOfChattering() {
        Result result = run("simulate", loop("relay(2)", "1/(s+1)"), "at", "5");
        assertArrayEquals(new double[] {Math.log(2)}, instants(result), 1e-9);
        assertArrayEquals(new double[] {1}, values(result), 1e-9);
    }

    /** Under a unit force, a unit mass on a spring swings about 0.7, back about 1.3, and sticks at 1.2. */
    @Test
    void coulombFrictionSticks() {
        Study study = equations("F = friction(0.3)*V; V = (R - F - Y)/s; Y = V/s");
        Result result = run("simulate", study, "at", "pi,20");
        assertArrayEquals(new double[] {1.4, 1.2}, values(result), 1e-8);
        assertArrayEquals(new double[] {Math.PI, 2 * Math.PI}, instants(result), 1e-8);
        assertArrayEquals(new double[] {0}, values(run("simulate", study, "input", "0.2", "at", "5")), 1e-10);
        assertEquals(0.3, instants(run("simulate", study, "input", "ramp"))[0], 1e-9);
    }

    @Test
    void backlashTrailsASine() {
        Result result =
                run("simulate", equations("Y = backlash(1)*R"), "input", "sin(t)", "until", "4", "at", "0.3,1,2.5,4");
        assertArrayEquals(new double[] {0, Math.sin(1) - 0.5, 0.5, Math.sin(4) + 0.5}, values(result), 1e-9);
        assertArrayEquals(new double[] {Math.PI / 6, Math.PI / 2, Math.PI}, instants(result), 1e-8);
    }

    /** Against small fixed steps, with two elements and a direct path between them. */
    @Test
    void agreesWithEulersMethod() {
        Random random = new Random(4);
        for (int trial = 0; trial < 5; trial++) {
            int gain = 2 + random.nextInt(8);
            int pole = 1 + random.nextInt(3);
            double y = 0;
            double rate = 0;
            double step = 1e-5;
            for (int i = 0; i < 500_000; i++) {
                double error = 2 - y;
                double u = Math.max(-0.5, Math.min(1, gain * (error - Math.max(-0.1, Math.min(0.1, error)))));
                y += step * rate;
                rate += step * (u - pole * rate);
            }
            Study study = equations("D = deadzone(0.1)*(R - Y); V = " + gain
                    + "*D; U = saturation(-0.5, 1)*V; Y = U/(s*(s+" + pole + "))");
            assertEquals(y, values(run("simulate", study, "input", "2", "at", "5"))[0], 1e-4);
        }
    }

    @Test
    void bracketsInEquationsDecideTheOrder() {
        assertArrayEquals(
                new double[] {-0.5},
                values(run("simulate", equations("Y = saturation(-0.5, 2)*(-R)"), "at", "1")),
                1e-12);
        assertArrayEquals(
                new double[] {2}, values(run("simulate", equations("Y = saturation(2)*(5*R)"), "at", "1")), 1e-12);
        assertArrayEquals(
                new double[] {5}, values(run("simulate", equations("Y = 5*(saturation(2)*R)"), "at", "1")), 1e-12);
        assertArrayEquals(
                new double[] {2},
                values(run("simulate", equations("block N = saturation(2); Y = N*(R + 4*R)"), "at", "1")),
                1e-12);
    }

    /** The exact oscillation of a relay round exp(-s)/(s+1) has the half period ln(2e - 1) and the amplitude 1 - 1/e. */
    @Test
    void delayIsExact() {
        Json oscillation = (Json) run("simulate", loop("relay(1)", "exp(-s)/(s+1)"), "input", "exp(-t)", "until", "40")
                .json()
                .get("oscillation");
        assertEquals(Math.PI / Math.log(2 * Math.E - 1), number(oscillation, "frequency"), 1e-9);
        assertEquals(1 - 1 / Math.E, number(oscillation, "amplitude"), 1e-9);
    }

    /** Against the linear response, which another method finds, while a saturation is never reached. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "U = saturation(99)*(R - Y); Y = (exp(-0.7*s)/(s*(s+1)))*U",
                "U = saturation(99)*(R - exp(-0.2*s)*Y); Y = (2/(s-1))*U",
                "U = saturation(99)*(R - Y); Y = (0.6*exp(-0.3*s)*(s+2)/(s+1))*U",
                "U = saturation(99)*(R - Y); Y = (exp(-0.25*s)/(s - 1 + 2*exp(-0.1*s)))*U",
                "U = saturation(99)*(R - Y); V = ((s+1)*exp(-0.4*s))*U; Y = V/(s+2)^2",
                "U = saturation(99)*(R - (s+1)*Y); V = U/(s+2)^2; W = exp(-0.4*s)*V; Y = exp(-0.15*s)*W",
                "Y = (saturation(99)*(1 - exp(-0.5*s))/s*exp(-pi/10*s))*(R - Y)"
            })
    void delaysAgreeWithTheLinearResponse(String equations) {
        for (String input : new String[] {"step", "sin(2t) - u(t - 1)"}) {
            String[] options = {"input", input, "until", "12", "at", "0.1,0.6,1,2.345,12"};
            assertArrayEquals(
                    values(run("response", equations(equations), options)),
                    values(run("simulate", equations(equations), options)),
                    1e-8);
        }
    }

    @Test
    void aJumpOutOfADelayEndsTheSliding() {
        Result result = run("simulate", loop("relay(1)", "1/s"), "input", "1 - 2u(t - 3)", "at", "2,4,9");
        assertArrayEquals(new double[] {1, 0, -1}, values(result), 1e-9);
        assertArrayEquals(new double[] {1, 3, 5}, instants(result), 1e-9);
    }

    @Test
    void backlashCrossesItsGapWhenItsInputJumps() {
        Study study = equations("U = relay(1)*R; Y = backlash(1)*U");
        assertArrayEquals(
                new double[] {0.5, -0.5, 0.5}, values(run("simulate", study, "input", "sin(t)", "at", "1,4,7")), 1e-9);
        Study sampled = equations("sample 1; Y = backlash(1)*R");
        assertArrayEquals(
                new double[] {Math.sin(1) - 0.5, Math.sin(2) - 0.5, Math.sin(2) - 0.5, Math.sin(4) + 0.5},
                values(run("simulate", sampled, "input", "sin(t)", "at", "1,2,3,4")),
                1e-12);
    }

    @Test
    void aRelayGivesZeroForZero() {
        Study sampled = equations("sample 1; U = relay(0.5)*(R - Y); Y = U/(z-1)");
        assertArrayEquals(new double[] {1, 1, 1}, values(run("simulate", sampled, "at", "2,3,4")), 1e-12);
        Result pulse =
                run("simulate", equations("Y = relay(2)*R"), "input", "1 - u(t - 1)", "until", "1", "at", "0.5,1");
        assertArrayEquals(new double[] {2, 0}, values(pulse), 1e-12);
    }

    /** The parabolas of a relay on a double integrator peak between the samples of a long run. */
    @Test
    void theAmplitudeDoesNotDependOnTheSamples() {
        Json oscillation = (Json) run("simulate", loop("relay(1)", "1/s^2"), "until", "1500")
                .json()
                .get("oscillation");
        assertEquals(1, number(oscillation, "amplitude"), 1e-6);
    }

    @Test
    void sampledLoopIsStepped() {
        Study study = equations("sample 0.1; U = saturation(0.25)*(R - Y); Y = U/(z-1)");
        assertArrayEquals(new double[] {0, 0.25, 0.75, 1}, values(run("simulate", study, "at", "0,0.15,0.3,1")), 1e-12);
    }

    @Test
    void motionsWithoutAnEndAreCutShortOrRefused() {
        assertTrue(run("simulate", loop("saturation(0.1)", "1/(s-1)"), "until", "1000")
                .assurance()
                .caveats()
                .toString()
                .contains("without bound"));
        assertTrue(run("simulate", loop("relay(1)", "1/(s*(s+1))"), "until", "100")
                .assurance()
                .caveats()
                .toString()
                .contains("after 2000 switches"));
        assertTrue(assertThrows(InputException.class, () -> run("simulate", loop("relay(2)", "1")))
                .getMessage()
                .contains("without any lag"));
        assertTrue(assertThrows(
                        InputException.class, () -> run("simulate", loop("relay(1)", "1/s"), "input", "impulse"))
                .getMessage()
                .contains("impulse"));
    }

    @Test
    void stiffPlantsAndShortDelaysAreFollowed() {
        double[] plain = values(run("simulate", loop("saturation(0.5)", "1/(s*(s+1))"), "at", "7"));
        for (String plant : new String[] {"1/(s*(s+1)*(1e-7*s+1))", "exp(-1e-7*s)/(s*(s+1))"}) {
            assertArrayEquals(plain, values(run("simulate", loop("saturation(0.5)", plant), "at", "7")), 1e-7);
        }
    }

    /** The error is a billionth of the relay's level, and still has to reach zero before it slides. */
    @Test
    void aRelayMayHaveItsOutputInOtherUnits() {
        Result result = run("simulate", loop("relay(2e9)", "1e-9/(s+1)"), "at", "5");
        assertArrayEquals(new double[] {Math.log(2)}, instants(result), 1e-9);
        assertArrayEquals(new double[] {1}, values(result), 1e-9);
    }

    /** Two saturations that switch in turn must not halve the period, wherever the run ends. */
    @Test
    void thePeriodDoesNotDependOnTheLastSwitch() {
        Study study = equations("U = saturation(1)*(R - Y); V = U/(s+1); W = saturation(0.3)*V; Y = 20*W/(s*(s+2))");
        double[] frequencies = IntStream.range(0, 12)
                .mapToDouble(i -> number(
                        (Json) run("simulate", study, "input", "exp(-t)", "until", "" + (80 + 0.4 * i))
                                .json()
                                .get("oscillation"),
                        "frequency"))
                .toArray();
        Arrays.stream(frequencies).forEach(each -> assertEquals(frequencies[0], each, 1e-6));
    }

    /** The first relay switches ever faster as the loop comes to rest; the second for ever, until the run is cut off. */
    @Test
    void manySwitchesAreAnOscillationOnlyIfTheyKeepTheirPace() {
        assertNull(run("simulate", loop("relay(1)", "1/(s*(s+1))"), "until", "20")
                .json()
                .get("oscillation"));
        Json oscillation = (Json) run("simulate", loop("relay(1, 0, 0.001)", "1/(10s+1)"), "input", "0.5")
                .json()
                .get("oscillation");
        assertEquals(0.001, number(oscillation, "amplitude"), 1e-9);
    }
}
