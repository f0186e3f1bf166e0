package org.loopwright.views.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.loopwright.algebra.Expression;

class RtfEquationTest {

    @Test
    void aFractionKeepsItsPartsAndBrackets() {
        String rtf = RtfEquation.of(Expression.parse("omega/(s+1)^2").toMathMl());
        assertTrue(
                rtf.contains(
                        "{\\mf {\\mnum {\\mr \\u969?}}{\\mden {\\msSup {\\me {\\md {\\mdPr {\\mbegChr (}{\\mendChr )}}"
                                + "{\\me {\\mr s}{\\mr +}{\\mr 1}}}}{\\msup {\\mr 2}}}}}"),
                rtf);
    }

    @Test
    void eachEquationIsAParagraphAndNamesStayText() {
        String rtf = RtfEquation.of(
                "<math><mtable><mtr><mtd><mi>a}\\</mi></mtd></mtr><mtr><mtd><mn>2</mn></mtd></mtr></mtable></math>");
        assertTrue(rtf.contains("{\\mr a\\u125?\\u92?}}}\\par\n{\\mmath{\\*\\moMath {\\mr 2}}}"), rtf);
    }
}
