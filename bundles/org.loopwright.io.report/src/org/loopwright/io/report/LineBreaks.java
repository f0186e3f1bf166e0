package org.loopwright.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loopwright.notation.typeset.LatexTerms;
import org.loopwright.notation.typeset.Typesetter;

/**
 * Cuts a formula into pieces between which a line may break: after the commas of a list, before equals signs, and, only
 * where a piece is still wider than a line, between terms. A fraction that is too wide is written with a slash.
 */
final class LineBreaks {
    /** Longer formulas are beyond reading, and beyond TeX's memory. */
    static final int LONGEST = 30_000;

    static final String TOO_LONG = "(too long to print)";

    /** In pixels at the size of formulas in diagrams. */
    private static final double LINE = 740;

    private static final int SURELY_NARROW = 40;
    private static final int SURELY_WIDE = 1500;

    private LineBreaks() {}

    static List<String> pieces(String latex) {
        List<String> pieces = new ArrayList<>();
        for (String item : LatexTerms.items(latex)) {
            int first = pieces.size();
            (fits(item) ? List.of(item) : LatexTerms.cutBefore("=", item)).forEach(side -> addTerms(pieces, side));
            // An empty group keeps the spacing of an operator that starts a piece.
            pieces.subList(first + 1, pieces.size()).replaceAll(piece -> "{}" + piece);
        }
        return pieces;
    }

    private static void addTerms(List<String> pieces, String side) {
        for (String term : fits(side) ? List.of(side) : LatexTerms.cutBefore("+-", side)) {
            String comma = term.endsWith(LatexTerms.COMMA) ? LatexTerms.COMMA : "";
            Optional<LatexTerms.Quotient> wide = fits(term)
                    ? Optional.empty()
                    : LatexTerms.quotient(term.substring(0, term.length() - comma.length()));
            wide.ifPresentOrElse(
                    fraction -> {
                        addTerms(pieces, fraction.lead() + "[" + fraction.numerator() + "]");
                        addTerms(pieces, "\\,/\\,[" + fraction.denominator() + "]" + comma);
                    },
                    () -> pieces.add(term));
        }
    }

    private static boolean fits(String latex) {
        return latex.length() < SURELY_NARROW
                || latex.length() < SURELY_WIDE && Typesetter.math(latex).width() <= LINE;
    }
}
