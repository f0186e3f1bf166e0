package org.loopwright.algebra.print;

import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.loopwright.algebra.Expression;

/**
 * Prints LaTeX for math mode that JLaTeXMath and pdflatex with amsmath both accept. Whatever a name holds stays text.
 * Letters that are neither plain Latin nor Greek are kept as they are, inside {@code \text}, which suits the screen and
 * XeLaTeX; {@link #forPdflatex} spells them in ASCII.
 */
public final class LatexPrinter extends MathLayout {
    /** A run of characters beyond ASCII, with the {@code \text} around it if it has one to itself. */
    private static final Pattern BEYOND_ASCII = Pattern.compile("\\\\text\\{([^\\x00-\\x7F]+)}|[^\\x00-\\x7F]+");

    private static final Pattern ENDS_IN_COMMAND = Pattern.compile("\\\\[a-zA-Z]+$");

    private LatexPrinter() {}

    public static String print(Expression expression) {
        return new LatexPrinter().layOut(expression);
    }

    /** Any text as the name of a symbol: {@code omega_n} gives ω with a subscript. */
    public static String name(String name) {
        return new LatexPrinter().name(NameParts.of(name));
    }

    /** The same formula in ASCII. A letter that pdflatex's standard fonts lack is shown as its code, [U+901F]. */
    public static String forPdflatex(String latex) {
        return forPdflatex(
                latex,
                letters -> letters.codePoints()
                        .mapToObj(letter -> String.format(Locale.ROOT, "[U+%04X]", letter))
                        .collect(Collectors.joining()));
    }

    /** The same, with one's own spelling in text mode for runs of such letters. */
    public static String forPdflatex(String latex, UnaryOperator<String> foreign) {
        return BEYOND_ASCII.matcher(latex).replaceAll(run -> {
            boolean symbols = run.group().codePoints().allMatch(LatexSymbols::has);
            if (symbols && !isInText(latex, run.start())) {
                boolean attached = run.start() > 0 && Character.isDigit(latex.charAt(run.start() - 1));
                return Matcher.quoteReplacement(ended(LatexSymbols.spell(run.group(), attached), latex, run.end()));
            }
            String words = LatexText.of(Objects.requireNonNullElse(run.group(1), run.group()), foreign);
            return Matcher.quoteReplacement("\\text{" + words + "}");
        });
    }

    private static boolean isInText(String latex, int index) {
        return latex.lastIndexOf("\\text{", index) > latex.lastIndexOf('}', index);
    }

    /** A command needs a space before a letter. */
    private static String ended(String spelled, String text, int next) {
        boolean letter = next < text.length() && Character.isLetter(text.charAt(next));
        return letter && ENDS_IN_COMMAND.matcher(spelled).find() ? spelled + " " : spelled;
    }

    @Override
    Markup markup(Frame frame) {
        return switch (frame) {
            case BRACKETS -> new Markup("(", "", ")");
            case TALL_BRACKETS -> new Markup("\\left(", "", "\\right)");
            case FRACTION -> new Markup("\\frac{", "}{", "}");
            case POWER -> new Markup("", "^{", "}");
            case ROOT -> new Markup("\\sqrt{", "", "}");
            case MATRIX -> new Markup("\\begin{bmatrix}", " \\\\ ", "\\end{bmatrix}");
            case ROW -> new Markup("", " & ", "");
        };
    }

    @Override
    String sign(Sign sign) {
        return switch (sign) {
            case PLUS -> " + ";
            case MINUS -> " - ";
            case NEGATION -> "-";
            case SPACE -> " ";
            case GAP -> "\\,";
            case DOT -> " \\cdot ";
            case CROSS -> " \\times ";
            case COMMA -> ", ";
            case EMPTY_LIST -> "[\\;]";
        };
    }

    @Override
    String digits(String digits) {
        return digits;
    }

    @Override
    String upright(String word) {
        return word.length() == 1 ? "\\mathrm{" + word + "}" : "\\operatorname{" + escape(word) + "}";
    }

    @Override
    String name(NameParts name) {
        String base = escape(name.base());
        if (name.base().codePointCount(0, name.base().length()) != 1) {
            base = "\\mathit{" + base + "}";
        } else if (!Character.isLetterOrDigit(name.base().codePointAt(0)) && !base.matches("\\{[^{}]+}")) {
            base = "{" + base + "}";
        }
        boolean word = name.subscript().replaceFirst(",.*", "").length() > 2
                && !Character.isDigit(name.subscript().charAt(0));
        String subscript = word ? "\\mathrm{" + escape(name.subscript()) + "}" : escape(name.subscript());
        String text = subscript.isEmpty() ? base : base + "_{" + subscript + "}";
        if (name.primes() > 0) {
            text = "{" + text + "^{" + "\\prime".repeat(name.primes()) + "}}";
        }
        return text + argument(name.argument());
    }

    /** Signs keep their spacing here, as in x(k + 1). */
    private static String argument(String argument) {
        return escape(argument).replaceAll("\\{([-+,])}", "$1").replace("\\;", " ");
    }

    private static String escape(String text) {
        StringBuilder out = new StringBuilder();
        for (int start = 0, end; start < text.length(); start = end) {
            end = start;
            while (end < text.length() && LatexSymbols.has(text.charAt(end))) {
                end++;
            }
            if (end > start) {
                boolean attached = start > 0 && Character.isLetterOrDigit(text.charAt(start - 1));
                out.append(ended(LatexSymbols.spell(text.substring(start, end), attached), text, end));
            } else {
                end = text.offsetByCodePoints(start, 1);
                out.append(escape(text.codePointAt(start)));
            }
        }
        // One run of text, so that scripts which join their letters are shaped as words.
        return out.toString().replaceAll("(?<=[^\\x00-\\x7f])}\\\\text\\{", "");
    }

    private static String escape(int character) {
        if (Character.isISOControl(character) || Character.isSpaceChar(character)) {
            return "\\;";
        }
        if (character >= 0x80) {
            return Greek.likeLatin(character).orElse("\\text{" + Character.toString(character) + "}");
        }
        return switch (character) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) character;
            case '(', ')', '[', ']', '/', '.' -> Character.toString(character);
            case '\\' -> "{\\backslash}";
            case '^' -> "{\\wedge}";
            case '~' -> "{\\sim}";
            case '\'', '`' -> "{\\prime}";
            case '"' -> "{\\prime\\prime}";
            default ->
                Character.isLetterOrDigit(character) ? Character.toString(character) : "{" + (char) character + "}";
        };
    }
}
