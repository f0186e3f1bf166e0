package org.loopwright.algebra.print;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Rational;
import org.xml.sax.InputSource;

class PrintersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2*s*(s+1)*K   | 2s(s + 1)K   | 2 s (s + 1) K
            1/s*K         | 1/s*K        | \\frac{1}{s} K
            2*e1*3        | 2 e1*3       | 2 e_{1} \\cdot 3
            K*(s)         | K*(s)        | K (s)
            a*-b          | a(-b)        | a (-b)
            10/(s+1)*5/s  | 10/(s + 1)*5/s | \\frac{10}{s + 1} \\cdot \\frac{5}{s}
            (1+1/s)^2     | (1 + 1/s)^2  | \\left(1 + \\frac{1}{s}\\right)^{2}
            z^-1          | z^(-1)       | z^{-1}
            e^(-T*s)      | exp(-T s)    | \\mathrm{e}^{-T s}
            2.5e-9*Kp     | 2.5e-9 Kp    | 2.5 \\times 10^{-9} K_{p}
            omega_n*ζ*pi  | omega_n ζ pi | \\omega_{n} \\zeta \\pi
            x_G_1*x_ref_a | x_G_1 x_ref_a | x_{G{,}1} x_{\\mathrm{ref\\_a}}
            In1*Out1      | In1 Out1     | \\mathit{In}_{1}\\,\\mathit{Out}_{1}
            gain*K_max    | gain K_max   | \\mathit{gain}\\,K_{\\mathrm{max}}
            """)
    void printsForPeople(String typed, String text, String latex) {
        assertEquals(text, Expression.parse(typed).toText());
        assertEquals(latex, Expression.parse(typed).toLatex());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C(s)        | C(s)
            G1(s)       | G_{1}(s)
            theta_m(s)  | \\theta_{m}(s)
            x'(t)       | {x^{\\prime}}(t)
            y[k-1]      | y[k-1]
            H(jω)       | H(j\\omega)
            Speed(rpm)  | \\mathit{Speed(rpm)}
            T_°C        | T_{{}^{\\circ}C}
            µm          | \\mathit{\\mu m}
            ±5          | \\mathit{\\pm5}
            m²³         | \\mathit{m^{23}}
            ΔP          | \\mathit{\\Delta P}
            """)
    void aNameIsWrittenAsAPersonWould(String name, String latex) {
        assertEquals(latex, LatexPrinter.forPdflatex(LatexPrinter.name(name)));
    }

    @Test
    void symbolsGetTheirCommandsInFormulasAndInWords() {
        assertEquals("45^{\\circ} \\pm 3 \\mu s", LatexPrinter.forPdflatex("45° ± 3 µs"));
        assertEquals(
                "45$^{\\circ}$ $\\pm$ 3 $\\mu$s, low-pass -{}- [1] s$^{-1}$ \\textless{}$\\omega$ 50\\% ?",
                LatexText.of("45° ± 3 µs, low-pass -- [1] s⁻¹ <ω 50% 速度", foreign -> "?"));
    }

    @Test
    void aNameStaysTextInLatex() {
        assertEquals("\\mathit{{\\backslash}input\\{x\\}\\;\\%\\$}", LatexPrinter.name("\\input{x}\n%$"));
        assertEquals("a_{\\mathrm{b\\_c}}", LatexPrinter.name("a_b_c"));
        assertEquals("\\mathit{Gr\\text{\\\"{o}{\\ss}}e}", LatexPrinter.forPdflatex(LatexPrinter.name("Größe")));
        assertEquals("\\text{[U+901F]}", LatexPrinter.forPdflatex(LatexPrinter.name("速")));
    }

    @Test
    void mathMlIsWellFormedAndKeepsNamesAsText() throws Exception {
        Expression formula = Expressions.divide(Expressions.symbol("<script>&"), Expression.parse("G1^2 - sqrt(2)"));
        var root = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(formula.toMathMl())))
                .getDocumentElement();
        assertEquals("<script>&G12−2", root.getTextContent());
        assertEquals(
                2, root.getElementsByTagName("mfrac").item(0).getChildNodes().getLength());
    }

    @Test
    void aDialectSpellsEachPart() {
        InfixPrinter printer = new InfixPrinter(new Dialect() {
            @Override
            public String name(String name) {
                return name.equals("lambda") ? "lambda_" : name;
            }

            @Override
            public String number(Rational value) {
                return "N(" + value + ")";
            }

            @Override
            public String powerOperator() {
                return "**";
            }
        });
        assertEquals("N(0.5)*lambda_/s**2", printer.print(Expression.parse("0.5lambda/s²")));
    }
}
