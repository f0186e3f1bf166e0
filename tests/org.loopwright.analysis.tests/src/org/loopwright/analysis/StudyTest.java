package org.loopwright.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.validation.ModelException;

class StudyTest {
    private static Study study(String equations, Diagram.Kind kind) {
        return Study.of(EquationReader.read("input R; output Y; " + equations, "test", kind)
                .document());
    }

    private static Study study(String equations) {
        return study(equations, Diagram.Kind.BLOCKS);
    }

    private static void assertProportional(String expected, RationalFunction actual) {
        assertTrue(RationalFunction.parse(expected).divide(actual).isConstant(), actual::toText);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Y = 3/(s-1)*(R - Y) | s+2 | 1",
                "U = (s-1)/(s+2)*(R - Y); Y = 1/(s-1)*U | (s-1)*(s+3) | s-1",
                "block C = (s-1)/(s+2); block G = 1/(s-1); Y = G*C*(R - Y) | (s-1)*(s+3) | s-1",
                "Y = (s-1)/((s+2)*(s-1))*(R - Y) | s+3 | 1",
                "param a = 1; Y = (s-a)/((s+2)*(s-1))*R | (s+2)*(s-1) | s-1",
                "Y = ss([0 1;-2 -3],[0;1],[1 1],0)*R | (s+1)*(s+2) | s+1",
                "block P = ss([0 1;-2 -3],[0;1],[1 1],0); Y = R - 2*P*Y | (s+1)*(s+4) | s+1",
                "Y = 1/s*R + 1/s*R | s^2 | s",
                "Y = 2*R; W = 1/(s-3)*(R + W) | s-4 | s-4",
                "Y = exp(-s)/s*(R - Y) | s+exp(-s) | 1",
                "sample 0.1; U = (z-2)/z*(R - Y); Y = 0.5/(z-2)*U | (z-2)*(z+0.5) | z-2"
            })
    void theCharacteristicPolynomialIsFormedBeforeBlocksCancel(String equations, String characteristic, String hidden) {
        for (Diagram.Kind kind : Diagram.Kind.values()) {
            LinearSystem system = study(equations, kind).numeric();
            assertProportional(characteristic, system.characteristic());
            assertProportional(hidden, system.hidden());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "G/(1 + G) | s+1",
                "-2*G*(1 + G)^-1 | s+1",
                "G*(1 + 1/G) | s",
                "G/(1 + L) | s+3",
                "C*G/(1 + C*G) | s+3",
                "C*G | s*(s+2)",
                "C*G/(1 + G) | (s+2)*(s+1)"
            })
    void aBranchIsBlocksInSeriesUnlessItDividesByThem(String gain, String characteristic) {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.GRAPH);
        Node r = builder.node("R", Node.Role.INPUT);
        builder.branch(r, builder.node("Y", Node.Role.OUTPUT), gain);
        Document document = new Document(builder.build())
                .withDefinitions(List.of(
                        new Definition("G", "1/s"), new Definition("C", "s/(s+2)"), new Definition("L", "3*G")));
        assertProportional(characteristic, Study.of(document).numeric().characteristic());
    }

    @Test
    void valuesGoInAsFarAsAsked() {
        Study study = study("param K = 2*T; param T = 3; block G = K/(s+T); Y = G*(R - H*Y)")
                .assigning("H", "5");
        assertEquals(RationalFunction.parse("G/(1+5*G)"), study.named().transfer());
        assertEquals(RationalFunction.parse("K/(s+T+5*K)"), study.symbolic().transfer());
        assertEquals(RationalFunction.parse("2*T/(s+11*T)"), study.numeric("T").transfer());
        assertEquals(RationalFunction.parse("6/(s+33)"), study.numeric().transfer());
    }

    @Test
    void onlySymbolsThatMatterNeedAValue() {
        Study study = study("input D; Y = K/(s+a)*(R + Kd*D - Y)");
        assertEquals(
                List.of("a", "K"),
                assertThrows(MissingValueException.class, () -> study.numeric().transfer())
                        .symbols());
        assertEquals(
                new PoleCount(1, 0, true),
                study.assigning("K", "1").assigning("a", "-2").numeric().poleCount());
    }

    @Test
    void theVariableMustFitTheSampleTime() {
        assertThrows(
                ModelException.class,
                () -> study("sample 1; Y = 1/s*R").numeric().transfer());
        assertThrows(ModelException.class, () -> study("Y = 1/z*R").numeric().transfer());
        assertThrows(
                MissingValueException.class, () -> study("sample T; Y = 1/z*R").period());
    }

    @Test
    void eachTurnOfADelayedIntegratorAddsTwoUnstablePoles() {
        // The roots of s + K exp(-s) cross the axis at K = π/2 + 2πn.
        for (int gain = 1; gain < 100; gain += 7) {
            double expected = 2 * Math.ceil((gain - Math.PI / 2) / (2 * Math.PI)) + 0.0;
            assertEquals(
                    expected,
                    study("Y = " + gain + "*exp(-s)/s*(R - Y)")
                            .numeric()
                            .poleCount()
                            .unstable());
        }
        assertEquals(
                new PoleCount(2, 2, false),
                study("Y = 5*pi/2*exp(-s)/s*(R - Y)").numeric().poleCount());
    }

    @Test
    void argumentsAreCheckedAgainstTheirOptions() {
        Option at = Option.of(Option.Kind.NUMBERS, "at", "At", "");
        Option form = Option.choice("form", "Form", "", "modal", "own");
        List<Option> options = List.of(at, form);
        assertArrayEquals(
                new double[] {1, 2 * Math.PI, 0.5},
                Arguments.of(options, Map.of("at", "1, 2pi,1/2")).numbers(at));
        assertArrayEquals(
                new double[] {0.5, 2},
                Arguments.of(options, Map.of("at", "0,5; 2")).numbers(at));
        assertEquals("modal", Arguments.DEFAULTS.choice(form));
        assertEquals("own", Arguments.of(options, Map.of("form", "OWN")).choice(form));
        assertThrows(InputException.class, () -> Arguments.of(options, Map.of("at", "1,x")));
        assertThrows(InputException.class, () -> Arguments.of(options, Map.of("form", "other")));
    }
}
