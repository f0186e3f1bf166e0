package org.loopwright.notation.typeset;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.algebra.print.LatexPrinter;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.notation.drawing.Lettering;

class TypesetterTest {

    @Test
    void theLettersCoverWhatTheOutlineDoes() {
        for (Lettering lettering : List.of(
                Typesetter.math("\\frac{\\omega_n^2}{\\left(\\frac{s}{2} + \\sqrt{K}\\right)}", 40),
                Typesetter.bold("Größe אב 速", 40),
                Typesetter.paragraph("two lines of text", 40, 200))) {
            Letters set = Typesetter.letters(lettering);
            Path2D joined = set.rules().shape();
            for (Letters.Placed placed : set.letters()) {
                double scale = placed.size() / Letters.EM;
                AffineTransform place = new AffineTransform(scale, 0, 0, scale, placed.x(), placed.y());
                joined.append(placed.letter().outline().transformed(place).shape(), false);
            }
            Rectangle2D whole = lettering.outline().shape().getBounds2D();
            Rectangle2D parts = joined.getBounds2D();
            assertArrayEquals(
                    new double[] {whole.getMinX(), whole.getMinY(), whole.getMaxX(), whole.getMaxY()},
                    new double[] {parts.getMinX(), parts.getMinY(), parts.getMaxX(), parts.getMaxY()},
                    0.5,
                    lettering.source());
        }
    }

    @Test
    void aShortFormulaInAParagraphStaysOnOneLine() {
        for (int width = 130; width < 300; width += 10) {
            String lines = Typesetter.paragraph("For the spring, take C = 1/K as before.", 13, width)
                    .source();
            assertTrue(lines.contains("C = 1/K"), lines);
        }
    }

    @Test
    void aFractionStandsOnBothSidesOfTheBaselineAndScalesWithTheSize() {
        Lettering small = Typesetter.math("\\frac{1}{s+1}", 10);
        Lettering large = Typesetter.math("\\frac{1}{s+1}", 30);
        assertTrue(small.ascent() > 10 && small.descent() > 5);
        assertEquals(
                3 * small.outline().bounds().width(), large.outline().bounds().width(), 0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Скорость", "速度", "größe", "Ωμέγα", "şırınga", "\\input{x}", "50%_&#$^~", "a\u0000b", "𝒳"})
    void everyNameCanBeSetAsASymbol(String name) {
        Lettering lettering = Typesetter.math(LatexPrinter.name(name));
        assertTrue(lettering.math());
        assertTrue(lettering.width() > 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\nosuchcommand", "x^^2", "\\begin{array}"})
    void badLatexComesOutAsText(String latex) {
        Lettering lettering = Typesetter.math(latex);
        assertFalse(lettering.math());
        assertEquals(latex, lettering.source());
    }

    @Test
    void emptyTextHasAHeightButNoInk() {
        assertTrue(Typesetter.text("", 12).outline().isEmpty());
        assertTrue(Typesetter.text("", 12).height() > 0);
        assertEquals("a\n\nb", Typesetter.text("a\r\n\nb", 12).source());
    }

    @Test
    void threadsDoNotDisturbOneAnother() {
        List<Double> widths = IntStream.range(100, 300)
                .parallel()
                .mapToObj(i -> Typesetter.math("\\frac{" + i + "}{s^2}").width())
                .distinct()
                .toList();
        assertEquals(1, widths.size());
    }

    @Test
    void aFormulaCutBeforeAnOperatorKeepsItsSpacing() {
        assertEquals(
                Typesetter.math("1 + 2").width(),
                Typesetter.math("1").width() + Typesetter.math("{} + 2").width(),
                0.01);
    }

    /** A box is the same for every letter, so letters that differ are really drawn. */
    @ParameterizedTest
    @ValueSource(strings = {"速度", "制御", "モタ", "あい"})
    void chineseAndJapaneseLettersAreDrawnInTextAndInFormulas(String pair) {
        MissingLetters.drawnLately();
        List<Function<String, Lettering>> ways =
                List.of(letter -> Typesetter.text(letter, 13), letter -> Typesetter.math(LatexPrinter.name(letter)));
        for (Function<String, Lettering> way : ways) {
            assertNotEquals(
                    way.apply(pair.substring(0, 1)).outline().bounds(),
                    way.apply(pair.substring(1)).outline().bounds());
        }
        assertEquals(Optional.empty(), MissingLetters.drawnLately());
    }

    @Test
    void aLetterThatNoFontHasIsReported() {
        String unassigned = Character.toString(0x5FFF0);
        Typesetter.text("a" + unassigned, 13);
        assertTrue(MissingLetters.drawnLately().orElseThrow().contains("U+5FFF0"));
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        builder.block("速度", "1/s");
        assertEquals(Optional.empty(), MissingLetters.in(new Document(builder.build())));
        builder.note(unassigned);
        assertTrue(MissingLetters.in(new Document(builder.build())).isPresent());
    }
}
