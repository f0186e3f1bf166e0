package org.loopwright.io.figures;

import org.loopwright.algebra.print.LatexPrinter;
import org.loopwright.algebra.print.LatexText;

/**
 * Makes any text safe for pdflatex and its standard fonts. The result is plain ASCII and runs no command of the user's.
 * Letters that those fonts lack, such as Cyrillic or Chinese ones, are drawn from their outlines with TikZ.
 */
public final class Tex {
    private Tex() {}

    /** Words for text mode; line breaks and other control characters become spaces. */
    public static String text(String words) {
        // After a line break, a bracket or a star would be read as part of that command.
        return LatexText.of(words, TikzCanvas::outlined).replaceFirst("^( *)([\\[*])", "$1{$2}");
    }

    /** A formula from our own printers, with the letters in it that pdflatex does not know made safe. */
    public static String math(String latex) {
        return LatexPrinter.forPdflatex(latex, TikzCanvas::outlined);
    }
}
