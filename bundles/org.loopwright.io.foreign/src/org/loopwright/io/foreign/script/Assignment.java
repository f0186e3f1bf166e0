package org.loopwright.io.foreign.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A place where code sets a variable.
 *
 * @param value the text that is assigned; absent if the variable is set in part, or only under a condition
 */
record Assignment(String name, Optional<String> value) {
    private static final String NAME = "[%\\p{L}_][\\p{L}\\w.]*+";
    private static final Pattern PLAIN = Pattern.compile("(?s)(" + NAME + ")\\s*+=(?!=)(.*)");
    private static final Pattern ANY = Pattern.compile(
            "(?<![\\p{L}\\w.])(" + NAME + ")\\s*+(?:[({][^=]{0,200}+)?[-+*/]?=(?!=)|\\[([^\\[\\]=]*+)\\]\\s*+=(?!=)");
    private static final Pattern OPENS =
            Pattern.compile("(?:^|\\b(?:then|else)\\s++)(if|for|parfor|while|switch|select|try|function)\\b");
    private static final Pattern CLOSES = Pattern.compile("(?:^|\\s)end(if|for|while|switch|function)?$");

    /** The assignments of some code, in order. */
    static List<Assignment> in(String code, Language language) {
        List<Assignment> found = new ArrayList<>();
        long conditions = 0;
        for (String statement : new ScriptStatements(code, language).split()) {
            conditions += OPENS.matcher(statement).results().count();
            Matcher plain = PLAIN.matcher(statement);
            if (conditions == 0 && plain.matches()) {
                // A Simulink.Parameter object stands for its Value.
                found.add(new Assignment(plain.group(1).replaceFirst("\\.Value$", ""), Optional.of(plain.group(2))));
            } else {
                ANY.matcher(statement).results().forEach(match -> addUncertain(match, found));
            }
            if (conditions > 0 && CLOSES.matcher(statement).find()) {
                conditions--;
            }
        }
        return found;
    }

    private static void addUncertain(MatchResult match, List<Assignment> found) {
        for (String name : match.group(match.start(1) >= 0 ? 1 : 2).strip().split("[\\s,]+")) {
            found.add(new Assignment(name.replaceFirst("\\.Value$", ""), Optional.empty()));
        }
    }
}
