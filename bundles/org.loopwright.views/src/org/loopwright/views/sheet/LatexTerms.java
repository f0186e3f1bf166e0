package org.loopwright.views.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the places at which a formula in LaTeX may be broken across lines. */
final class LatexTerms {
    private static final String FRACTION = "\\frac{";

    /** A formula that ends in a fraction, taken apart. */
    record Quotient(String lead, String numerator, String denominator) {}

    private LatexTerms() {}

    /** Splits a formula that is one fraction, perhaps after a left-hand side and a sign. */
    static Optional<Quotient> quotient(String latex) {
        String formula = latex.strip();
        int start = formula.indexOf(FRACTION);
        while (start >= 0) {
            int open = start + FRACTION.length() - 1;
            int middle = closing(formula, open);
            int end = closing(formula, middle + 1);
            String lead = formula.substring(0, start).strip();
            if (end == formula.length() - 1 && lead.matches("(?s)(.*=)?\\s*-?")) {
                return Optional.of(
                        new Quotient(lead, formula.substring(open + 1, middle), formula.substring(middle + 2, end)));
            }
            start = formula.indexOf(FRACTION, end);
        }
        return Optional.empty();
    }

    /**
     * Cuts a formula ahead of each +, - and = outside braces. Brackets lose their stretch, since the two of a pair may
     * end up on different lines. A matrix stays whole.
     */
    static List<String> terms(String latex) {
        if (latex.contains("\\begin")) {
            return List.of(latex);
        }
        String size = latex.contains(FRACTION) ? "\\\\bigg" : "";
        String formula = latex.replaceAll("\\\\(left|right)\\.", "").replaceAll("\\\\(left|right)(?![a-z])", size);
        List<String> terms = new ArrayList<>();
        int start = 0;
        char previous = '(';
        for (int i = 0; i < formula.length(); i++) {
            char c = formula.charAt(i);
            if (c == '\\') {
                i++;
            } else if (c == '{') {
                i = closing(formula, i);
            } else if ("+-=".indexOf(c) >= 0 && "([=,^_".indexOf(previous) < 0) {
                terms.add(formula.substring(start, i));
                start = i;
            }
            previous = c == ' ' ? previous : c;
        }
        terms.add(formula.substring(start));
        return terms;
    }

    /** The index of the brace that closes the one at {@code open}, or the length of the text if there is none. */
    private static int closing(String text, int open) {
        if (open >= text.length() || text.charAt(open) != '{') {
            return text.length();
        }
        int depth = 0;
        for (int i = open; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\') {
                i++;
            } else if (c == '{') {
                depth++;
            } else if (c == '}' && --depth == 0) {
                return i;
            }
        }
        return text.length();
    }
}
