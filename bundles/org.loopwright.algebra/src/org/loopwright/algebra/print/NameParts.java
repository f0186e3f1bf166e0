package org.loopwright.algebra.print;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A name as it is typeset: {@code omega_n'} is ω with the subscript n and one prime. Without an underscore, the
 * subscript is a number at the end (G1), or what briefly follows a capital or a Greek letter (Kp, ωn, Gc2). A number after
 * a second underscore is a second index, so {@code x_G_1} has the subscript G,1.
 */
record NameParts(String base, String subscript, int primes) {
    private static final Pattern UNDERSCORED = Pattern.compile("([^_]+)_(.+)", Pattern.DOTALL);
    private static final Pattern LETTERED = Pattern.compile("(?!In\\d)([A-Z]|\\p{IsGreek})([a-z]\\d*)");
    private static final Pattern NUMBERED = Pattern.compile("(\\p{L}++)(\\d+)");

    static NameParts of(String name) {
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
                        name.length() - end);
            }
        }
        return new NameParts(Greek.letter(stem), "", name.length() - end);
    }
}
