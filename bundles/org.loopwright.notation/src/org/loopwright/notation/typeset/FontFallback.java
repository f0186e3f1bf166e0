package org.loopwright.notation.typeset;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.TextAttribute;
import java.text.AttributedString;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import org.loopwright.notation.drawing.Headless;

/**
 * Finds an installed font for each letter that the system's sans-serif font lacks, as that often does Chinese and
 * Japanese ones. Lettering is made of outlines, so an export needs no font where it is read.
 */
final class FontFallback {

    /** Every font has these, so they are never looked up. */
    private static final int ASCII = 0x80;

    private static final Map<Integer, Optional<Font>> BY_LETTER = new ConcurrentHashMap<>();

    /** The fonts that have helped so far. They are asked first, so that the letters of a word match. */
    private static final Set<Font> IN_USE = new CopyOnWriteArraySet<>();

    static {
        Headless.ensure();
    }

    private static final Font USUAL = new Font(Font.SANS_SERIF, Font.PLAIN, 1);

    private FontFallback() {}

    /** The text at a size, with each letter in a font that has it. The text must not be empty. */
    static AttributedString styled(String text, double size, boolean bold) {
        int style = bold ? Font.BOLD : Font.PLAIN;
        AttributedString styled =
                new AttributedString(text, Map.of(TextAttribute.FONT, USUAL.deriveFont(style, (float) size)));
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            Font font = toDraw(text.codePointAt(i));
            if (!font.equals(USUAL)) {
                styled.addAttribute(
                        TextAttribute.FONT, font.deriveFont(style, (float) size), i, text.offsetByCodePoints(i, 1));
            }
        }
        return styled;
    }

    /** Empty if no installed font has the letter. */
    static Optional<Font> having(int letter) {
        return letter < ASCII ? Optional.of(USUAL) : BY_LETTER.computeIfAbsent(letter, FontFallback::search);
    }

    private static Optional<Font> search(int letter) {
        int type = Character.getType(letter);
        if (USUAL.canDisplay(letter) || type == Character.CONTROL || type == Character.FORMAT) {
            return Optional.of(USUAL);
        }
        Optional<Font> found = IN_USE.stream()
                .filter(font -> font.canDisplay(letter))
                .findFirst()
                .or(() -> Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment()
                                .getAvailableFontFamilyNames(Locale.ROOT))
                        .sorted(Comparator.comparing(family -> !family.contains("Sans")))
                        .map(family -> new Font(family, Font.PLAIN, 1))
                        .filter(font -> font.canDisplay(letter))
                        .findFirst());
        found.ifPresent(IN_USE::add);
        return found;
    }

    /** The family in which a formula's foreign letters are set: the serif font, or else one that has them all. */
    static String familyForFormula(String latex) {
        String letters = latex.replaceAll("[\\p{ASCII}]", "");
        Font serif = new Font(Font.SERIF, Font.PLAIN, 1);
        return Stream.concat(Stream.of(serif), letters.codePoints().mapToObj(FontFallback::toDraw)).toList().stream()
                .filter(font -> font.canDisplayUpTo(letters) < 0)
                .findFirst()
                .orElse(serif)
                .getName();
    }

    private static Font toDraw(int letter) {
        Optional<Font> font = having(letter);
        if (font.isEmpty()) {
            MissingLetters.drawn(letter);
        }
        return font.orElse(USUAL);
    }
}
