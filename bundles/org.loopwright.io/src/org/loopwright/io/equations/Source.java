package org.loopwright.io.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loopwright.algebra.Limits;

/** The text of an equation file with its comments and descriptions blanked out, and the way from an offset in it to line and column. */
final class Source {
    private static final int MOST_LINES = 2_000_000;

    /** A per cent sign touches its number, or stands after a blank with no words behind it. */
    private static final Pattern PER_CENT = Pattern.compile(
            "(?<=[\\d.)])%|(?<=\\d\\h)%\\h*+(?:[-+*/,;)#]\\h*+(?![-+*/=])|in \\d|$)", Pattern.MULTILINE);

    /** Electrical engineers write R1//R2 for resistors in parallel. */
    private static final Pattern PARALLEL = Pattern.compile(
            "(?<=[\\p{L}\\d)])//[\\p{L}\\d(]|(?<=[\\p{L}\\d)]\\h)//\\h\\p{Lu}\\w?\\h*+$", Pattern.MULTILINE);

    /** Marks that editors and web pages leave behind, and the end-of-file mark of DOS. */
    private static final String INVISIBLE = "\uFEFF\u200B\u200E\u200F\u2060\u001A";

    private static final Pattern PARAMETER_LINE = Pattern.compile("\\W*+param", Pattern.CASE_INSENSITIVE);
    private static final Pattern QUOTED = Pattern.compile("\"([^\"\\v]*+)\"");

    private final String name;
    private final String text;
    private final String content;
    private final NavigableMap<Integer, String> descriptions = new TreeMap<>();
    private final List<Integer> commentStarts = new ArrayList<>();
    private final List<Integer> lineStarts = new ArrayList<>(List.of(0));

    Source(String name, String content) {
        this.name = name;
        this.content = content;
        char[] characters = content.toCharArray();
        boolean inComment = false;
        for (int i = 0; i < characters.length; i++) {
            char c = characters[i];
            if (isLineEnd(c) && !content.startsWith("\r\n", i)) {
                startLine(i + 1);
                inComment = false;
            }
            if (c == '"' && !inComment && i > 0 && characters[i - 1] == ' ') {
                Matcher quoted = QUOTED.matcher(content).region(i, content.length());
                if (quoted.lookingAt() && startsAt(PARAMETER_LINE, lineStart(lineCount() - 1))) {
                    descriptions.put(i, quoted.group(1));
                    Arrays.fill(characters, i, quoted.end(), ' ');
                    continue;
                }
            }
            if (!inComment && (c == '#' || c == '%' || c == '/' && content.startsWith("//", i))) {
                inComment = true;
                commentStarts.add(i);
            }
            if (inComment || isBlank(c)) {
                characters[i] = ' ';
            }
        }
        text = new String(characters);
    }

    /** Returns the quoted words that directly follow an offset on a line of parameters, or an empty text. */
    String descriptionAfter(int offset) {
        return Optional.ofNullable(descriptions.ceilingEntry(offset))
                .filter(next -> text.substring(offset, next.getKey()).isBlank())
                .map(Map.Entry::getValue)
                .orElse("");
    }

    /** Returns a warning for each comment whose mark may have been meant as part of the statement. */
    List<String> doubtfulComments() {
        List<String> warnings = new ArrayList<>();
        for (int start : commentStarts) {
            if (startsAt(PER_CENT, start)) {
                warnings.add(
                        place(start)
                                + ": % starts a comment, and is not read as per cent. Write 5% as 0.05, or start the comment with #.");
            } else if (startsAt(PARALLEL, start)) {
                warnings.add(
                        place(start)
                                + ": // starts a comment. Write a and b in parallel as a*b/(a + b), or start the comment with #.");
            }
        }
        return warnings;
    }

    private boolean startsAt(Pattern pattern, int offset) {
        return pattern.matcher(content)
                .region(offset, content.length())
                .useTransparentBounds(true)
                .lookingAt();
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
