package org.loopwright.io.report.pages;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.notation.typeset.LatexTerms;
import org.loopwright.notation.typeset.Typesetter;

/**
 * Cuts a formula into pieces between which a line may break: after the commas of a list, before equals signs, and, only
 * where a piece is still wider than a line, between terms. A fraction that is too wide has several lines
 * above and below its bar, or, if those would be many, is written with a slash.
 */
public final class LineBreaks {
    /** Longer formulas are beyond reading, and beyond TeX's memory. */
    public static final int LONGEST = 30_000;

    public static final String TOO_LONG = "(too long to print)";

    /** In pixels at the size of formulas in diagrams. */
    private static final double LINE = 740;

    /** No character of LaTeX makes more pixels than this. */
    private static final double WIDEST_CHARACTER = 18;

    private static final int SURELY_WIDE = 1500;

    /** A fraction is stacked in up to so many lines. A taller one could not be broken across pages. */
    private static final int MOST_STACKED = 10;

    private final double line;

    private LineBreaks(double line) {
        this.line = line;
    }

    /** For a whole line of a report. */
    public static List<String> wrapped(String latex) {
        return wrapped(latex, LINE);
    }

    /** Only a matrix, a root or an exponent can still be wider than the line, which is in pixels. */
    public static List<String> wrapped(String latex, double line) {
        return new LineBreaks(line).pieces(latex);
    }

    /** Whether a formula takes no more than about so many lines of a report. */
    public static boolean fitsLines(String latex, int lines) {
        return latex.length() < lines * SURELY_WIDE
                && wrapped(latex).stream()
                                .map(Typesetter::math)
                                .mapToDouble(piece ->
                                        piece.width() * Math.max(1, piece.height() / (3 * Typesetter.MATH_SIZE)))
                                .sum()
                        <= lines * LINE;
    }

    private List<String> pieces(String latex) {
        List<String> pieces = new ArrayList<>();
        for (String item : LatexTerms.items(latex)) {
            int first = pieces.size();
            (fits(item) ? List.of(item) : LatexTerms.cutBefore("=", item)).forEach(side -> addTerms(pieces, side));
            // An empty group keeps the spacing of an operator that starts a piece.
            pieces.subList(first + 1, pieces.size()).replaceAll(piece -> "{}" + piece);
        }
        return pieces;
    }

    private void addTerms(List<String> pieces, String side) {
        for (String term : fits(side) ? List.of(side) : LatexTerms.cutBefore("+-", side)) {
            String comma = term.endsWith(LatexTerms.COMMA) ? LatexTerms.COMMA : "";
            if (fits(term)) {
                pieces.add(term);
            } else {
                LatexTerms.quotient(term.substring(0, term.length() - comma.length()))
                        .ifPresentOrElse(
                                fraction -> addFraction(pieces, fraction, comma), () -> addFactors(pieces, term));
            }
        }
    }

    private void addFraction(List<String> pieces, LatexTerms.Quotient fraction, String comma) {
        if (fraction.numerator().length() + fraction.denominator().length() < MOST_STACKED * SURELY_WIDE / 4) {
            LineBreaks inside = new LineBreaks(line
                    - Typesetter.math("{}" + fraction.lead() + "{}" + comma).width()
                    - WIDEST_CHARACTER);
            List<String> above = inside.rows(fraction.numerator());
            List<String> below = inside.rows(fraction.denominator());
            if (above.size() + below.size() <= MOST_STACKED) {
                pieces.add(fraction.lead() + "\\frac{" + stacked(above) + "}{" + stacked(below) + "}" + comma);
                return;
            }
        }
        addTerms(pieces, fraction.lead() + "[" + fraction.numerator() + "]");
        addTerms(pieces, "\\,/\\,[" + fraction.denominator() + "]" + comma);
    }

    /** A product breaks between its brackets if each of them fits. The last resort opens them. */
    private void addFactors(List<String> pieces, String product) {
        List<String> brackets = LatexTerms.brackets(product);
        if (brackets.size() > 1 && brackets.stream().allMatch(this::fits)) {
            pieces.addAll(brackets);
            return;
        }
        for (String term : LatexTerms.terms(product)) {
            if (term.length() < product.length() && term.contains("\\frac") && !fits(term)) {
                addTerms(pieces, term);
            } else {
                pieces.addAll(fits(term) || term.contains("\\begin") ? List.of(term) : LatexTerms.factors(term));
            }
        }
    }

    private List<String> rows(String level) {
        List<String> rows = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (String piece : pieces(level)) {
            double width = Typesetter.math(piece).width();
            if (used + width > line) {
                rows.add(piece);
                used = width;
            } else {
                rows.set(rows.size() - 1, rows.get(rows.size() - 1) + piece.replaceFirst("^\\{}", ""));
                used += width;
            }
        }
        return rows;
    }

    private static String stacked(List<String> rows) {
        return rows.size() == 1 ? rows.get(0) : "\\begin{gathered}" + String.join(" \\\\ ", rows) + "\\end{gathered}";
    }

    private boolean fits(String latex) {
        return line == Double.POSITIVE_INFINITY && latex.length() < SURELY_WIDE
                || WIDEST_CHARACTER * latex.length() < line
                || latex.length() < SURELY_WIDE && Typesetter.math(latex).width() <= line;
    }
}
