package org.loopwright.io.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits an equation file into statements. One ends at a semicolon or at the end of its line, unless it plainly goes on. */
final class StatementSplitter {
    private static final Pattern SEMICOLON = Pattern.compile("(?<!\\\\);");
    private static final String OPERATORS = "+-−–*×·/^,=";

    private StatementSplitter() {}

    static List<Excerpt> of(Source source) {
        List<Excerpt> statements = new ArrayList<>();
        int index = 0;
        while (index < source.lineCount()) {
            Excerpt last = source.line(index++);
            if (last.isEmpty()) {
                continue;
            }
            int start = last.start();
            int depth = last.openBrackets(0, last.text().length());
            for (; index < source.lineCount(); index++) {
                Excerpt next = source.line(index);
                if (!next.isEmpty()) {
                    if (!continues(last, depth, next)) {
                        break;
                    }
                    depth += next.openBrackets(0, next.text().length());
                    last = next;
                }
            }
            Excerpt whole = start == last.start() ? last : source.between(start, last.end());
            statements.addAll(whole.text().indexOf(';') < 0 ? List.of(whole) : whole.split(SEMICOLON));
            last.checkCount(statements.size());
        }
        return statements;
    }

    /** A line that could be a statement of its own never continues, so that a missing bracket is found on its line. */
    private static boolean continues(Excerpt previous, int depth, Excerpt next) {
        if (next.text().contains("=") || Keyword.starting(next).isPresent()) {
            return false;
        }
        return depth > 0
                || OPERATORS.indexOf(previous.text().charAt(previous.text().length() - 1)) >= 0
                || OPERATORS.indexOf(next.text().charAt(0)) >= 0;
    }
}
