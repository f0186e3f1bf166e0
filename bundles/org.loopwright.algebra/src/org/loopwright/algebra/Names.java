package org.loopwright.algebra;

import java.util.Comparator;
import java.util.Optional;

/** The rules for the names of symbols: letters of any script, then letters, digits, underscores and primes. */
public final class Names {
    /** The order of a list made by hand: capitals do not matter, G2 comes before G10, and K before G(z). */
    public static final Comparator<String> ORDER = Names::compare;

    private Names() {}

    /** The name that a text spells, if it is exactly one: {@code G₁} and {@code G1(s)} both give {@code G1}. */
    public static Optional<String> read(String text) {
        return ExpressionLanguage.STANDARD.parseName(text);
    }

    /** The name that a text spells, or the text itself if it is no name. */
    public static String normalize(String text) {
        return read(text).orElse(text);
    }

    /** Whether the text, just as it is, can stand for a symbol in an expression. */
    public static boolean isName(String text) {
        return read(text).filter(text::equals).isPresent();
    }

    private static int compare(String first, String second) {
        if (first.endsWith("(z)") != second.endsWith("(z)")) {
            return first.endsWith("(z)") ? 1 : -1;
        }
        int i = 0;
        int j = 0;
        while (i < first.length() && j < second.length()) {
            int firstEnd = endOfDigits(first, i);
            int secondEnd = endOfDigits(second, j);
            if (firstEnd > i && secondEnd > j && firstEnd - i != secondEnd - j) {
                return (firstEnd - i) - (secondEnd - j);
            }
            for (int run = Math.max(1, Math.min(firstEnd - i, secondEnd - j)); run > 0; run--) {
                int order = Character.toLowerCase(first.charAt(i++)) - Character.toLowerCase(second.charAt(j++));
                if (order != 0) {
                    return order;
                }
            }
        }
        return first.length() == second.length() ? first.compareTo(second) : first.length() - second.length();
    }

    private static int endOfDigits(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
