package org.loopwright.analysis.nonlinear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.loopwright.analysis.nonlinear.Runs.equations;
import static org.loopwright.analysis.nonlinear.Runs.list;
import static org.loopwright.analysis.nonlinear.Runs.loop;
import static org.loopwright.analysis.nonlinear.Runs.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.result.Numbers;

class PhasePlaneTest {
    private static String equilibria(Study study) {
        return list(run("phase-plane", study), "equilibria").stream()
                .sorted(Comparator.comparing(each -> ((double[]) each.get("from"))[0]))
                .map(each -> DoubleStream.of(((double[]) each.get("from"))[0], ((double[]) each.get("to"))[0])
                                .sorted()
                                .distinct()
                                .mapToObj(Numbers::format)
                                .collect(Collectors.joining(".."))
                        + " " + each.get("kind"))
                .collect(Collectors.joining("; "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "saturation(1)|4/(s*(s+1))|0 stable focus",
                "saturation(1)|1/(s*(s+3))|0 stable node",
                "saturation(1)|1/s^2|0 centre",
                "saturation(1)|1/(s*(s-1))|0 unstable focus",
                "saturation(1)|2/(s^2+s-1)|-2 saddle; 0 stable focus; 2 saddle",
                "saturation(1)|-2/(s^2+3s+1)|-2 stable node; 0 saddle; 2 stable node",
                "deadzone(0.5)|1/(s*(s+1))|-0.5..0.5 every point is at rest",
                "backlash(1)|1/(s*(s+1))|-0.5..0.5 every point is at rest",
                "relay(1)|1/s^2|0 centre, on a switching line",
                "relay(1)|(s+1)/s^2|0 stable, on a switching line",
                "relay(1, 0, 0.2)|1/(s*(s+1))|''",
            })
    void equilibriaAreClassified(String element, String plant, String expected) {
        assertEquals(expected, equilibria(loop(element, plant)));
    }

    @Test
    void frictionHoldsASpringAnywhereWithinItsForce() {
        assertEquals(
                "-0.15..0.15 every point is at rest",
                equilibria(equations("F = friction(0.3)*V; V = (R - F - 2*Y)/s; Y = V/s")));
    }

    @Test
    void trajectoryOfARelayKeepsItsEnergy() {
        Curve curve = run("phase-plane", loop("relay(1)", "1/s^2"), "start", "2,0")
                .plots()
                .get(0)
                .panels()
                .get(0)
                .layers()
                .stream()
                .filter(layer -> layer instanceof Curve each && each.name().equals("From the start"))
                .map(Curve.class::cast)
                .findFirst()
                .orElseThrow();
        assertTrue(Arrays.stream(curve.x()).min().orElseThrow() < -1.99);
        for (int i = 0; i < curve.x().length; i++) {
            assertEquals(2, Math.abs(curve.x()[i]) + curve.y()[i] * curve.y()[i] / 2, 1e-8);
        }
    }

    @Test
    void otherOrdersAreRefused() {
        assertTrue(assertThrows(InputException.class, () -> run("phase-plane", loop("relay(1)", "1/s^3")))
                .getMessage()
                .contains("3 states"));
    }
}
