package org.loopwright.io.equations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.loopwright.algebra.Limits;

/** The text of an equation file with its comments blanked out, and the way from an offset in it to line and column. */
final class Source {
    private static final int MOST_LINES = 2_000_000;

    /** Marks that editors and web pages leave behind, and the end-of-file mark of DOS. */
    private static final String INVISIBLE = "\uFEFF\u200B\u200E\u200F\u2060\u001A";

    private final String name;
    private final String text;
    private final List<Integer> lineStarts = new ArrayList<>(List.of(0));

    Source(String name, String content) {
        this.name = name;
        char[] characters = content.toCharArray();
        boolean inComment = false;
        for (int i = 0; i < characters.length; i++) {
            char c = characters[i];
            if (isLineEnd(c) && !content.startsWith("\r\n", i)) {
                startLine(i + 1);
                inComment = false;
            }
            inComment |= c == '#' || c == '%' || c == '/' && content.startsWith("//", i);
            if (inComment || isBlank(c)) {
                characters[i] = ' ';
            }
        }
        text = new String(characters);
    }

    private void startLine(int offset) {
        lineStarts.add(offset);
        if (lineCount() > MOST_LINES) {
            throw Limits.exceeded(name + " has too many lines", MOST_LINES, "");
        }
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r' || c == '\u0085' || c == '\u2028' || c == '\u2029';
    }

    private static boolean isBlank(char c) {
        boolean printableAscii = c > ' ' && c <= '~';
        return !printableAscii
                && (Character.isWhitespace(c) || Character.isSpaceChar(c) || isLineEnd(c) || INVISIBLE.indexOf(c) >= 0);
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
