package org.loopwright.algebra.parse;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Symbol;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.parse.ParseResult.Warning;

/** Warns of names that were probably meant as a product, a power or a function: Ts, s2, ζω, Exp(-s). */
final class NameWarnings {
    private static final int LONGEST_SUSPECT = 24;
    /** What is commonly typed right before s: T, RC, Kd, T1, tau, wn, ω_n. */
    private static final String COEFFICIENT =
            "\\p{Lu}[\\p{Lu}\\d]*\\p{Ll}?\\d*|[\\p{IsLatin}\\p{IsGreek}]\\d*|(?:tau|zeta|omega|wn|\\p{IsGreek}+\\w?)\\d*|\\p{L}+_\\w";

    private NameWarnings() {}

    static void add(Expression expression, Set<String> declared, List<Warning> warnings) {
        Set<String> seen = new HashSet<>();
        for (Expression node : expression.nodes()) {
            if (node instanceof Symbol symbol && !declared.contains(symbol.name()) && seen.add(symbol.name())) {
                String meant = probablyMeant(symbol.name());
                if (!meant.isEmpty()) {
                    warnings.add(new Warning(
                            symbol.name() + " is read as one symbol. Write " + meant + " if that is what you mean.",
                            symbol.span()));
                }
            }
        }
    }

    /** A signal leaves no trace in the transfer function, so the K of a mistyped Ku would be lost without a word. */
    static void add(DifferentialEquation equation, Set<String> declared, List<Warning> warnings) {
        add(equation.transfer(), declared, warnings);
        for (String name : List.of(equation.output(), equation.input())) {
            if (name.matches("(?!(?:ta|m|n)u)\\p{L}{1,3}[xyu]|[Kk]\\p{L}")) {
                int last = name.length() - 1;
                warnings.add(new Warning(
                        name + " is read as one signal. Write " + name.substring(0, last) + "*" + name.substring(last)
                                + " if that is what you mean.",
                        equation.left().span().to(equation.right().span())));
            }
        }
    }

    /** For a name before a bracket that is no function. */
    static void beforeBracket(Token name, Tokens tokens) {
        String text = name.text();
        String lower = text.toLowerCase(Locale.ROOT);
        String meant = "";
        if (Functions.isElementary(lower) && lower.length() > 2) {
            meant = lower;
        } else if (text.endsWith("exp") || text.endsWith("sqrt")) {
            meant = text.replaceFirst("(exp|sqrt)$", "*$1");
        }
        if (!meant.isEmpty()) {
            tokens.warn(
                    text + " is read as a symbol that multiplies the bracket. For the function, write " + meant + ".",
                    name.span());
        }
    }

    private static String probablyMeant(String name) {
        if (name.length() < 2 || name.length() > LONGEST_SUSPECT) {
            return "";
        }
        String head = name.substring(0, name.length() - 1);
        char first = name.charAt(0);
        if (name.endsWith("s") && !name.equals("ss") && head.matches(COEFFICIENT)) {
            return head + "*s";
        }
        if (first == 's' && name.matches("s[2-9]")) {
            return "s^" + name.charAt(1);
        }
        if (first == 's' && name.matches("s[\\p{Lu}\\p{IsGreek}]\\w{0,2}")) {
            return "s*" + name.substring(1);
        }
        if (first > 0x7f && name.matches("[ζξπ]\\p{IsGreek}(_?\\w*)|π\\w")) {
            return first + "*" + name.substring(1);
        }
        return name.length() > 3 && name.matches("(\\p{Lu}\\d+){2,}")
                ? name.replaceAll("(?<=\\d)(?=\\p{Lu})", "*")
                : "";
    }
}
