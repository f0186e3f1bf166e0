package org.loopwright.analysis.nonlinear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.nonlinear.Characteristic;
import org.loopwright.algebra.nonlinear.Characteristic.Piece;
import org.loopwright.algebra.nonlinear.NonlinearType;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.nonlinear.element.DescribingFunction;
import org.loopwright.analysis.nonlinear.element.ElementMode;
import org.loopwright.analysis.nonlinear.element.Nonlinearity;

class DescribingFunctionTest {
    private static final double FAR = Double.POSITIVE_INFINITY;

    /** A dead zone, a jump, a steep stretch and a limit: no element of the table has more than one of them. */
    private static final Characteristic VALVE = new Characteristic.Pieces(List.of(
            new Piece("shut", -FAR, -1.5, 0, -2.5),
            new Piece("closing", -1.5, -0.5, 2, 0.5),
            new Piece("overlap", -0.5, 0.5, 0, 0),
            new Piece("opening", 0.5, 1.5, 2, -0.5),
            new Piece("open", 1.5, FAR, 0, 2.5)));

    /** The examples of every type that has a describing function, so that a new one is tested without a line here. */
    static Stream<Characteristic> characteristics() {
        return Stream.concat(
                Arrays.stream(NonlinearType.values())
                        .flatMap(type ->
                                type.examples().stream().map(example -> type.characteristic(example.arguments())))
                        .filter(each ->
                                !(each instanceof Characteristic.Slew || each instanceof Characteristic.Stairs)),
                Stream.of(
                        NonlinearType.RELAY.characteristic(2, 0.5),
                        NonlinearType.RELAY.characteristic(2, 0.6, 0.2),
                        NonlinearType.FRICTION.characteristic(2, 3),
                        VALVE));
    }

    /** N rises to a peak and falls again, so the gain margin of 1.2 is met twice. */
    @Test
    void aCharacteristicThatIsNotInTheTableHasItsCycles() {
        DescribingFunction n = DescribingFunction.of(VALVE, "valve");
        List<HarmonicBalance.Cycle> cycles =
                new HarmonicBalance(FrequencyResponse.of(RationalFunction.parse("5/(s*(s+1)*(s+2))"), 0), n).cycles();
        assertEquals(
                List.of(false, true),
                cycles.stream().map(HarmonicBalance.Cycle::attracts).toList());
        cycles.forEach(cycle -> assertEquals(1.2, n.at(cycle.amplitude()).getReal(), 1e-12));
    }

    /** Against the first harmonic of the element's own output, summed over the second period of a sine. */
    @ParameterizedTest
    @MethodSource("characteristics")
    void agreesWithTheFourierIntegral(Characteristic characteristic) {
        Nonlinearity element = Nonlinearity.of(characteristic, () -> 1);
        int steps = 40_000;
        for (double amplitude : new double[] {1.1, 2, 7}) {
            ElementMode mode = element.start(false);
            Complex sum = Complex.ZERO;
            for (int i = 0; i < 2 * steps; i++) {
                double angle = 2 * Math.PI * (i + 0.5) / steps;
                double input = amplitude * Math.sin(angle);
                double watched = mode.watch() == ElementMode.Watch.RATE ? Math.cos(angle) : input;
                if (watched < mode.low() || watched > mode.high()) {
                    mode = element.next(mode, watched > mode.high(), input, false);
                }
                sum = sum.add(new Complex(Math.sin(angle), Math.cos(angle))
                        .multiply(i < steps ? 0 : mode.slope() * input + mode.offset()));
            }
            assertEquals(
                    0,
                    sum.multiply(2 / (amplitude * steps))
                            .subtract(DescribingFunction.of(characteristic, "N").at(amplitude))
                            .norm(),
                    5e-4);
        }
    }
}
