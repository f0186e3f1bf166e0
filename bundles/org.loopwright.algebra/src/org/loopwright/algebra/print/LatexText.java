package org.loopwright.algebra.print;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Spells words for LaTeX's text mode and its standard fonts. The result is ASCII and runs no command of the user's. */
public final class LatexText {
    private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";
    private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";

    private static final Map<Integer, String> SPELLINGS = new HashMap<>();

    static {
        spell("\\%s", "# # % % & & _ _ { { } }");
        spell("\\text%s{}", "< less > greater | bar \\ backslash");
        // The dollar of text mode comes from a font that a small installation has only as a bitmap.
        spell("\\ensuremath{\\%s}", "$ $");
        spell("\\%s{}", "… dots § S ¶ P © copyright £ pounds ™ texttrademark ® textregistered");
        spell("\\%s{}", "^ textasciicircum ~ textasciitilde ¿ textquestiondown ¡ textexclamdown");
        spell("{\\%s}", "ß ss ø o Ø O æ ae Æ AE ı i ł l Ł L œ oe Œ OE");
        spell("%s", "‘ ` ’ ' “ `` ” '' „ ,, – -- — --- ` {\\`{}} \u2010 - \u2011 - € EUR");
        spell("\\texttt{\\char%s}", "\" 34");
    }

    private LatexText() {}

    /**
     * Line breaks and other control characters become spaces.
     *
     * @param foreign spells a run of letters that the standard fonts lack, such as Cyrillic or Chinese ones
     */
    public static String of(String words, UnaryOperator<String> foreign) {
        String text = Normalizer.normalize(words, Normalizer.Form.NFC).replaceAll("[\\p{Cc}\\p{Z}]", " ");
        StringBuilder tex = new StringBuilder();
        for (int start = 0, end; start < text.length(); start = end) {
            Kind kind = kind(text.codePointAt(start));
            end = start;
            while (end < text.length() && kind(text.codePointAt(end)) == kind) {
                end = text.offsetByCodePoints(end, 1);
            }
            String run = text.substring(start, end);
            tex.append(
                    switch (kind) {
                        case TEXT -> text(run);
                        case SYMBOL -> "$" + LatexSymbols.spell(run, true) + "$";
                        case FOREIGN -> foreign.apply(run);
                    });
        }
        return tex.toString();
    }

    private enum Kind {
        TEXT,
        SYMBOL,
        FOREIGN
    }

    private static Kind kind(int character) {
        return letter(character).isPresent() ? Kind.TEXT : LatexSymbols.has(character) ? Kind.SYMBOL : Kind.FOREIGN;
    }

    private static String text(String run) {
        StringBuilder tex = new StringBuilder();
        for (int i = 0; i < run.length(); i++) {
            // Two hyphens would become a dash.
            tex.append(letter(run.charAt(i)).orElseThrow())
                    .append(run.charAt(i) == '-' && run.startsWith("-", i + 1) ? "{}" : "");
        }
        return tex.toString();
    }

    private static Optional<String> letter(int character) {
        String letter = Character.toString(character);
        if (SPELLINGS.containsKey(character) || character < 0x80) {
            return Optional.of(SPELLINGS.getOrDefault(character, letter));
        }
        String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
        int accent = parts.length() == 2 && Character.isLetter(parts.charAt(0)) && parts.charAt(0) < 0x80
                ? ACCENTS.indexOf(parts.charAt(1))
                : -1;
        return accent < 0
                ? Optional.empty()
                : Optional.of("\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}");
    }

    private static void spell(String format, String pairs) {
        String[] words = pairs.split(" ");
        for (int i = 0; i < words.length; i += 2) {
            SPELLINGS.put(words[i].codePointAt(0), format.replace("%s", words[i + 1]));
        }
    }
}
