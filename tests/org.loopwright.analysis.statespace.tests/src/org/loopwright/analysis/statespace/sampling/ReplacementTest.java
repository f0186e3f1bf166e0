package org.loopwright.analysis.statespace.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.discretisation.Discretisation;
import org.loopwright.analysis.discretisation.InverseDiscretisation;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Offer;
import org.loopwright.analysis.result.Result;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;

/** A controller is replaced by its discrete form, and taken back to s. */
class ReplacementTest {
    @ParameterizedTest
    @EnumSource(Discretisation.Method.class)
    void goingBackToSUndoesEachMethod(Discretisation.Method method) {
        Random random = new Random(8);
        for (String period : List.of("0.2", "1e-5")) {
            for (String shape : List.of(
                    "(s+A)/(s(s+B)^2)",
                    "A/(s^2+B)",
                    "s/((s-A)(s^2+s+B))",
                    "(s+A)(s+20)/((s+B)(s+11))",
                    "A/s^2",
                    "exp(-2*P*s)*A/(s+B)")) {
                String system = shape.replace("A", "(" + (1 + random.nextInt(40)) + "/7)")
                        .replace("B", "(" + (1 + random.nextInt(40)) + "/9)")
                        .replace("P", method == Discretisation.Method.TUSTIN ? "0" : period);
                RationalFunction original = RationalFunction.parse(system);
                Discretisation conversion =
                        new Discretisation(method, RationalFunction.parse(period), RationalFunction.ZERO);
                RationalFunction back = new InverseDiscretisation(conversion)
                        .convert(conversion.convert(original).precise().toRationalFunction("z"))
                        .precise()
                        .toRationalFunction();
                for (int s : new int[] {7, 30, 100}) {
                    assertEquals(
                            1,
                            back.divide(original)
                                    .substitute("s", RationalFunction.of(s))
                                    .doubleValue(),
                            1e-8,
                            system);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1/(z+0.5), no real p", "1+1/z, more than a delay", "z^2/(z-0.5), more zeros"})
    void whatNoHoldGivesIsRefused(String function, String reason) {
        InverseDiscretisation inverse = new InverseDiscretisation(
                new Discretisation(Discretisation.Method.ZOH, RationalFunction.ONE, RationalFunction.ZERO));
        String message = assertThrows(InputException.class, () -> inverse.convert(RationalFunction.parse(function)))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    /** Sampling delays by half a period, which costs ωT/2 of phase margin. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"2+1/s | 1/((s+1)(s+0.5))", "2+1/s | tf([1],[1 1.5 0.5])", "3 | ss([0 1;-0.5 -1.5],[0;1],[1 0],0)"
            })
    void thePlantStaysContinuous(String controller, String plant) {
        Result result = run(
                new DiscretizeAnalysis(),
                loop(controller, plant),
                Map.of("block", "C", "period", "0.02", "method", "tustin"));
        Json before = (Json) result.json().get("before");
        Json after = (Json) result.json().get("after");
        assertEquals(
                Math.toDegrees(0.01 * (Double) before.get("crossover")),
                (Double) before.get("phaseMargin") - (Double) after.get("phaseMargin"),
                0.01);
        assertEquals(
                controller.contains("s")
                        ? List.of("step", "frequency", "loop-step", "bode")
                        : List.of("loop-step", "bode"),
                result.plots().stream().map(Plot::id).toList());
        assertTrue(accept(result).numeric().sampledData().isPresent());
    }

    @ParameterizedTest
    @CsvSource({"2*zoh(), 2", "2*foh(), 1", "sampler(), 1", "3/(s+3)*foh(), 1"})
    void aDiagramWithDrawnSamplersIsConvertedOnlyWhereThatChangesNothing(String sampler, int offers) {
        Study study = Study.of(loop(sampler, "1/(s(s+1))").document().withSampleTime("0.25"));
        Result result = run(new DiscretizeAnalysis(), study, Map.of());
        assertEquals(
                offers, result.parts().stream().filter(Offer.class::isInstance).count());
        Study converted = accept(result);
        assertTrue(converted.numeric().sampledData().isEmpty());
        assertEquals(
                study.numeric()
                        .transfer()
                        .substitute("z", RationalFunction.of(2))
                        .doubleValue(),
                converted
                        .numeric()
                        .transfer()
                        .substitute("z", RationalFunction.of(2))
                        .doubleValue(),
                1e-6);
    }

    @Test
    void theControllerComesBack() {
        Study continuous = loop("2+1/s", "tf([1],[1 1.5 0.5])");
        Study sampled = accept(
                run(new DiscretizeAnalysis(), continuous, Map.of("block", "C", "period", "0.02", "method", "tustin")));
        Study back = accept(run(new ContinuousAnalysis(), sampled, Map.of("block", "C", "method", "tustin")));
        assertFalse(back.isDiscrete());
        assertEquals(continuous.numeric().transfer(), back.numeric().transfer());
    }

    private static Result run(Analysis analysis, Study study, Map<String, String> options) {
        return analysis.run(study, Arguments.of(analysis.options(), options));
    }

    private static Study accept(Result result) {
        return result.parts().stream()
                .filter(Offer.class::isInstance)
                .map(part -> Study.of(((Offer) part).document().get()))
                .findFirst()
                .orElseThrow();
    }

    private static Study loop(String controller, String plant) {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Junction sum = builder.junction();
        Block first = builder.block("C", controller);
        Block second = builder.block("G", plant);
        Element takeOff = builder.takeOff();
        builder.wire(builder.input("R"), sum);
        builder.wire(sum, first);
        builder.wire(first, second);
        builder.wire(second, takeOff);
        builder.wire(takeOff, builder.output("Y"));
        builder.negativeWire(takeOff, sum);
        return Study.of(new Document(builder.build()));
    }
}
