package org.loopwright.io.figures;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loopwright.algebra.print.LatexPrinter;

/**
 * Makes any text safe for pdflatex and its standard fonts. The result is plain ASCII and runs no command of the user's.
 * Letters that those fonts lack, such as Cyrillic or Chinese ones, are drawn from their outlines with TikZ.
 */
public final class Tex {

    private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\x00-\\x7F]+");
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋";
    private static final String SCRIPT_VALUES = "0123456789+-";
    private static final Map<Integer, String> SPELLINGS = new HashMap<>();

    static {
        spell("\\%s", "# # % % & & _ _");
        spell("\\%s{}", "… dots § S ^ textasciicircum ~ textasciitilde");
        spell("%s", "‘ ` ’ ' “ `` ” '' – -- — --- ` {\\`{}} [ {[} ] {]} - {-}");
        spell("\\texttt{\\char%s}", "\" 34");
        spell("\\ensuremath{%s}", "< < > > | | $ \\$ − - ° ^\\circ ′ ' \\ \\backslash { \\{ } \\} ½ \\frac12");
        spell(
                "\\ensuremath{\\%s}",
                "α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu µ mu ν nu"
                        + " ξ xi π pi ρ rho σ sigma τ tau υ upsilon φ varphi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta"
                        + " Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega ∞ infty ± pm × times · cdot ≤ le ≥ ge ≠ ne"
                        + " ≈ approx → rightarrow ← leftarrow ⇒ Rightarrow ∠ angle √ surd ∂ partial ∈ in • bullet");
        for (int i = 0; i < SCRIPT_VALUES.length(); i++) {
            SPELLINGS.put((int) SUPERSCRIPTS.charAt(i), "\\ensuremath{{}^{" + SCRIPT_VALUES.charAt(i) + "}}");
            SPELLINGS.put((int) SUBSCRIPTS.charAt(i), "\\ensuremath{{}_{" + SCRIPT_VALUES.charAt(i) + "}}");
        }
    }

    private Tex() {}

    /** Words for text mode; line breaks and other control characters become spaces. */
    public static String text(String words) {
        StringBuilder tex = new StringBuilder();
        StringBuilder foreign = new StringBuilder();
        String clean = Normalizer.normalize(words, Normalizer.Form.NFC).replaceAll("[\\p{Cc}\\p{Z}]", " ");
        clean.codePoints().forEach(character -> {
            String spelling = spelling(character);
            if (spelling.isEmpty()) {
                foreign.appendCodePoint(character);
            } else {
                flush(foreign, tex);
                tex.append(spelling);
            }
        });
        flush(foreign, tex);
        return tex.toString();
    }

    /** A formula from our own printers, with the letters in it that pdflatex does not know made safe. */
    public static String math(String latex) {
        return BEYOND_ASCII
                .matcher(latex)
                .replaceAll(run -> Matcher.quoteReplacement("\\text{" + text(run.group()) + "}"));
    }

    private static void flush(StringBuilder foreign, StringBuilder tex) {
        if (foreign.length() > 0) {
            tex.append(TikzCanvas.outlined(foreign.toString()));
            foreign.setLength(0);
        }
    }

    /** Empty if the standard fonts lack the character. */
    private static String spelling(int character) {
        String letter = Character.toString(character);
        if (SPELLINGS.containsKey(character) || character < 0x80) {
            return SPELLINGS.getOrDefault(character, letter);
        }
        String accented = LatexPrinter.forPdflatex(letter);
        return accented.startsWith("[") ? "" : accented;
    }

    private static void spell(String format, String pairs) {
        String[] words = pairs.split(" ");
        for (int i = 0; i < words.length; i += 2) {
            SPELLINGS.put(words[i].codePointAt(0), format.replace("%s", words[i + 1]));
        }
    }
}
