package org.loopwright.algebra.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.Span;

/**
 * The names in LaTeX. TeX sets letters side by side as a product, so {@code RCs} is R·C·s and {@code K_ds} is K_d·s. A
 * name that the model declares stays whole, and so does a word such as {@code Kp}, with a warning.
 */
final class LatexNames {
    private static final Set<String> GREEK =
            Set.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu"
                            + " nu xi pi rho sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon"
                            + " Phi Psi Omega")
                    .split(" "));
    private static final String FONT = "\\\\(?:math(?:rm|it|bf|sf|cal)|text(?:rm|it)?|operatorname|boldsymbol)";
    private static final Pattern IN_FONT = Pattern.compile(FONT + "\\s*+\\{\\s*+((?:[\\p{L}\\d]|\\\\?_)++)\\s*+}");
    private static final Pattern COMMAND = Pattern.compile("\\\\(?:var|arc(?=tan))?([A-Za-z]++)");
    private static final Pattern LETTERS = Pattern.compile("[A-Za-z]++\\d*+");
    private static final Pattern PRODUCT = Pattern.compile("[A-Z]{1,4}[sz]?|[a-z]{1,2}s|[a-z]z|s[A-Z]{0,3}|[a-z]");
    private static final Pattern SUBSCRIPT = Pattern.compile("_(?:\\{((?:[^{}]|\\{[^{}]*+})++)}|(" + FONT
            + "\\{[^{}]*+}|\\\\[A-Za-z]++|\\d++|[A-Za-z](?=(?:[A-Z]*+s?|e\\^)(?![a-z]))|[A-Za-z]++))");

    /** A name, with the index after it. */
    record Name(String text, int end, boolean isCommand) {}

    private final String source;
    private final DeclaredNames declared;
    private final List<ParseResult.Warning> warnings = new ArrayList<>();
    /** Up to here, the letters are known to be factors. */
    private int endOfProduct;

    LatexNames(String source, DeclaredNames declared) {
        this.source = source;
        this.declared = declared;
    }

    List<ParseResult.Warning> warnings() {
        return warnings;
    }

    boolean startsAt(int index) {
        Matcher command = from(COMMAND, index);
        return from(LETTERS, index).lookingAt()
                || from(IN_FONT, index).lookingAt()
                || command.lookingAt() && isKnown(command.group(1), command.group());
    }

    Name read(int index) {
        Matcher font = from(IN_FONT, index);
        if (font.lookingAt()) {
            return withSubscript(font.group(1).replace("\\", ""), font.end());
        }
        Matcher command = from(COMMAND, index);
        if (command.lookingAt()) {
            Name name = withSubscript(command.group().equals("\\arctan") ? "atan" : command.group(1), command.end());
            return new Name(name.text().equals("log_10") ? "log10" : name.text(), name.end(), true);
        }
        return letters(index);
    }

    Name withSubscript(String base, int index) {
        Matcher subscript = from(SUBSCRIPT, index);
        if (!subscript.lookingAt()) {
            return new Name(base, index, false);
        }
        String below = subscript.group(subscript.group(1) == null ? 2 : 1);
        return new Name(
                base + "_" + below.replaceAll(FONT + "|\\\\rm|[\\\\{}\\s]", "").replaceAll("[^\\p{L}\\d]", "_"),
                subscript.end(),
                false);
    }

    private Name letters(int index) {
        Matcher letters = from(LETTERS, index);
        String run = letters.lookingAt() ? letters.group() : "";
        int end = index + run.length();
        Name whole = withSubscript(run, end);
        if (index >= endOfProduct && run.length() > 1) {
            boolean beforeExponent = run.endsWith("e") && source.startsWith("^", end);
            String factors = beforeExponent ? run.substring(0, run.length() - 1) : run;
            if (isWord(whole.text()) || isWord(run)) {
                return whole;
            } else if (beforeExponent && isWord(factors)) {
                return new Name(factors, end - 1, false);
            } else if (!PRODUCT.matcher(factors).matches()) {
                if (run.matches("[A-Za-z]+") && !run.matches("d[a-z]")) {
                    warnings.add(new ParseResult.Warning(
                            run + " is read as one symbol. For a product, put blanks between its letters.",
                            new Span(index, end)));
                }
                return whole;
            }
            endOfProduct = end;
        }
        return run.length() == 1 ? whole : new Name(run.substring(0, 1), index + 1, false);
    }

    private boolean isWord(String name) {
        return GREEK.contains(name)
                || Functions.isFunction(name)
                || OtherTools.lacks(name)
                || declared.roleOf(name) != DeclaredNames.Role.UNDECLARED;
    }

    private static boolean isKnown(String word, String command) {
        return GREEK.contains(word) || Functions.isElementary(word) && !command.equals("\\sqrt");
    }

    private Matcher from(Pattern pattern, int index) {
        return pattern.matcher(source).region(Math.min(index, source.length()), source.length());
    }
}
