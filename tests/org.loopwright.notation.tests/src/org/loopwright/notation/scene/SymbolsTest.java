package org.loopwright.notation.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Note;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Pin;
import org.loopwright.notation.drawing.Side;

class SymbolsTest {

    private static final Document EMPTY = Document.empty(Diagram.Kind.BLOCKS);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10/(s+2)                | \\frac{10}{s + 2}",
                "tf([1 0 -3],[1 2 1])    | \\frac{s^{2} - 3}{s^{2} + 2s + 1}",
                "zpk([-1],[0 -2 3],5)    | \\frac{5(s + 1)}{s(s + 2)(s - 3)}",
                "pid(2,0,Kd)             | 2 + K_{d} s",
                "G(s)                    | G(s)",
                "K(s+1)                  | K(s + 1)"
            })
    void blocksShowTheirExpressionsAsMathematics(String typed, String latex) {
        assertEquals(
                latex.replace(" ", ""),
                label(symbol(new Block("b", "", typed), Look.EXPRESSIONS)).replace(" ", ""));
    }

    @Test
    void coefficientsAreWrittenInZWhereThereIsASampleTime() {
        Look look = Look.EXPRESSIONS.in(EMPTY.withSampleTime("0.1"));
        assertEquals("\\frac{1}{z - 0.5}", label(symbol(new Block("b", "", "tf([1],[1 -0.5])"), look)));
    }

    @Test
    void theSwitchPutsTheNameInsideOrBelow() {
        Block block = new Block("b", "G1", "1/s");
        assertEquals("G_{1}", label(symbol(block, Look.NAMES)));
        assertEquals(Optional.empty(), symbol(block, Look.NAMES).caption());
        assertTrue(symbol(block, Look.EXPRESSIONS).caption().isPresent());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "K",
                "omega_n^2/(s^2+2 zeta omega_n s+omega_n^2)",
                "ss([0 1;-2 -3],[0;1],[1 0],0)",
                "1/(1+1/(1+1/s))",
                "relay(1)",
                "10/s(s+1)",
                "速度/Скорость"
            })
    void aBlockHoldsAllThatItShows(String expression) {
        Symbol symbol = symbol(new Block("b", "", expression), Look.EXPRESSIONS);
        for (Mark mark : symbol.drawing().marks()) {
            if (mark instanceof Mark.Label label) {
                var ink = label.lettering()
                        .outline()
                        .bounds()
                        .moved(label.origin().x(), label.origin().y());
                assertEquals(symbol.body(), symbol.body().union(ink.grown(3)));
            }
        }
    }

    @Test
    void badExpressionsAndForeignBlocksAreMarkedAndShownAsTyped() {
        Symbol bad = symbol(new Block("b", "G", "1/(s+"), Look.NAMES);
        assertEquals("1/(s+", label(bad));
        assertEquals(Ink.ERROR, edge(bad));
        assertEquals(Ink.WARNING, edge(symbol(new Block("b", "Table", "").withForeignType("Lookup"), Look.NAMES)));
        assertEquals(Ink.HIGHLIGHT, edge(symbol(new Block("b", "G", ""), Look.NAMES.withHighlighted(List.of("b")))));
    }

    @Test
    void aFlippedBlockTakesItsInputsOnTheRight() {
        Symbol symbol = symbol(new Block("b", "G", "").withInputs(2).withFlipped(true), Look.NAMES);
        assertEquals(
                List.of(Side.RIGHT, Side.RIGHT),
                symbol.inputs().stream().map(Pin::side).toList());
        assertEquals(
                List.of(-10.0, 10.0),
                symbol.inputs().stream().map(pin -> pin.at().y()).toList());
        assertEquals(Side.LEFT, symbol.outputs().get(0).side());
    }

    @Test
    void aNoteWrapsToItsWidth() {
        Symbol note = symbol(new Note("c", "several words that need more than one line").withWidth(120), Look.NAMES);
        assertEquals(120, note.body().width());
        assertTrue(label(note).lines().count() > 1);
    }

    private static Symbol symbol(Element element, Look look) {
        return Scene.of(EMPTY.diagram().with(element), look).symbol(element.id());
    }

    private static String label(Symbol symbol) {
        return first(symbol, Mark.Label.class).lettering().source();
    }

    private static Ink edge(Symbol symbol) {
        return first(symbol, Mark.Stroke.class).pen().ink();
    }

    private static <T> T first(Symbol symbol, Class<T> type) {
        return symbol.drawing().marks().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }
}
