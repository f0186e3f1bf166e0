package org.loopwright.analysis.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.response.TimeResponse;

class ExcitationTest {
    @ParameterizedTest
    @CsvSource({
        "step, 1/s",
        "IMPULSE, 1",
        "ramp, 1/s^2",
        "parabola, 1/s^3",
        "sine, 1/(s^2+1)",
        "2+3t, 2/s+3/s^2",
        "t e^(-2t), 1/(s+2)^2",
        "A sin(w t), A w/(s^2+w^2)",
        "sin(t)^2+cos(t)^2, 1/s",
        "1/exp(t), 1/(s+1)",
        "u(t)-u(t-1), (1-exp(-s))/s",
        "(t-2)u(t-2), exp(-2s)/s^2"
    })
    void hasTheTransformOfTheTables(String text, String transform) {
        assertEquals(RationalFunction.parse(transform), parse(text).transform(Optional.empty()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"t^2 cos(2t+1)", "sin(t)cos(3t)exp(-t)", "sinh(t)-2^t", "t sin(2t) u(t-0.6)", "-cos(-t)^3"})
    void bothTransformsInvertToTheSignal(String text) {
        Excitation input = parse(text);
        DoubleUnaryOperator typed = TimeFunction.of(text.replace(" u(t-0.6)", ""), Expression::toRationalFunction);
        TimeResponse continuous = TimeResponse.of(input.transform(Optional.empty()), TimeBase.CONTINUOUS);
        TimeResponse sampled =
                TimeResponse.of(input.transform(Optional.of(RationalFunction.parse("0.25"))), TimeBase.ofPeriod(0.25));
        for (double time : new double[] {0.5, 0.75, 3}) {
            double expected = text.contains("u(") && time < 0.6 ? 0 : typed.applyAsDouble(time);
            assertEquals(expected, continuous.at(time), 1e-9);
            assertEquals(expected, sampled.at(time), 1e-9);
            assertEquals(expected, input.inDoubles().applyAsDouble(time), 1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1/s, function of t",
        "u(t+1), not negative",
        "t/(t-t), divides by zero",
        "sqrt(t), no rational transform",
        "2+, cannot be used"
    })
    void aFaultIsNamed(String text, String reason) {
        String message = assertThrows(InputException.class, () -> parse(text)).getMessage();
        assertTrue(message.contains(reason), message);
    }

    private static Excitation parse(String text) {
        return Excitation.parse(text, Expression::toRationalFunction);
    }
}
