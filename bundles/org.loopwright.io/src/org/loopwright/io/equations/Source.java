package org.loopwright.io.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loopwright.algebra.InputException;

/** The text of an equation file with its comments blanked out, and the way from an offset in it to line and column. */
final class Source {
    private static final int MOST_LINES = 2_000_000;
    private static final Pattern LINE_END = Pattern.compile("\r\n|[\r\n\u0085\u2028\u2029]");
    private static final Pattern COMMENT = Pattern.compile("#|%|//");

    /** Marks that editors and web pages leave behind, and the end-of-file mark of DOS. */
    private static final String INVISIBLE = "\uFEFF\u200B\u200E\u200F\u2060\u001A";

    private final String name;
    private final String text;
    private final List<Integer> lineStarts = new ArrayList<>(List.of(0));

    Source(String name, String content) {
        this.name = name;
        Matcher ends = LINE_END.matcher(content);
        while (ends.find()) {
            lineStarts.add(ends.end());
            if (lineCount() > MOST_LINES) {
                throw new InputException(name + " has more lines than the limit of " + MOST_LINES + ".");
            }
        }
        char[] characters = content.toCharArray();
        Matcher comment = COMMENT.matcher(content);
        for (int line = 0; line < lineCount(); line++) {
            int end = line + 1 < lineCount() ? lineStarts.get(line + 1) : characters.length;
            if (comment.region(lineStart(line), end).find()) {
                Arrays.fill(characters, comment.start(), end, ' ');
            }
        }
        for (int i = 0; i < characters.length; i++) {
            characters[i] = isBlank(characters[i]) ? ' ' : characters[i];
        }
        text = new String(characters);
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u0085' || INVISIBLE.indexOf(c) >= 0;
    }

    int lineCount() {
        return lineStarts.size();
    }

    /** Returns a line, counted from 0, without its comment and the blanks round it. */
    Excerpt line(int index) {
        int end = index + 1 < lineCount() ? lineStart(index + 1) : text.length();
        return between(lineStart(index), end);
    }

    Excerpt between(int start, int end) {
        return new Excerpt(this, start, text.substring(start, end)).trimmed();
    }

    /** Returns the number of the line that holds an offset, counted from 1. */
    int lineOf(int offset) {
        int index = Collections.binarySearch(lineStarts, offset);
        return index >= 0 ? index + 1 : -index - 1;
    }

    /** Returns the place of an offset, such as {@code motor.eqs, line 4, column 7}. */
    String place(int offset) {
        int start = lineStart(lineOf(offset) - 1);
        int column = text.codePointCount(start, Math.min(offset, text.length())) + 1;
        return linePlace(offset) + ", column " + column;
    }

    String linePlace(int offset) {
        return name + ", line " + lineOf(offset);
    }

    private int lineStart(int index) {
        return lineStarts.get(index);
    }
}
