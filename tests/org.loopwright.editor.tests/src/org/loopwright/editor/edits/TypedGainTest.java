package org.loopwright.editor.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.editor.typing.GainDiagnosis;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.validation.Validator;

class TypedGainTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        10/(s+2)        | G1 | 10/(s+2)
        H               | H  | ''
        s               | G1 | s
        C(s) = K*(s+1)  | C  | K*(s+1)
        C = G = 1/s     | G  | 1/s
        1/(s+           | G1 | 1/(s+
        D               | D  | ''
        M*x" + K*x = f  | G1 | M*x" + K*x = f
        P = T y' = u    | P  | T y' = u
        C = P = y' = u  | P  | y' = u
        ẏ = u - y       | G1 | ẏ = u - y
        C = ẏ = u - y   | C  | ẏ = u - y
        f = M*x"        | G1 | f = M*x"
        C = K'*G        | C  | K'*G
        pid             | C  | 'pid(1, 0.5, 0.1)'
        Integ           | G1 | 1/s
        """)
    void textOnTheEmptyPageMakesABlock(String text, String name, String expression) {
        Desk desk = new Desk(Document.empty(Diagram.Kind.BLOCKS));
        desk.type(text, 0, 0);
        assertEquals(name, desk.only(Block.class).name());
        assertEquals(expression, desk.only(Block.class).expression());
    }

    @Test
    void pastedLatexNamesItsBlockAndLosesItsMarks() {
        for (String text : List.of("\\[ C(s) = \\frac1s \\]", "G = $C(s) = \\frac1s$")) {
            assertEquals(new TypedGain("C", "\\frac1s", text.indexOf("\\frac")), TypedGain.parse(text));
        }
    }

    @Test
    void aCallGivesItsSampleTimeToADiagramThatHasNone() {
        Desk desk = Desk.openLoop();
        desk.run(Retyping.retype(desk.sheet(), desk.only(Block.class).id(), "tf(1, [1 -0.5], 0.1)"));
        assertEquals("0.1", desk.session.document().sampleTime());
        assertEquals(List.of(), Validator.validate(desk.session.document()));
    }

    @Test
    void newNamesAvoidTheSymbolsInExpressions() {
        Desk desk = new Desk(Document.empty(Diagram.Kind.BLOCKS));
        desk.type("A = 2G1+G2", 0, 0);
        desk.type("G3/s", 0, 200);
        assertEquals("G4", desk.diagram().elements().get(1).name());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0.1"})
    void everyPresetIsAValidGain(String sampleTime) {
        for (Preset preset : EnumSet.range(Preset.GAIN, Preset.ZERO_POLE)) {
            Desk desk = Desk.openLoop();
            desk.session.apply("Set Sample Time", desk.session.document().withSampleTime(sampleTime));
            desk.run(Placing.place(desk.sheet(), preset, new Point(200, 100)));
            assertEquals(2, desk.diagram().elements(Block.class).size());
            if (!sampleTime.isEmpty()) {
                desk.run(Placing.place(desk.sheet(), SampledPreset.ZERO_ORDER_HOLD, new Point(100, 100)));
            }
            assertEquals(List.of(), Validator.validate(desk.session.document()), preset.label());
        }
    }

    @Test
    void aFaultIsPlacedInTheWholeText() {
        String text = "G = 1/(s+$)";
        GainDiagnosis fault = GainDiagnosis.of(text, Set.of()).orElseThrow();
        assertTrue(fault.error());
        assertEquals("$", text.substring(fault.start(), fault.end()));
    }

    @Test
    void anExpressionTypedOverASymbolLeavesItsOtherUsesAlone() {
        Desk desk = Desk.closedLoop();
        desk.type("F = 2*H", 300, 100);
        desk.run(Retyping.retype(desk.sheet(), desk.id("H"), "5"));
        desk.run(Retyping.retype(desk.sheet(), desk.id("G"), "1/s"));
        desk.assertTransfer("2*H/(s+10*H)");
        assertEquals("1/s", ((Block) desk.diagram().element(desk.id("G"))).expression());
    }

    @Test
    void acceptingUnchangedTextMakesNoUndoStep() {
        Desk desk = Desk.openLoop();
        desk.run(Retyping.retype(desk.sheet(), desk.id("G"), "G"));
        assertFalse(desk.session.isDirty());
    }
}
