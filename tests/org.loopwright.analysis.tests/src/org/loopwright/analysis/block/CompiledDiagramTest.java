package org.loopwright.analysis.block;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.polynomial.Pade;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.Linearisation;
import org.loopwright.analysis.realisation.Realisation;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.snapshot.Diagram;

class CompiledDiagramTest {
    private static Study study(String equations, Diagram.Kind kind) {
        return Study.of(EquationReader.read("input R; output Y; " + equations, "test", kind)
                .document());
    }

    private static CompiledDiagram compiled(String equations) {
        return study(equations, Diagram.Kind.BLOCKS).withValues().diagram();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2/(s+1) | Rational",
                "exp(-s)/s | Delayed",
                "H | Unknown",
                "relay(1) | Nonlinear Rational",
                "saturation(2)*exp(-s) | Nonlinear Delayed",
                "-2*ss(-1,1,1,0) | Rational StateEquations Rational"
            })
    void aGainIsReadIntoTypes(String gain, String types) {
        assertEquals(
                types,
                compiled("block G = " + gain + "; Y = G*R").blocks().get(0).stages().stream()
                        .map(stage -> stage.getClass().getSimpleName())
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void aNonlinearElementKeepsItsSpellingAndGetsItsValues() {
        BlockType.Nonlinear element = compiled("param U = 3; block G = 2*saturation(U); Y = G*R")
                .blocks()
                .get(0)
                .stages(BlockType.Nonlinear.class)
                .get(0);
        assertEquals("saturation(U)", element.call().toText());
        assertEquals(List.of(RationalFunction.of(3)), element.arguments());
        assertThrows(
                InputException.class,
                () -> compiled("block G = 1/(s + relay(1)); Y = G*R").blocks());
    }

    @Test
    void anElementThatIsGivenAsAValueIsLinearisedToo() {
        Study study = study("Y = N/(s+1)*(R - Y)", Diagram.Kind.BLOCKS).assigning("N", "saturation(1)");
        assertEquals(
                RationalFunction.parse("1/(s+2)"),
                Linearisation.of(study).study().numeric().transfer());
    }

    @Test
    void eachBlockHasItsOwnTimeBase() {
        CompiledDiagram diagram = compiled("sample 0.5; block C = z/(z-1); block P = 1/s; U = C*R; Y = P*U");
        assertEquals(
                List.of(TimeBase.ofPeriod(0.5), TimeBase.CONTINUOUS),
                diagram.blocks().stream().map(CompiledBlock::timeBase).toList());
    }

    @Test
    void aSignChangesTheOutputAndNotTheStates() {
        StateSpace model = Realisation.of(
                        compiled("block G = -2/(s+1); Y = G*R"), List.of("R"), List.of("Y"), each -> each)
                .model()
                .matrices();
        assertEquals(StateSpace.of(Expression.parse("ss(-1, 2, -1, 0)")).orElseThrow(), model);
    }

    @Test
    void aStudyIsCompiledOnce() {
        Study study = study("Y = 1/s*(R - Y)", Diagram.Kind.BLOCKS);
        assertSame(study.numeric().diagram(), study.withValues().diagram());
        assertSame(
                study.numeric().diagram().blocks().get(0),
                study.withValues().diagram().blocks().get(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "param K = 0 | K/(s-1) | s-1",
                "param K = 0 | K/(s*(s+2)) | s*(s+2)",
                "param a = 1 | (s-a)/((s-1)*(s+2)) | (s-1)*(s+2)",
                "param a = 1; param n = 2 | (s-a)/((s-1)*(s+1)^n) | (s-1)*(s+1)^2",
                "param n = 2 | (s-n)/((s-2)*(s+1)^n) | (s-2)*(s+1)^2",
                "param a = 1; param m = 1; param n = m+1; block F = 1/(s+1)^n | F*(s-a)/(s-1) | (s-1)*(s+1)^2",
                "param n = 2 | (s-2^n)/(s-4) | s-4",
                "sample 0.1; param a = 2; param d = 3 | z^(-d)*(z-a)/(z-2) | z^3*(z-2)",
                "param Ki = 0 | (2+Ki/s)/(s+1) | s+1",
                "param T = 0 | 1/((T*s+1)*(s+3)) | s+3",
                "param a = 1 | (s-a)*ss(1,1,1,0) | s-1"
            })
    void aModeThatOnlyThePresentValuesCancelIsAStateAndAPole(String values, String gain, String modes) {
        for (Diagram.Kind kind : Diagram.Kind.values()) {
            Study study = study(values + "; block G = " + gain + "; Y = G*R", kind);
            LinearSystem system = study.numeric();
            StateSpace model = Realisation.of(system.diagram(), List.of("R"), List.of("Y"), each -> each)
                    .model()
                    .matrices();
            assertEquals(RationalFunction.parse(modes), model.a().characteristicPolynomial(study.variable()));
            assertEquals(system.transfer(), model.transfer(study.variable()).get(0, 0));
            assertTrue(system.characteristic()
                    .divide(RationalFunction.parse(modes))
                    .isConstant());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "K*exp(-s)/(s-1) | 1",
                "K*(1+exp(-s))/(s-1) | 1",
                "K*(1-exp(-s))/s | 0",
                "K/(s-2+exp(-s)) | 1",
                "K/(s+2+exp(-s)) | 0"
            })
    void aDelayedBlockKeepsItsModesAtAGainOfZero(String gain, int unstable) {
        LinearSystem system = study("param K = 0; block G = " + gain + "; Y = G*R", Diagram.Kind.BLOCKS)
                .numeric();
        assertEquals(unstable, system.poleCount().unstable());
        assertEquals(0, system.poleCount().boundary());
        StateSpace model = Realisation.of(
                        system.diagram(), List.of("R"), List.of("Y"), each -> Pade.replaceDelays(each, 2))
                .model()
                .matrices();
        assertTrue(model.states() >= unstable);
    }
}
