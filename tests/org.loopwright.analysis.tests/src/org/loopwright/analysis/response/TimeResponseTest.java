package org.loopwright.analysis.response;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.inverse.ClosedForms;
import org.loopwright.analysis.inverse.Inversion;
import org.loopwright.analysis.inverse.PartialFractions;
import org.loopwright.analysis.signal.TimeFunction;
import org.loopwright.analysis.wording.Spelling;

class TimeResponseTest {
    private static final RationalFunction S = RationalFunction.symbol("s");

    static IntStream seeds() {
        return IntStream.range(0, 30);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void valuesAndClosedFormAgreeWithTheTaylorSeries(int seed) {
        RationalFunction transfer = RandomSystems.continuous(new Random(seed * 7919L));
        PartialFractions fractions = new PartialFractions("s");
        TimeResponse response = new TimeResponse(transfer.divide(S), TimeBase.CONTINUOUS, fractions);
        DoubleUnaryOperator expected = RandomSystems.stepBySeries(transfer);
        for (double time : new double[] {0, 0.001, 0.4, 2, 7}) {
            double value = expected.applyAsDouble(time);
            assertEquals(value, response.at(time), 1e-11 * Math.abs(value), transfer + " at " + time);
        }
        if (response.cancellation() < 1e4) {
            String closedForm = Inversion.of(transfer.divide(S), fractions)
                    .orElseThrow()
                    .sum(Spelling.PROGRAMS, Expressions.symbol("t"))
                    .toExplicitText();
            assertEquals(response.at(2), evaluate(closedForm, 2), 1e-9 * (1 + Math.abs(response.at(2))), closedForm);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void samplesAndInverseTransformAgreeWithLongDivision(int seed) {
        RationalFunction transform =
                RandomSystems.discrete(new Random(seed * 7919L)).multiply(RationalFunction.parse("z/(z-1)"));
        PartialFractions fractions = new PartialFractions("z");
        TimeResponse response = new TimeResponse(transform, TimeBase.ofPeriod(0.1), fractions);
        List<BigDecimal> expected = RandomSystems.series(transform, "z", 30);
        for (int k = 0; k < expected.size(); k++) {
            assertEquals(
                    expected.get(k).doubleValue(),
                    response.at(k * 0.1),
                    1e-11 * Math.abs(expected.get(k).doubleValue()),
                    transform + " at " + k);
        }
        Inversion inversion = Inversion.of(transform, fractions).orElseThrow();
        int first = (int) inversion.lastStart().doubleValue();
        String sequence =
                inversion.sum(Spelling.PROGRAMS, Expressions.symbol("t")).toExplicitText();
        for (int k : new int[] {first, first + 7}) {
            assertEquals(expected.get(k).doubleValue(), evaluate(sequence, k), 1e-8, sequence);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/(s^2+2s+5)^3",
                "(s^4+1)/(s^2(s+1)^2(s^2+1)^2)",
                "(s+7)/((s^2+3s+1)(s^2+s+1))",
                "K/(s^2(s+a)(s^2+w^2))"
            })
    void realPartialFractionsAddUpToTheFunction(String text) {
        RationalFunction function = RationalFunction.parse(text);
        Expression sum = new ClosedForms(Spelling.PROGRAMS)
                .fractions(new PartialFractions("s").modes(function), "s", Expressions.ONE);
        assertTrue(sum.toRationalFunction().subtract(function).isZero(), sum.toText());
    }

    @ParameterizedTest
    @CsvSource({
        "1/(s(s+1)), SETTLES",
        "(1-exp(-s))/s^2, SETTLES",
        "1/s^2, DRIFTS",
        "(1+exp(-pi s))/(s^2+1), SETTLES",
        "(1+exp(-3.14159265358979s))/(s^2+1), OSCILLATES",
        "(1+exp(-pi s))/(s^2+1)^2, OSCILLATES",
        "1/(s^2+1), OSCILLATES",
        "1/(s-1), DIVERGES",
        "1/(s(s+1.5exp(-s))), SETTLES",
        "1/(s(s+1.6exp(-s))), DIVERGES",
        "z/(z+1), OSCILLATES",
        "z/(z-1)^2, DRIFTS",
        "z/(z-1.0001), DIVERGES"
    })
    void theFinalValueTheoremIsChecked(String transform, LongTermBehaviour behaviour) {
        TimeResponse response =
                TimeResponse.of(RationalFunction.parse(transform), TimeBase.ofPeriod(transform.contains("z") ? 1 : 0));
        assertEquals(behaviour, response.behaviour());
        assertEquals(
                behaviour == LongTermBehaviour.SETTLES, response.finalValue().isPresent());
    }

    @Test
    void polesThatRoundToOneDoubleAreToldApart() {
        TimeResponse response = TimeResponse.step(RationalFunction.parse("1/((s+1)^3+1e-60)"), TimeBase.CONTINUOUS);
        assertEquals(1 - 2.5 / Math.E, response.at(1), 1e-14);
    }

    @Test
    void impulsesAreListedAndLeftOut() {
        TimeResponse response =
                TimeResponse.of(RationalFunction.parse("exp(-2s)(s^2+3s+3)/(s+1)"), TimeBase.CONTINUOUS);
        assertEquals(List.of(new Impulse(2, 1, 1), new Impulse(2, 0, 2)), response.impulses());
        assertEquals(0, response.at(1.9));
        assertEquals(1 / Math.E, response.at(3), 1e-15);
    }

    @ParameterizedTest
    @CsvSource({"exp(s)/s, negative delay", "1/(1+0.5exp(-s)), endless train", "1/(s(1+s exp(-s))), improper"})
    void aSignalThatDoesNotExistIsRefused(String transform, String reason) {
        String message = assertThrows(
                        InputException.class,
                        () -> TimeResponse.of(RationalFunction.parse(transform), TimeBase.CONTINUOUS))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void theCurveShowsAFastDipInASlowResponse() {
        TimeResponse response =
                TimeResponse.step(RationalFunction.parse("(1-s)/((s+1)(0.0001s+1))"), TimeBase.CONTINUOUS);
        double lowest =
                Arrays.stream(response.curve("", response.span()).y()).min().orElseThrow();
        assertEquals(-StepMetrics.of(response).orElseThrow().undershoot() / 100, lowest, 0.002);
    }

    @Test
    void aSequenceInSecondsHasOneNumberInEachTerm() {
        Inversion inversion = Inversion.of(RationalFunction.parse("0.1z/((z-1)^2 (z-0.5))"), new PartialFractions("z"))
                .orElseThrow();
        assertEquals(
                "-0.4 + 2*t + 0.4*0.5^(10*t)",
                inversion.sum(Spelling.PROGRAMS, Expression.parse("10*t")).toExplicitText());
    }

    private static double evaluate(String closedForm, double time) {
        return TimeFunction.of(closedForm, Expression::toRationalFunction).applyAsDouble(time);
    }
}
