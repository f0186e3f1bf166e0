package org.loopwright.algebra.parse;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.Span;

/**
 * Text with the typography of books and web pages turned into plain characters: {@code s²−ωₙ} becomes
 * {@code s^(2)-ω_n}. It remembers where each character came from.
 */
final class CleanText {
    /** Ends a name without being a space; Unicode's invisible times. */
    static final char NAME_END = '\u2062';

    private static final String[][] SPELLINGS = {
        {"−–—‐‑‒﹣˗", "-"},
        {"×·⋅∙•∗✕⨯・", "*"},
        {"÷∕⁄", "/"},
        {"′’‘ʹʼ´", "'"},
        {"″”“ʺ", "''"},
        {"‴", "'''"},
        {"⁗", "''''"},
        {"ˆ", "^"},
        {"∆", "Δ"}
    };

    private final Optional<Latex> latex;
    private final String source;
    private final StringBuilder text = new StringBuilder();
    private int[] origins;

    CleanText(String typed, DeclaredNames declared) {
        latex = Latex.isLatex(typed) ? Optional.of(new Latex(typed, declared)) : Optional.empty();
        source = latex.map(Latex::text).orElse(typed);
        origins = new int[source.length() + 1];
        int index = 0;
        while (index < source.length()) {
            char next = source.charAt(index);
            if (next < 0x80) {
                append(next, index++);
            } else if (isSuperscript(next)) {
                index = superscript(index);
            } else if (isSubscript(next)) {
                index = subscript(index);
            } else {
                int codePoint = source.codePointAt(index);
                append(spelling(codePoint, index), index);
                index += Character.charCount(codePoint);
            }
        }
    }

    String text() {
        return text.toString();
    }

    List<ParseResult.Warning> warnings() {
        return latex.map(Latex::warnings).orElse(List.of());
    }

    /** The typed characters behind some clean ones. */
    Span span(int start, int end) {
        return asTyped(inSource(start, end));
    }

    private Span asTyped(Span span) {
        return latex.isPresent() ? latex.get().origin(span) : span;
    }

    private Span inSource(int start, int end) {
        if (start >= text.length()) {
            return new Span(source.length(), source.length());
        }
        int last = origins[Math.max(start, end - 1)];
        return new Span(origins[start], last + Character.charCount(source.codePointAt(last)));
    }

    private String spelling(int codePoint, int index) {
        for (String[] spelling : SPELLINGS) {
            if (spelling[0].indexOf(codePoint) >= 0) {
                return spelling[1];
            }
        }
        if (Character.isSpaceChar(codePoint) || codePoint == '\u0085') {
            return " ";
        }
        if (Character.getType(codePoint) == Character.FORMAT) {
            return codePoint == NAME_END ? String.valueOf(NAME_END) : "";
        }
        if (Character.isDigit(codePoint)) {
            return String.valueOf(Character.digit(codePoint, 10));
        }
        String typed = Character.toString(codePoint);
        String plain = Normalizer.normalize(typed, Normalizer.Form.NFKC);
        if (plain.matches("\\d+⁄\\d+") && !followsDigit(index)) {
            return "(" + plain.replace('⁄', '/') + ")";
        }
        return Character.isLetter(codePoint) || codePoint >= '！' && codePoint <= '～' ? plain : typed;
    }

    /** 1½ is not the product of 1 and a half. */
    private boolean followsDigit(int index) {
        int before = index - 1;
        while (before > 0 && Character.isSpaceChar(source.charAt(before))) {
            before--;
        }
        return before >= 0 && Character.isDigit(source.charAt(before));
    }

    private int superscript(int start) {
        append("^(", start);
        int end = start;
        for (; end < source.length(); end++) {
            char next = source.charAt(end);
            if (isSuperscript(next)) {
                append(plain(next).replace('−', '-'), end);
            } else if (isRaisedPoint(end)) {
                append('.', end);
            } else {
                break;
            }
        }
        append(')', end - 1);
        return end;
    }

    private boolean isRaisedPoint(int index) {
        return "·.˙⋅".indexOf(source.charAt(index)) >= 0
                && index + 1 < source.length()
                && isSuperscript(source.charAt(index + 1));
    }

    private int subscript(int start) {
        int end = start;
        StringBuilder plain = new StringBuilder();
        while (end < source.length() && isSubscript(source.charAt(end))) {
            plain.append(plain(source.charAt(end++)));
        }
        int before = text.length() == 0 ? ' ' : text.codePointBefore(text.length());
        if (!Character.isLetter(before) && before != '_') {
            throw new ExpressionException("A subscript must follow a letter.", asTyped(new Span(start, end)));
        }
        append(before == '_' || Character.isDigit(plain.charAt(0)) ? plain.toString() : "_" + plain, end - 1);
        if (end < source.length() && Character.isLetterOrDigit(source.codePointAt(end))) {
            append(NAME_END, end);
        }
        return end;
    }

    private static String plain(char raisedOrLowered) {
        return Normalizer.normalize(String.valueOf(raisedOrLowered), Normalizer.Form.NFKC);
    }

    private static boolean isSuperscript(char c) {
        return "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱʰʲʳʷʸˡˢˣᶜᶠᶻᶿ".indexOf(c) >= 0 || c >= 'ᴬ' && c <= 'ᵡ';
    }

    private static boolean isSubscript(char c) {
        return c >= '₀' && c <= '₉' || c >= 'ₐ' && c <= 'ₜ' || c >= 'ᵢ' && c <= 'ᵪ' || c == 'ⱼ';
    }

    private void append(String characters, int origin) {
        for (int i = 0; i < characters.length(); i++) {
            append(characters.charAt(i), origin);
        }
    }

    private void append(char character, int origin) {
        if (text.length() == origins.length) {
            origins = Arrays.copyOf(origins, 2 * origins.length);
        }
        origins[text.length()] = origin;
        text.append(character);
    }
}
