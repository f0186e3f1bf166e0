package org.loopwright.io.equations;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words that start a declaration, in either case. A signal may still have such a name: {@code output = G*input}. */
enum Keyword {
    INPUT("inputs?(?: *:| ++(?=[^=]*$)|$)"),
    OUTPUT("outputs?(?: *:| ++(?=[^=]*$)|$)"),
    PARAM("param(?:eter)?s?(?: *:| ++(?=[\\p{L}_\\\\])|$)"),
    BLOCK("blocks?(?: *:| ++(?=[\\p{L}_\\\\])|$)"),
    SAMPLE("sample(?: ?time)?(?: *:| *=(?= *[\\d.][\\d.,/eE-]*$)| ++(?=[^=]*$)|$)");

    private static final String INITIALS = "iopbsIOPBSİı";

    private final Pattern pattern;

    Keyword(String regex) {
        // Turkish keyboards capitalise i as İ.
        pattern = Pattern.compile(regex.replaceFirst("^i", "[iİı]"), Pattern.CASE_INSENSITIVE);
    }

    static Optional<Keyword> starting(Excerpt statement) {
        if (INITIALS.indexOf(statement.text().charAt(0)) >= 0) {
            for (Keyword keyword : values()) {
                if (keyword.pattern.matcher(statement.text()).lookingAt()) {
                    return Optional.of(keyword);
                }
            }
        }
        return Optional.empty();
    }

    /** Returns what follows this keyword in a statement that starts with it. */
    Excerpt rest(Excerpt statement) {
        Matcher matcher = pattern.matcher(statement.text());
        return statement.from(matcher.lookingAt() ? matcher.end() : 0);
    }
}
