package org.loopwright.notation.typeset;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.loopwright.algebra.print.LatexSymbols;

/** Says what the letters of TeX's fonts stand for. Their codes are not Unicode's, so each symbol is set once to see. */
final class TexLetters {
    private static final Map<Letters.Letter, Letters.Letter> MEANT = new HashMap<>();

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
    }

    private TexLetters() {}

    /** The same letters, each with the text that a reader sees in it. */
    static Letters read(Letters set) {
        return new Letters(
                set.letters().stream()
                        .map(placed -> new Letters.Placed(
                                MEANT.getOrDefault(placed.letter(), placed.letter()),
                                placed.size(),
                                placed.x(),
                                placed.y()))
                        .toList(),
                set.rules());
    }

    private static void learn(String latex, String text) {
        List<Letters.Placed> set =
                Typesetter.record(latex, Typesetter.MATH_SIZE).letters();
        if (set.size() == 1) {
            Letters.Letter letter = set.get(0).letter();
            MEANT.putIfAbsent(letter, new Letters.Letter(text, letter.outline(), letter.advance()));
        }
    }
}
