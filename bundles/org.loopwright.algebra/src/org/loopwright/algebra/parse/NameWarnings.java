package org.loopwright.algebra.parse;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Symbol;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.Span;
import org.loopwright.algebra.parse.DeclaredNames.Role;

/** Warns of names that were probably meant as something else: Ts, s2, ζω, Exp(-s), S, the x of 2x10^3, k beside K. */
final class NameWarnings {
    private static final int LONGEST_SUSPECT = 24;
    /** What is commonly typed right before s: T, RC, Kd, T1, tau, wn, ω_n. */
    private static final String COEFFICIENT =
            "\\p{Lu}[\\p{Lu}\\d]*\\p{Ll}?\\d*|[\\p{IsLatin}\\p{IsGreek}]\\d*|(?:tau|zeta|omega|wn|\\p{IsGreek}+\\w?)\\d*|\\p{L}+_\\w";

    private static final Pattern TIMES_TEN = Pattern.compile("[xX]10\\d*");

    private final DeclaredNames declared;
    private final Tokens tokens;

    NameWarnings(DeclaredNames declared, Tokens tokens) {
        this.declared = declared;
        this.tokens = tokens;
    }

    /** @throws ExpressionException if a declared name makes both readings of a number likely */
    void check(Expression expression) {
        Set<String> seen = new HashSet<>();
        for (Expression node : expression.nodes()) {
            if (node instanceof Symbol symbol) {
                Role role = declared.roleOf(symbol.name());
                if (seen.add(symbol.name()) && role == Role.UNDECLARED) {
                    checkUndeclared(symbol, symbol == expression);
                } else if (role == Role.PARAMETER && !symbol.span().equals(Span.NONE)) {
                    checkParameter(symbol);
                }
            }
        }
        tokens.doubts().forEach((name, message) -> {
            if (declared.roleOf(name.text()) == Role.UNDECLARED) {
                tokens.warn(message, name.span());
            }
        });
        for (ScientificNumber number : tokens.scientific()) {
            Role role = declared.roleOf(number.name());
            if (role.isFactor() && number.beforeFactor()) {
                throw new ExpressionException(number.twoReadings(), number.span());
            }
            if (number.mayBeProduct() && (role.isFactor() || role == Role.UNDECLARED && seen.contains(number.name()))) {
                tokens.warn(number.twoReadings() + " It is read as the number.", number.span());
            }
        }
    }

    /** @param alone whether the name is the whole text, as that of a block S or Z is */
    private void checkUndeclared(Symbol symbol, boolean alone) {
        String name = symbol.name();
        String meant = probablyMeant(name);
        if (!meant.isEmpty()) {
            tokens.warn(name + " is read as one symbol. Write " + meant + " if that is what you mean.", symbol.span());
        } else if (!alone && (name.equals("S") || name.equals("Z"))) {
            tokens.warn(
                    "The capital " + name + " is read as a symbol. For the variable, write "
                            + name.toLowerCase(Locale.ROOT) + ".",
                    symbol.span());
        } else if (!alone && (name.equals("Pi") || name.equals("PI"))) {
            tokens.warn(name + " is read as a symbol. For the number, write pi.", symbol.span());
        } else if (!Set.of("s", "z", Functions.PI).contains(name)) {
            inOtherCase(name)
                    .ifPresent(other -> tokens.warn(
                            name + " is read as a symbol of its own, not as " + other
                                    + ". Upper and lower case differ.",
                            symbol.span()));
        }
    }

    /** A parameter is no function of s, so its (s) may have been meant as a factor. */
    private void checkParameter(Symbol symbol) {
        String typed = tokens.quote(symbol.span());
        if (typed.endsWith(")")) {
            String variable = typed.substring(typed.lastIndexOf('(') + 1, typed.length() - 1)
                    .strip();
            tokens.warn(
                    typed + " is read as the parameter " + symbol.name() + ". For the product, write " + symbol.name()
                            + "*" + variable + ".",
                    symbol.span());
        }
    }

    /** Tries the spellings that people use, kp, Kp, kP and KP, so that the cost does not grow with the model. */
    private Optional<String> inOtherCase(String name) {
        int second = name.offsetByCodePoints(0, 1);
        for (String head : bothCases(name.substring(0, second))) {
            for (String tail : bothCases(name.substring(second))) {
                if (declared.roleOf(head + tail).isFactor()) {
                    return Optional.of(head + tail);
                }
            }
        }
        return Optional.empty();
    }

    private static List<String> bothCases(String text) {
        return List.of(text, text.toLowerCase(Locale.ROOT), text.toUpperCase(Locale.ROOT));
    }

    /** For a number whose power of ten is spelled as we do not read it: 1.05x10^1, Scilab's 1.5D-03, or 1.5 e-3. */
    static void afterNumber(Expression number, Tokens tokens) {
        Token name = tokens.peek();
        if (!name.is(Token.Kind.NAME) || "xXdDeE".indexOf(name.text().charAt(0)) < 0) {
            return;
        }
        String mantissa = tokens.quote(number.span());
        if (TIMES_TEN.matcher(name.text()).matches()) {
            tokens.doubt(
                    name,
                    name.text() + " is read as a symbol. For a power of ten, write " + mantissa
                            + "*10^ and the exponent.");
        } else if (name.text().length() == 1
                && !name.text().equalsIgnoreCase("x")
                && tokens.peek(1).isSign()
                && !tokens.peek(1).afterSpace()
                && tokens.peek(2).is(Token.Kind.NUMBER)
                && !tokens.peek(2).afterSpace()) {
            tokens.doubt(
                    name,
                    name.text() + " is read as a symbol. For a power of ten, write " + mantissa + "e"
                            + tokens.peek(1).text() + tokens.peek(2).text() + ".");
        }
    }

    /** A signal leaves no trace in the transfer function, so the K of a mistyped Ku would be lost without a word. */
    void check(DifferentialEquation equation) {
        check(equation.transfer());
        for (String name : List.of(equation.output(), equation.input())) {
            if (name.matches("(?!(?:ta|m|n)u)\\p{L}{1,3}[xyu]|[Kk]\\p{L}")) {
                int last = name.length() - 1;
                tokens.warn(
                        name + " is read as one signal. Write " + name.substring(0, last) + "*" + name.substring(last)
                                + " if that is what you mean.",
                        equation.left().span().to(equation.right().span()));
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
