package org.loopwright.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loopwright.notation.typeset.Typesetter;

/**
 * Cuts a formula into pieces between which a line may break: after the commas of a list, before equals signs, and, only
 * where a piece is still wider than a line, between terms. A fraction that is too wide is written with a slash.
 */
final class LineBreaks {

    static final String COMMA = ",\\qquad ";

    /** Longer formulas are beyond reading, and beyond TeX's memory. */
    static final int LONGEST = 30_000;

    static final String TOO_LONG = "(too long to print)";

    /** In pixels at the size of formulas in diagrams. */
    private static final double LINE = 740;

    private static final int SURELY_NARROW = 40;
    private static final int SURELY_WIDE = 1500;
    private static final Pattern TOKEN = Pattern.compile(",\\\\qquad |\\\\[a-zA-Z]+|\\\\.| [-+=] |[{}]");
    private static final Pattern FRACTION = Pattern.compile("(\\{\\} [-+=] )?-?\\\\frac\\{");

    private LineBreaks() {}

    static List<String> pieces(String latex) {
        List<String> pieces = new ArrayList<>();
        for (String item : split(latex, List.of(COMMA))) {
            if (fits(item)) {
                pieces.add(item);
            } else {
                split(item, List.of(" = ")).forEach(side -> addTerms(pieces, side));
            }
        }
        return pieces;
    }

    private static void addTerms(List<String> pieces, String side) {
        for (String term : fits(side) ? List.of(side) : split(side, List.of(" + ", " - "))) {
            Matcher fraction = FRACTION.matcher(term);
            int middle = !fits(term) && fraction.lookingAt() ? closing(term, fraction.end()) : -1;
            int end = middle > 0 && term.startsWith("}{", middle) ? closing(term, middle + 2) : -1;
            if (end < 0) {
                pieces.add(term);
            } else {
                String lead = term.substring(0, fraction.end() - "\\frac{".length());
                addTerms(pieces, lead + "[" + term.substring(fraction.end(), middle) + "]");
                addTerms(pieces, "\\,/\\,[" + term.substring(middle + 2, end) + "]" + term.substring(end + 1));
            }
        }
    }

    private static boolean fits(String latex) {
        return latex.length() < SURELY_NARROW
                || latex.length() < SURELY_WIDE && Typesetter.math(latex).width() <= LINE;
    }

    /** Splits outside all groups. An operator starts the next piece, after an empty group that keeps its spacing. */
    private static List<String> split(String latex, List<String> separators) {
        List<String> pieces = new ArrayList<>();
        String lead = "";
        int start = 0;
        int depth = 0;
        for (Matcher token = TOKEN.matcher(latex); token.find(); ) {
            depth += nesting(token.group());
            if (depth == 0
                    && separators.contains(token.group())
                    && !latex.substring(start, token.start()).equals("{}")) {
                boolean comma = token.group().equals(COMMA);
                int cut = comma ? token.end() : token.start();
                pieces.add(lead + latex.substring(start, cut));
                lead = comma ? "" : "{}";
                start = cut;
            }
        }
        pieces.add(lead + latex.substring(start));
        return pieces;
    }

    /** Where the group ends whose content starts here, or -1. */
    private static int closing(String latex, int content) {
        int depth = 1;
        for (Matcher token = TOKEN.matcher(latex).region(content, latex.length()); token.find(); ) {
            depth += nesting(token.group());
            if (depth == 0) {
                return token.start();
            }
        }
        return -1;
    }

    private static int nesting(String token) {
        return switch (token) {
            case "{", "\\left", "\\begin" -> 1;
            case "}", "\\right", "\\end" -> -1;
            default -> 0;
        };
    }
}
