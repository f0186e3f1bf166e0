package org.loopwright.notation.typeset;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.loopwright.algebra.print.LatexSymbols;
import org.loopwright.notation.drawing.Outline;

/** Says what the letters of TeX's fonts stand for. Their codes are not Unicode's, so each symbol is set once to see. */
final class TexLetters {
    private static final Map<Letters.Letter, String> MEANT = new HashMap<>();

    /** By the codes that they have in every text font: whole letters such as ß, and the marks of accents. */
    private static final Map<String, String> LATIN = new HashMap<>();

    static {
        LatexSymbols.commands().forEach((symbol, command) -> learn(command, symbol));
        for (String sign : List.of(".", ",", "/", "<", ">", "|", "*")) {
            learn(sign, sign);
        }
        for (String bracket : List.of("(", ")", "[", "]")) {
            List.of("\\big", "\\Big", "\\bigg", "\\Bigg").forEach(size -> learn(size + bracket, bracket));
        }
        learn("-", "−");
        learn("\\prime", "′");
        learn("\\circ", "°");
        for (String letter : "ß æ Æ ø Ø à á â ã ä å".split(" ")) {
            String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
            Typesetter.record("\\text{" + letter + "}", Typesetter.MATH_SIZE).letters().stream()
                    .map(placed -> placed.letter().text())
                    .filter(code -> !code.equals("a"))
                    .forEach(code -> LATIN.put(code, parts.substring(parts.length() - 1)));
        }
    }

    private TexLetters() {}

    /** The same letters, each with the text that a reader sees in it. */
    static Letters read(Letters set) {
        List<Letters.Placed> letters = new ArrayList<>();
        Path2D rules = set.rules().shape();
        String accent = "";
        for (Letters.Placed placed : set.letters()) {
            Letters.Letter letter = placed.letter();
            String text = MEANT.getOrDefault(letter, LATIN.getOrDefault(letter.text(), letter.text()));
            if (!text.isEmpty()
                    && Character.getType(text.charAt(0)) == Character.NON_SPACING_MARK
                    && !text.equals(letter.text())) {
                // An accent comes before its letter, which is to read as both.
                double scale = placed.size() / Letters.EM;
                rules.append(
                        letter.outline()
                                .transformed(new AffineTransform(scale, 0, 0, scale, placed.x(), placed.y()))
                                .shape(),
                        false);
                accent = text;
            } else {
                String whole = accent.isEmpty() ? text : Normalizer.normalize(text + accent, Normalizer.Form.NFC);
                letters.add(new Letters.Placed(
                        new Letters.Letter(whole, letter.outline(), letter.advance()),
                        placed.size(),
                        placed.x(),
                        placed.y()));
                accent = "";
            }
        }
        return new Letters(letters, Outline.of(rules));
    }

    private static void learn(String latex, String text) {
        List<Letters.Placed> set =
                Typesetter.record(latex, Typesetter.MATH_SIZE).letters();
        if (set.size() == 1) {
            MEANT.putIfAbsent(set.get(0).letter(), text);
        }
    }
}
