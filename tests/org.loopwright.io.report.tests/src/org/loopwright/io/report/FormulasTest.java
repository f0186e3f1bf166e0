package org.loopwright.io.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.loopwright.analysis.result.Text;
import org.loopwright.io.report.pages.LineBreaks;
import org.loopwright.notation.typeset.Typesetter;

class FormulasTest {

    private static final String LONG_SUM =
            IntStream.range(0, 60).mapToObj(i -> "G_{" + i + "}").collect(Collectors.joining(" + "));

    @Test
    void whatFitsALineStaysWhole() {
        assertEquals(List.of("T = \\frac{a + b}{c}"), LineBreaks.wrapped("T = \\frac{a + b}{c}"));
    }

    @Test
    void aWideFractionIsStackedAndLosesNoTerm() {
        List<String> pieces = LineBreaks.wrapped("T = -\\frac{a + b}{" + LONG_SUM + "}");
        assertEquals(
                "T = -\\frac{a + b}{\\begin{gathered}" + LONG_SUM + "\\end{gathered}}",
                String.join("", pieces).replace(" \\\\ ", "").replace("{}", ""));
        assertTrue(allFit(pieces));
    }

    @Test
    void aVeryWideFractionIsBrokenInsideBracketsAndLosesNoTerm() {
        String sum = String.join(" + ", Collections.nCopies(4, LONG_SUM));
        List<String> pieces = LineBreaks.wrapped("T = -\\frac{a + b}{" + sum + "}");
        assertEquals("T = -[a + b]\\,/\\,[" + sum + "]", String.join("", pieces).replace("{}", ""));
        assertTrue(allFit(pieces));
    }

    @Test
    void aWideBracketIsOpenedButAMatrixIsNeverCut() {
        List<String> pieces = LineBreaks.wrapped("\\left(" + LONG_SUM + "\\right)");
        assertEquals("(" + LONG_SUM + ")", String.join("", pieces).replace("{}", ""));
        assertTrue(allFit(pieces));
        String matrix = "\\begin{bmatrix}" + LONG_SUM + "\\end{bmatrix}";
        assertEquals(List.of(matrix), LineBreaks.wrapped(matrix));
    }

    private static boolean allFit(List<String> pieces) {
        return pieces.stream().map(Typesetter::math).allMatch(piece -> piece.math() && piece.width() < 740);
    }

    @Test
    void formulasAreFoundInASentenceButWordsAreNot() {
        List<Text> parts = Sentences.typeset(
                "Move a point: multiply G1, in series, by a G2/(1 + G2 H).", Set.of("G1", "G2", "H", "a", "in"));
        assertEquals(
                List.of("G1", "a G2/(1 + G2 H)"),
                parts.stream()
                        .filter(part -> part.latex() != null)
                        .map(Text::plain)
                        .toList());
        assertEquals(
                "Move a point: multiply G1, in series, by a G2/(1 + G2 H).",
                parts.stream().map(Text::plain).collect(Collectors.joining()));
    }
}
