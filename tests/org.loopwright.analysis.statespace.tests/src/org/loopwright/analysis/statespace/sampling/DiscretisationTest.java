package org.loopwright.analysis.statespace.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.discretisation.Discretisation;
import org.loopwright.analysis.response.TimeResponse;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Offer;
import org.loopwright.analysis.result.Result;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.validation.Problem;
import org.loopwright.model.validation.Validator;

class DiscretisationTest {
    @ParameterizedTest
    @CsvSource({
        "1/(s(s+1)), 1",
        "(s+2)/(s+3), 0.1",
        "1/s^3, 0.5",
        "s/(s^2+4)^2, 0.3",
        "(1-s)/(s^3+2s^2+2s+1.5), 0.2",
        "1/((s+1)(1e-5s+1)), 0.5",
        "exp(-0.25s)/(s+1), 0.1",
        "exp(-0.2s)(2s+1)/(s+1), 0.1",
        "exp(-0.05s)(2s+1)/(s+1), 0.2",
        "(1+exp(-0.3s))/(s+2), 0.25",
        "1/(s+1)^8, 0.001",
        "exp(-0.15s), 0.1",
        "1/(s^2+pi^2), 1",
        "1/(s-1), 0.1"
    })
    void aHoldKeepsTheSamplesOfTheStepResponse(String system, String period) {
        RationalFunction function = RationalFunction.parse(system);
        double step = Double.parseDouble(period);
        TimeResponse continuous = TimeResponse.step(function, TimeBase.CONTINUOUS);
        TimeResponse discrete =
                TimeResponse.step(convert(function, Discretisation.Method.ZOH, period, "0"), TimeBase.ofPeriod(step));
        for (int k : new int[] {0, 1, 2, 3, 10, 40}) {
            double expected =
                    continuous.at(Rational.of(step).multiply(Rational.of(k)).doubleValue());
            assertEquals(
                    expected,
                    discrete.at(k * step),
                    1e-9 * Math.abs(expected) + (Math.abs(expected) < 1e-30 ? 1e-11 : 0),
                    "sample " + k);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ZOH, (s+b)/(s(s+a))",
        "ZOH, b/(s^2+2a s+a^2+b^2)^2",
        "MATCHED, (s+b)/(s(s+a)^2)",
        "MATCHED, s/(s^2+a s+b)",
        "MATCHED, b/(s+a)^3"
    })
    void symbolsGiveWhatNumbersGive(Discretisation.Method method, String system) {
        Map<String, RationalFunction> values = Map.of(
                "a",
                RationalFunction.of(2),
                "b",
                RationalFunction.of(3),
                "T",
                RationalFunction.parse("0.2"),
                "z",
                RationalFunction.parse("1.7"));
        RationalFunction function = RationalFunction.parse(system);
        double symbolic = convert(function, method, "T", "0").substitute(values).doubleValue();
        assertEquals(
                symbolic,
                convert(function.substitute(values), method, "0.2", "0")
                        .substitute(values)
                        .doubleValue(),
                1e-12 * Math.abs(symbolic));
    }

    @Test
    void fastSamplingLeavesPolesOnTheirSides() {
        RationalFunction sampled = convert(
                RationalFunction.parse("1/(s(s^2+1)(s^2+1e-9s+4)(s-1e-6))"), Discretisation.Method.ZOH, "1e-6", "0");
        RootCount count = Polynomial.of(sampled.denominator(), "z").countRoots(Boundary.UNIT_CIRCLE);
        assertEquals(List.of(2, 3, 1), List.of(count.inside(), count.on(), count.beyond()));
    }

    @Test
    void prewarpingKeepsAPoleAtItsFrequency() {
        Root pole = Polynomial.of(
                        convert(RationalFunction.parse("1/(s^2+25)"), Discretisation.Method.TUSTIN, "0.4", "5")
                                .denominator(),
                        "z")
                .roots()
                .get(0);
        assertEquals(5 * 0.4, Math.atan2(pole.im(), pole.re()), 1e-13);
    }

    @ParameterizedTest
    @CsvSource({
        "ZOH, s+1, improper",
        "ZOH, 1/(s+exp(-s)), endlessly many poles",
        "MATCHED, (1+exp(-s))/(s+1), endlessly many zeros",
        "ZOH, 1/(s^3+a s+1), a has no value"
    })
    void whatHasNoEquivalentIsRefused(Discretisation.Method method, String system, String reason) {
        String message = assertThrows(
                        InputException.class, () -> convert(RationalFunction.parse(system), method, "0.1", "0"))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    /** With a sampler at the error alone, the closed loop is G(z)/(1 + GH(z)). */
    @Test
    void aPlantAndItsSensorAreConvertedTogether() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Junction sum = builder.junction();
        Block first = builder.block("G1", "K/s");
        Block second = builder.block("G2", "(s+3)/(s+1)");
        Block sensor = builder.block("H", "(s+4)/(s+2)");
        TakeOff output = builder.takeOff();
        builder.wire(builder.input("R"), sum);
        builder.wire(sum, first);
        builder.wire(first, second);
        builder.wire(second, output);
        builder.wire(output, builder.output("Y"));
        builder.wire(output, sensor);
        builder.negativeWire(sensor, sum);
        Study study =
                Study.of(new Document(builder.build()).withSampleTime("0.5").withParameter(new Parameter("K", "0.2")));
        Offer offer = new DiscretizeAnalysis()
                .run(study, Arguments.DEFAULTS).parts().stream()
                        .filter(Offer.class::isInstance)
                        .map(Offer.class::cast)
                        .findFirst()
                        .orElseThrow();
        Document sampled = offer.document().get();

        RationalFunction forward = RationalFunction.parse("0.2(s+3)/(s(s+1))");
        RationalFunction loop =
                convert(forward.multiply(RationalFunction.parse("(s+4)/(s+2)")), Discretisation.Method.ZOH, "0.5", "0");
        RationalFunction expected =
                convert(forward, Discretisation.Method.ZOH, "0.5", "0").divide(loop.add(RationalFunction.ONE));
        assertEquals(
                List.of(),
                Validator.validate(sampled).stream()
                        .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                        .toList());
        assertEquals(
                1,
                Study.of(sampled)
                        .numeric()
                        .transfer()
                        .divide(expected)
                        .substitute("z", RationalFunction.parse("1.3"))
                        .doubleValue(),
                1e-12);
    }

    @Test
    void aModeAtTheSamplingFrequencyIsNotTakenForATinyGain() {
        RationalFunction mode = RationalFunction.parse("1/(s^2+4pi^2)");
        assertThrows(InputException.class, () -> convert(mode, Discretisation.Method.ZOH, "1", "0"));
        assertThrows(InputException.class, () -> convert(mode, Discretisation.Method.MATCHED, "1", "0"));
        assertEquals(1, convert(mode, Discretisation.Method.ZOH, "0.5", "0").denominatorDegree("z"));
    }

    @Test
    void aLoopWithADelayIsSampledInside() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Junction sum = builder.junction();
        Block plant = builder.block("G", "exp(-s)/(2s)");
        TakeOff output = builder.takeOff();
        builder.wire(builder.input("R"), sum);
        builder.wire(sum, plant);
        builder.wire(plant, output);
        builder.wire(output, builder.output("Y"));
        builder.negativeWire(output, sum);
        DiscretizeAnalysis analysis = new DiscretizeAnalysis();
        Result result = analysis.run(
                Study.of(new Document(builder.build())), Arguments.of(analysis.options(), Map.of("period", "0.5")));
        assertEquals("0.25/(z^3 - z^2 + 0.25)", result.json().get("expression"));
        assertEquals(Certainty.APPROXIMATED, result.assurance().certainty());
        assertTrue(result.assurance().caveats().get(0).contains("sampling inside the loop"));
    }

    private static RationalFunction convert(
            RationalFunction function, Discretisation.Method method, String period, String prewarp) {
        return RationalFunction.parse(
                new Discretisation(method, RationalFunction.parse(period), RationalFunction.parse(prewarp))
                        .convert(function)
                        .precise()
                        .toExplicitText());
    }
}
