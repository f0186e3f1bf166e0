package org.loopwright.analysis.response;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Pade;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.signal.Excitation;
import org.loopwright.analysis.signal.TimeFunction;

class DelaySimulationTest {
    /** Up to any time, the closed loop is a finite sum of powers of the open one. */
    @ParameterizedTest
    @CsvSource({
        "0.5/s, 1",
        "2/(s-1), 0.4",
        "0.5, 1",
        "(0.4s^2+s+0.3)/(s(2s+1)), 0.7",
        "0.5/(0.0001s+1), 1",
        "0.5/(s(1e-6s+1)), 0.3",
        "3/(s^2+0.1s+25), 0.9",
        "0.3/(s+1)^6, 2",
        "(1-s)/(s^2+s+1), 0.5",
        "3/s, 1"
    })
    void agreesWithTheMethodOfSteps(String plant, String delay) {
        RationalFunction open = RationalFunction.parse(plant);
        RationalFunction loop = open.multiply(RationalFunction.parse("exp(-" + delay + "*s)"));
        TimeResponse response = TimeResponse.step(loop.divide(loop.add(RationalFunction.ONE)), TimeBase.CONTINUOUS);
        List<TimeResponse> passes = IntStream.rangeClosed(1, 6)
                .mapToObj(k -> TimeResponse.step(loop.negate().pow(k).negate(), TimeBase.CONTINUOUS))
                .toList();
        for (double delays : new double[] {0.5, 1.3, 2.0001, 3.7, 6.9}) {
            double time = delays * Double.parseDouble(delay);
            double expected = passes.stream().mapToDouble(pass -> pass.at(time)).sum();
            assertEquals(expected, response.at(time), 1e-9 * (1 + Math.abs(expected)), "at " + time);
        }
    }

    @Test
    void aDelayFarShorterThanTheResponseTakesLongSteps() {
        RationalFunction loop = RationalFunction.parse("exp(-1e-6*s)/(s(s+1))");
        RationalFunction closed = loop.divide(loop.add(RationalFunction.ONE));
        StepMetrics simulated =
                StepMetrics.of(TimeResponse.step(closed, TimeBase.CONTINUOUS)).orElseThrow();
        StepMetrics approximated = StepMetrics.of(TimeResponse.step(Pade.replaceDelays(closed, 3), TimeBase.CONTINUOUS))
                .orElseThrow();
        assertEquals(approximated.overshoot(), simulated.overshoot(), 1e-8);
        assertEquals(approximated.settlingTime(), simulated.settlingTime(), 1e-8);
    }

    @Test
    void aStaircaseHasItsFiguresAtItsJumps() {
        StepMetrics metrics = StepMetrics.of(
                        TimeResponse.step(RationalFunction.parse("exp(-s)/(2+exp(-s))"), TimeBase.CONTINUOUS))
                .orElseThrow();
        assertEquals(1, metrics.peakTime(), 1e-9);
        assertEquals(50, metrics.overshoot(), 1e-9);
        assertEquals(6, metrics.settlingTime(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "(s+2)/(s^2+s+4), 0",
        "(2s+1)/(s+1), 0",
        "exp(-0.5s)/(s+exp(-0.5s)), 0",
        "3, 0",
        "(z+0.2)/(z^2(z-0.7)), 0.25"
    })
    void anInputInDoublesGivesWhatItsTransformGives(String system, double period) {
        RationalFunction transfer = RationalFunction.parse(system);
        String text = "t exp(-t) + cos(3t)";
        RationalFunction input = Excitation.parse(text, Expression::toRationalFunction)
                .transform(Optional.of(period)
                        .filter(each -> each > 0)
                        .map(each -> RationalFunction.of(Rational.of(each))));
        TimeResponse exact = TimeResponse.of(transfer.multiply(input), TimeBase.ofPeriod(period));
        TimeResponse simulated = TimeResponse.driven(
                transfer, TimeBase.ofPeriod(period), TimeFunction.of(text, Expression::toRationalFunction));
        for (double time : new double[] {0.3, 1, 4, 11}) {
            assertEquals(exact.at(time), simulated.at(time), 1e-9, "at " + time);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "sqrt(t), 4, 5.333333333333333",
        "exp(-400(t-1)^2), 6, 0.08862269254527580",
        "1/(1+t), 3, 1.3862943611198906"
    })
    void anIntegratorIntegratesAnyInput(String input, double time, double integral) {
        assertEquals(
                integral,
                TimeResponse.driven(
                                RationalFunction.parse("1/s"),
                                TimeBase.CONTINUOUS,
                                TimeFunction.of(input, Expression::toRationalFunction))
                        .at(time),
                1e-9);
    }
}
