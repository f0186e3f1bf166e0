package org.loopwright.io.transfer;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives each name an ASCII identifier of its own that is no reserved word: ω_n becomes omega_n, and end end_. */
final class Identifiers {
    /** MATLAB cuts names at 63 characters; this leaves room to tell long ones apart. */
    private static final int LONGEST = 56;

    private static final String GREEK = "GREEK ";

    private final Set<String> taken;
    private final Map<String, String> identifiers = new HashMap<>();

    Identifiers(Set<String> reserved) {
        taken = new HashSet<>(reserved);
    }

    /** Returns the identifier of a symbol, the same each time. */
    String of(String name) {
        return identifiers.computeIfAbsent(name, this::fresh);
    }

    /** Returns an identifier that nothing else has. */
    String fresh(String name) {
        String base = ascii(name);
        String identifier = base;
        for (int attempt = 1; !taken.add(identifier); attempt++) {
            identifier = base + (attempt == 1 ? "_" : "_" + attempt);
        }
        return identifier;
    }

    boolean isTaken(String identifier) {
        return taken.contains(identifier);
    }

    private static String ascii(String name) {
        String letters = Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        String spelled = letters.codePoints().mapToObj(Identifiers::spell).collect(Collectors.joining());
        String identifier = spelled.matches("[A-Za-z].*") ? spelled : "x" + spelled;
        return identifier.substring(0, Math.min(identifier.length(), LONGEST));
    }

    private static String spell(int letter) {
        if (!Character.isLetterOrDigit(letter)) {
            return "_";
        }
        if (letter < 128) {
            return Character.toString(letter);
        }
        String unicodeName = String.valueOf(Character.getName(letter));
        if (!unicodeName.startsWith(GREEK)) {
            return "u" + Integer.toHexString(letter);
        }
        String word = unicodeName
                .substring(unicodeName.lastIndexOf(' ') + 1)
                .replace("LAMDA", "LAMBDA")
                .replace("-", "");
        String lower = word.toLowerCase(Locale.ROOT);
        return Character.isUpperCase(letter) ? word.charAt(0) + lower.substring(1) : lower;
    }
}
