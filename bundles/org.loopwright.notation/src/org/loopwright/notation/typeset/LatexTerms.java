package org.loopwright.notation.typeset;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the places at which a formula in LaTeX may be broken across lines. */
public final class LatexTerms {
    /** What stands between the formulas of a list. */
    public static final String COMMA = ",\\qquad ";

    private static final String FRACTION = "\\frac{";
    private static final Pattern TOKEN = Pattern.compile(Pattern.quote(COMMA) + "|\\\\[a-zA-Z]+|\\\\.|\\S");

    private static final Pattern SHORT_BRACKET = Pattern.compile("\\([^()]{1,24}\\)");

    /** A formula that ends in a fraction, taken apart. */
    public record Quotient(String lead, String numerator, String denominator) {}

    private LatexTerms() {}

    /** Splits a formula that is one fraction, perhaps after a left-hand side and a sign. */
    public static Optional<Quotient> quotient(String latex) {
        String formula = latex.strip();
        List<MatchResult> outer = outerTokens(formula);
        int count = outer.size();
        if (count < 3
                || !formula.endsWith("}")
                || !formula.startsWith(FRACTION, outer.get(count - 3).start())) {
            return Optional.empty();
        }
        int middle = outer.get(count - 2).start();
        int start = outer.get(count - 3).start();
        String lead = formula.substring(0, start).strip();
        return formula.startsWith("}{", middle)
                        && outer.get(count - 1).end() == formula.length()
                        && lead.matches("(?s)(.*=)?\\s*[-+]?")
                ? Optional.of(new Quotient(
                        lead,
                        formula.substring(start + FRACTION.length(), middle),
                        formula.substring(middle + 2, formula.length() - 1)))
                : Optional.empty();
    }

    /**
     * Cuts a formula ahead of each +, - and = outside braces and short brackets. Brackets lose their stretch, since the two of a pair may
     * end up on different lines. A matrix stays whole.
     */
    public static List<String> terms(String latex) {
        if (latex.contains("\\begin")) {
            return List.of(latex);
        }
        String size = latex.contains(FRACTION) ? "\\\\bigg" : "";
        String formula = latex.replaceAll("\\\\(left|right)\\.", "").replaceAll("\\\\(left|right)(?![a-z])", size);
        return pieces(formula, outsideShortBrackets(formula, operatorsIn(formula, "+-=")));
    }

    /** Cuts a product ahead of each of its outermost brackets. A sum stays whole. */
    public static List<String> brackets(String latex) {
        List<Integer> cuts = new ArrayList<>();
        int depth = 0;
        String previous = "";
        for (Matcher token = TOKEN.matcher(latex); token.find(); previous = token.group()) {
            String text = token.group();
            if (depth == 0 && "+-=".contains(text)) {
                return List.of(latex);
            }
            if (depth == 0
                    && token.start() > 0
                    && (text.equals("\\left") || text.equals("(") && !previous.equals("\\left"))) {
                cuts.add(token.start());
            }
            depth += "({[".contains(text) ? 1 : ")}]".contains(text) ? -1 : 0;
        }
        return latex.contains("\\begin") ? List.of(latex) : pieces(latex, cuts);
    }

    /** Cuts one of the {@link #terms} at the spaces between its factors. */
    public static List<String> factors(String term) {
        List<Integer> cuts = new ArrayList<>();
        String previous = "(";
        for (MatchResult token : outerTokens(term)) {
            if (term.startsWith(" ", token.start() - 1)
                    && !previous.matches("[-+=(\\[]|\\\\cdot")
                    && !token.group().matches("[-+=)}]|\\\\end")) {
                cuts.add(token.start());
            }
            previous = token.group();
        }
        return pieces(term, outsideShortBrackets(term, cuts));
    }

    /** Cuts a formula ahead of some operators, but not of signs, outside all braces, stretched brackets and matrices. */
    public static List<String> cutBefore(String operators, String latex) {
        return pieces(latex, operatorsIn(latex, operators));
    }

    /** Cuts a list of formulas after each {@link #COMMA}. */
    public static List<String> items(String latex) {
        return pieces(
                latex,
                outerTokens(latex).stream()
                        .filter(token -> token.group().equals(COMMA))
                        .map(MatchResult::end)
                        .toList());
    }

    private static List<Integer> operatorsIn(String latex, String operators) {
        List<Integer> cuts = new ArrayList<>();
        String previous = "(";
        for (MatchResult token : outerTokens(latex)) {
            if (operators.contains(token.group()) && !"([=,^_".contains(previous)) {
                cuts.add(token.start());
            }
            previous = token.group();
        }
        return cuts;
    }

    private static List<Integer> outsideShortBrackets(String latex, List<Integer> cuts) {
        BitSet inside = new BitSet();
        SHORT_BRACKET.matcher(latex).results().forEach(bracket -> inside.set(bracket.start() + 1, bracket.end()));
        return cuts.stream().filter(cut -> !inside.get(cut)).toList();
    }

    private static List<String> pieces(String latex, List<Integer> cuts) {
        return IntStream.rangeClosed(0, cuts.size())
                .mapToObj(i ->
                        latex.substring(i == 0 ? 0 : cuts.get(i - 1), i == cuts.size() ? latex.length() : cuts.get(i)))
                .toList();
    }

    /** The tokens that no group holds. A group shows as the token that closes it. */
    private static List<MatchResult> outerTokens(String latex) {
        List<MatchResult> tokens = new ArrayList<>();
        int depth = 0;
        for (Matcher token = TOKEN.matcher(latex); token.find(); ) {
            depth += switch (token.group()) {
                case "{", "\\left", "\\begin" -> 1;
                case "}", "\\right", "\\end" -> -1;
                default -> 0;
            };
            if (depth == 0) {
                tokens.add(token.toMatchResult());
            }
        }
        return tokens;
    }
}
