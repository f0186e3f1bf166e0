package org.loopwright.io.code;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.loopwright.analysis.digital.NumberType;

/** Spells users' names, users' words and numbers so that a C compiler takes them for just that. */
final class CText {
    private static final int LINE = 100;
    /** C99 promises 31 significant characters in an external name, and "_reset" needs 6. */
    private static final int LONGEST_NAME = 25;

    private CText() {}

    /** Returns the nearest valid name. It is only ever used with a suffix, so it may be a keyword. */
    static String identifier(String name) {
        String plain = ascii(name).replaceAll("[^A-Za-z0-9]+", "_").replaceAll("^_|_$", "");
        String valid = plain.matches("[A-Za-z].*") ? plain : plain.isEmpty() ? "ctl" : "ctl_" + plain;
        return valid.substring(0, Math.min(valid.length(), LONGEST_NAME));
    }

    /** Returns the lines of a block comment. Nothing in them can end it, nest in it, join lines or form a trigraph. */
    static String comment(List<String> paragraphs) {
        StringBuilder comment = new StringBuilder("/*\n");
        for (String paragraph : paragraphs) {
            String safe = ascii(paragraph)
                    .replace('\\', ' ')
                    .replaceAll("(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?)(?=\\?)", " ")
                    .strip();
            Pattern.compile("\\S.{0," + LINE + "}(?= |$)|\\S{" + LINE + "}")
                    .matcher(safe)
                    .results()
                    .forEach(line ->
                            comment.append(" * ").append(line.group().strip()).append('\n'));
            comment.append(safe.isEmpty() ? " *\n" : "");
        }
        return comment.append(" */\n").toString();
    }

    /** Returns a constant that reads back as exactly the nearest number of a type. */
    static String literal(double value, NumberType type) {
        return (type == NumberType.FLOAT ? (float) value + "f" : Double.toString(value)).replace('E', 'e');
    }

    private static String ascii(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .codePoints()
                .mapToObj(CText::ascii)
                .collect(Collectors.joining());
    }

    private static String ascii(int character) {
        if (character >= ' ' && character <= '~') {
            return Character.toString(character);
        }
        String name = String.valueOf(Character.getName(character));
        if (name.matches("GREEK \\w+ LETTER \\w+")) {
            return name.substring(name.lastIndexOf(' ') + 1)
                    .toLowerCase(Locale.ROOT)
                    .replace("lamda", "lambda");
        }
        return character == '−' ? "-" : Character.isISOControl(character) ? " " : "_";
    }
}
