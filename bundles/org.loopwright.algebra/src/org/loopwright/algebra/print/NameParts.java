package org.loopwright.algebra.print;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A name as it is typeset: {@code omega_n'} is ω with the subscript n and one prime. Without an underscore, the
 * subscript is a number at the end (G1), or what briefly follows a capital or a Greek letter (Kp, ωn, Gc2). A number after
 * a second underscore is a second index, so {@code x_G_1} has the subscript G,1.
 *
 * @param argument what follows the name of a signal such as C(s) or x[k+1], with its brackets; mostly empty
 */
record NameParts(String base, String subscript, int primes, String argument) {
    private static final Pattern UNDERSCORED = Pattern.compile("([^_]+)_(.+)", Pattern.DOTALL);
    private static final Pattern LETTERED = Pattern.compile("(?!In\\d)([A-Z]|\\p{IsGreek})([a-z]\\d*)");
    private static final Pattern NUMBERED = Pattern.compile("(\\p{L}++)(\\d+)");

    /** Single letters and numbers only, so that the unit in "Speed(rpm)" is not set as a product. */
    private static final String ARGUMENT = "(?:[a-zT\\dωτθ]|j[ωw]|[kn]T)(?: ?[-+,] ?[a-zT\\dτ])?";

    private static final Pattern APPLIED =
            Pattern.compile("([^()\\[\\]]*[^()\\[\\]\\s])(\\(" + ARGUMENT + "\\)|\\[" + ARGUMENT + "])");

    static NameParts of(String name) {
        Matcher applied = APPLIED.matcher(name);
        return applied.matches() ? of(applied.group(1), applied.group(2)) : of(name, "");
    }

    private static NameParts of(String name, String argument) {
        int end = name.length();
        while (end > 1 && name.charAt(end - 1) == '\'') {
            end--;
        }
        String stem = name.substring(0, end);
        for (Pattern pattern : List.of(UNDERSCORED, LETTERED, NUMBERED)) {
            Matcher match = pattern.matcher(stem);
            if (match.matches() && Greek.letter(stem).equals(stem)) {
                return new NameParts(
                        Greek.letter(match.group(1)),
                        Greek.letter(match.group(2)).replaceFirst("_(?=\\d+$)", ","),
                        name.length() - end,
                        argument);
            }
        }
        return new NameParts(Greek.letter(stem), "", name.length() - end, argument);
    }
}
