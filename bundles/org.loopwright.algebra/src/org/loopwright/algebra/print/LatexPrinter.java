package org.loopwright.algebra.print;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import org.loopwright.algebra.Expression;

/**
 * Prints LaTeX for math mode that JLaTeXMath and pdflatex with amsmath both accept. Whatever a name holds stays text.
 * Letters that are neither plain Latin nor Greek are kept as they are, inside {@code \text}, which suits the screen and
 * XeLaTeX; {@link #forPdflatex} spells them in ASCII.
 */
public final class LatexPrinter extends MathLayout {
    private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";
    private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";
    private static final Map<Integer, String> LETTER_COMMANDS = Map.of(
            (int) 'ß', "ss", (int) 'ø', "o", (int) 'Ø', "O", (int) 'æ', "ae", (int) 'Æ', "AE", (int) 'ı', "i",
            (int) 'ł', "l", (int) 'Ł', "L", (int) 'œ', "oe", (int) 'Œ', "OE");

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
        StringBuilder out = new StringBuilder();
        latex.codePoints().forEach(character -> out.append(ascii(character)));
        return out.toString();
    }

    private static String ascii(int character) {
        String text = Character.toString(character);
        if (character < 0x80) {
            return text;
        }
        String parts = Normalizer.normalize(text, Normalizer.Form.NFD);
        int accent = parts.length() == 2 && parts.charAt(0) < 0x80 ? ACCENTS.indexOf(parts.charAt(1)) : -1;
        if (accent >= 0) {
            return "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}";
        }
        String command = LETTER_COMMANDS.get(character);
        return command != null ? "{\\" + command + "}" : String.format(Locale.ROOT, "[U+%04X]", character);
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
        } else if (base.startsWith("{\\")) {
            base = base.substring(1, base.length() - 1);
        }
        boolean word = name.subscript().replaceFirst(",.*", "").length() > 2
                && !Character.isDigit(name.subscript().charAt(0));
        String subscript = word ? "\\mathrm{" + escape(name.subscript()) + "}" : escape(name.subscript());
        String text = subscript.isEmpty() ? base : base + "_{" + subscript + "}";
        if (name.primes() > 0) {
            text = "{" + text + "^{" + "\\prime".repeat(name.primes()) + "}}";
        }
        return text;
    }

    private static String escape(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(character -> out.append(escape(character)));
        // One run of text, so that scripts which join their letters are shaped as words.
        return out.toString().replaceAll("(?<=[^\\x00-\\x7f])}\\\\text\\{", "");
    }

    private static String escape(int character) {
        if (Character.isISOControl(character) || Character.isSpaceChar(character)) {
            return "\\;";
        }
        if (character >= 0x80) {
            String greek = Greek.latex(character);
            return greek.isEmpty() ? "\\text{" + Character.toString(character) + "}" : greek;
        }
        return switch (character) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) character;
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
