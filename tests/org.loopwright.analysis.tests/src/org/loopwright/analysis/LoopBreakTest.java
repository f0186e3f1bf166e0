package org.loopwright.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.snapshot.Diagram;

class LoopBreakTest {
    private static Study study(String equations, Diagram.Kind kind) {
        return Study.of(EquationReader.read(equations, "test", kind).document());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "input R; output Y; Y = G*(R - H*Y) | G*H",
                "input R; output Y; Y = G*(R + H*Y) | -G*H",
                "input R; output Y; V = A*(C*(R - Y) - F*V); Y = B*V | C*A*B/(1+A*F)",
                "input R; output Y; V = A*(R - Y - F*V); Y = B*V | A*B/(1+A*F)",
                "input R; output Y; E = R - Y; Y = G*(E - F*Y) | G/(1+G*F)",
                "input D, R; output Y; V = A*(C*(R - Y) - F*V + D); Y = B*V | C*A*B/(1+A*F)",
                "input R, N; output Y; V = A*(C*(R - Y) - F*(V + N)); Y = B*V | C*A*B/(1+A*F)",
                "input R, N; output Y; V = A*(C*(R - (Y + N)) - F*V); Y = B*V | C*A*B/(1+A*F)",
                "input R; output E, V, Y; E = R - Y; V = A*(C*E - F*V); Y = B*V | C*A*B/(1+A*F)",
                "input R; output Y; V = A*(C*(R - Y) - F*V + P*(Q*(W*R))); Y = B*V | C*A*B/(1+A*F)",
                "input R; output Y; M = H*(Y - M); Y = G*(R - M) | G*H/(1+H)",
                "input R; output Y; x = B*(A*(R - Y + F*x) - H*Y); Y = C*x | A*B*C/(1-A*B*F+B*C*H)",
                "input R; output Y; a = R + P*b; b = R + Q*a; Y = a + b | -P*Q",
                "input R; output Y; Y = R + G*Y | -G",
                "input R; output Y; U = C*(R - F); Y = P*U; V = M*U; F = V + (Y - D*V) | C*P/(1+C*M*(1-D))",
                "input R, W, N; output Y; U = C*(R - F); Y = P*U + W; V = M*U; F = V + (Y + N - D*V) | C*P/(1+C*M*(1-D))",
                "input R; output U, Y; U = Q*(R - (Y - M*U)); Y = P*U | Q*P/(1-Q*M)",
                "input R; output Y; U = R - K*X; Y = P*U; X = F*(B*U + L*(Y - X)) | K*F*L*P/(1+F*L+K*F*B)",
                "input R; output Y; V = A*(R - M); Y = B*V; M = Y + F*V | A*B/(1+A*F)"
            })
    void theDefaultIsTheOutermostFeedbackWire(String equations, String loop) {
        for (Diagram.Kind kind : Diagram.Kind.values()) {
            assertEquals(
                    RationalFunction.parse(loop),
                    study(equations, kind).symbolic().loop().gain(),
                    kind.name());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "input R; output Y; V = A*(R - V); Y = B*(V - Y)",
                "input R; output Y; U = A*(R - V); V = B*(U - Y); Y = C*V",
                "input R; output Y; V = A*(R - F*Y - H*Y); Y = B*V"
            })
    void withNoClearOneTheMessageListsTheChoices(String equations) {
        for (Diagram.Kind kind : Diagram.Kind.values()) {
            Study study = study(equations, kind);
            LoopChoiceException refusal = assertThrows(
                    LoopChoiceException.class, () -> study.symbolic().loop());
            assertTrue(refusal.choices().containsAll(List.of("V", "Y")), refusal.getMessage());
            refusal.choices()
                    .forEach(choice -> assertFalse(
                            study.brokenAt(choice).symbolic().loop().gain().isZero()));
        }
    }

    @Test
    void aNamedSignalBreaksEveryLoopThroughIt() {
        for (Diagram.Kind kind : Diagram.Kind.values()) {
            Study study = study("input R; output Y; V = A*(R - Y - F*V); Y = B*V", kind);
            assertEquals(
                    RationalFunction.parse("A*(B+F)"),
                    study.brokenAt("V").symbolic().loop().gain());
            assertEquals(
                    RationalFunction.parse("A*B/(1+A*F)"),
                    study.brokenAt("Y").symbolic().loop().gain());
            assertThrows(
                    LoopChoiceException.class,
                    () -> study.brokenAt("R").symbolic().loop());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Y1 = A*(R1 - Y1); Y2 = B*(R2 - Y2) | Y2 | B",
                "Y1 = A*(R1 - Y1); Y2 = B*(R2 - Y2) | Y1 | A",
                "U1 = R1 - Y1; U2 = R2 - Y2; Y1 = A*U1 + B*U2; Y2 = C*U1 + D*U2 | Y1 | A-B*C/(1+D)",
                "U1 = R1 - Y1; U2 = R2 - Y2; Y1 = A*U1 + B*U2; Y2 = C*U1 + D*U2 | Y2 | D-B*C/(1+A)"
            })
    void ofSeveralLoopsTheChosenOutputPicksItsOwn(String equations, String output, String loop) {
        for (Diagram.Kind kind : Diagram.Kind.values()) {
            Study study =
                    study("input R1, R2; output Y1, Y2; " + equations, kind).between("", output);
            assertEquals(RationalFunction.parse(loop), study.symbolic().loop().gain(), kind.name());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Y = G*(R - H*Y) | G*H",
                "V = A*(C*(R - Y) - F*V); Y = B*V | C*A*B/(1+A*F), A*F/(1+A*B*C)",
                "V = A*(R - V); Y = B*(V - Y) | A, B",
                "U = A*(R - V); V = B*(U - Y); Y = C*V | A*B/(1+B*C), B*C/(1+A*B)"
            })
    void allLoopsAreBrokenInTurn(String equations, String gains) {
        for (Diagram.Kind kind : Diagram.Kind.values()) {
            List<Loop> loops =
                    study("input R; output Y; " + equations, kind).symbolic().loops();
            assertEquals(
                    Stream.of(gains.split(",")).map(RationalFunction::parse).collect(Collectors.toSet()),
                    loops.stream().map(Loop::gain).collect(Collectors.toSet()));
            assertEquals(gains.split(",").length, loops.size());
        }
    }

    @Test
    void theLoopThroughThePlantIsBrokenBehindTheOutputsTakeOff() {
        Study study = study("input R; output Y; U = K*(R - X); Y = P*U; X = F*(U + L*Y)", Diagram.Kind.BLOCKS);
        assertEquals("the wire from Y to block L", study.symbolic().loop().place());
    }

    @Test
    void theDocumentRemembersABreak() {
        Study study = study("input R; output Y; M = F*V; V = A*(R - Y - M); Y = B*V", Diagram.Kind.BLOCKS);
        String wire = study.brokenAt("M").symbolic().loop().connectionIds().get(0);
        Loop loop = Study.of(study.document().withLoopBreak(wire)).symbolic().loop();
        assertEquals("M", loop.place());
        assertEquals(RationalFunction.parse("A*F/(1+A*B)"), loop.gain());
    }

    @Test
    void aDiagramWithNoLoopSaysSo() {
        Study study = study("input R; output Y; Y = G*R", Diagram.Kind.BLOCKS);
        assertEquals(
                "The diagram has no feedback loop.",
                assertThrows(InputException.class, () -> study.symbolic().loop())
                        .getMessage());
    }
}
