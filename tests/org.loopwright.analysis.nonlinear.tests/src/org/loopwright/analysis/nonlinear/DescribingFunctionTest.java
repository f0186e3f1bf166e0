package org.loopwright.analysis.nonlinear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.analysis.nonlinear.element.Mode;
import org.loopwright.analysis.nonlinear.element.Nonlinearity;

class DescribingFunctionTest {
    /** Against the first harmonic of the element's own output, summed over the second period of a sine. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "saturation 1",
                "deadzone 0.7",
                "relay 2",
                "relay 2 0.5",
                "relay 2 0 0.4",
                "relay 2 0.6 0.2",
                "backlash 1.5",
                "friction 2 3"
            })
    void agreesWithTheFourierIntegral(String call) {
        String[] words = call.split(" ");
        Nonlinearity element = Nonlinearity.of(
                words[0],
                Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray());
        int steps = 40_000;
        for (double amplitude : new double[] {1.1, 2, 7}) {
            Mode mode = element.start(false);
            Complex sum = Complex.ZERO;
            for (int i = 0; i < 2 * steps; i++) {
                double angle = 2 * Math.PI * (i + 0.5) / steps;
                double input = amplitude * Math.sin(angle);
                double watched = mode.watch() == Mode.Watch.RATE ? Math.cos(angle) : input;
                if (watched < mode.low() || watched > mode.high()) {
                    mode = element.next(mode, watched > mode.high(), input, false);
                }
                sum = sum.add(new Complex(Math.sin(angle), Math.cos(angle))
                        .multiply(i < steps ? 0 : mode.slope() * input + mode.offset()));
            }
            assertEquals(
                    0,
                    sum.multiply(2 / (amplitude * steps))
                            .subtract(element.describingFunction().orElseThrow().at(amplitude))
                            .abs(),
                    5e-4);
        }
    }
}
