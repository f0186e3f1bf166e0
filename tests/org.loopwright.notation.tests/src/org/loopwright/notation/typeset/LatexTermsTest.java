package org.loopwright.notation.typeset;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LatexTermsTest {
    @Test
    void aProductIsCutBetweenItsBracketsAndASumIsNot() {
        assertEquals(
                List.of("2 s ", "(s^{2} + (a + b) s)^{2} ", "\\left(\\frac{s}{3} - 1\\right)"),
                LatexTerms.brackets("2 s (s^{2} + (a + b) s)^{2} \\left(\\frac{s}{3} - 1\\right)"));
        assertEquals(List.of("(a + b) s + (c + d)"), LatexTerms.brackets("(a + b) s + (c + d)"));
    }

    @Test
    void breaksAheadOfOperatorsButNotOfSigns() {
        assertEquals(
                List.of("x ", "= -a ", "+ (-b - c)s^{-1} ", "- e^{1+s}"),
                LatexTerms.terms("x = -a + \\left(-b - c\\right)s^{-1} - e^{1+s}"));
    }

    @Test
    void breaksInsideALongBracketOnly() {
        assertEquals(
                List.of("(s + 1) (a_{1} b_{1} ", "+ a_{2} b_{2} ", "- c)"),
                LatexTerms.terms("(s + 1) (a_{1} b_{1} + a_{2} b_{2} - c)"));
    }

    @Test
    void breaksAProductBetweenItsFactors() {
        assertEquals(
                List.of("- 3 ", "\\cdot 2 ", "G_{1} ", "(s + 2)^{2} ", "\\frac{a b}{c }"),
                LatexTerms.factors("- 3 \\cdot 2 G_{1} (s + 2)^{2} \\frac{a b}{c }"));
        String matrix = "\\begin{bmatrix}a b & c \\end{bmatrix}";
        assertEquals(List.of(matrix), LatexTerms.factors(matrix));
    }

    @Test
    void keepsEscapedBracesAndArrows() {
        assertEquals(List.of("\\{a ", "+ b \\rightarrow c"), LatexTerms.terms("\\{a + b \\rightarrow c"));
    }

    @Test
    void keepsAMatrixWhole() {
        String matrix = "A = \\begin{bmatrix}a + b & c\\end{bmatrix}";
        assertEquals(List.of(matrix), LatexTerms.terms(matrix));
    }

    @Test
    void takesAFinalFractionApart() {
        assertEquals(
                Optional.of(new LatexTerms.Quotient("\\frac{Y}{R} = -", "\\frac{a}{b} + 1", "s^{2}")),
                LatexTerms.quotient("\\frac{Y}{R} = -\\frac{\\frac{a}{b} + 1}{s^{2}}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 + \\frac{a}{b}",
                "\\frac{a}{b} + 1",
                "\\frac{a}{b}\\frac{c}{d}",
                "x = 1 - \\frac{a}{b}",
                "\\frac{a}{b",
                "\\frac{a"
            })
    void leavesAloneWhatIsNotOneFraction(String latex) {
        assertEquals(Optional.empty(), LatexTerms.quotient(latex));
    }
}
