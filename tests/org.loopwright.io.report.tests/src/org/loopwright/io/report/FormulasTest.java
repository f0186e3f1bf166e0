package org.loopwright.io.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.loopwright.analysis.result.Text;
import org.loopwright.notation.typeset.Typesetter;

class FormulasTest {

    private static final String LONG_SUM =
            IntStream.range(0, 60).mapToObj(i -> "G_{" + i + "}").collect(Collectors.joining(" + "));

    @Test
    void whatFitsALineStaysWhole() {
        assertEquals(List.of("T = \\frac{a + b}{c}"), LineBreaks.pieces("T = \\frac{a + b}{c}"));
    }

    @Test
    void aWideFractionIsBrokenInsideBracketsAndLosesNoTerm() {
        List<String> pieces = LineBreaks.pieces("T = -\\frac{a + b}{" + LONG_SUM + "}");
        assertEquals(
                "T = -[a + b]\\,/\\,[" + LONG_SUM + "]", String.join("", pieces).replace("{}", ""));
        assertTrue(pieces.stream().map(Typesetter::math).allMatch(piece -> piece.math() && piece.width() < 740));
    }

    @Test
    void groupsAndMatricesAreNeverCut() {
        for (String whole :
                List.of("\\left(" + LONG_SUM + "\\right)", "\\begin{bmatrix}" + LONG_SUM + "\\end{bmatrix}")) {
            assertEquals(List.of(whole), LineBreaks.pieces(whole));
        }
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
