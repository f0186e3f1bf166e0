package org.loopwright.io.foreign.file;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cleans the names and notes that foreign files hold. */
public final class ForeignText {

    private static final Pattern HIDDEN = Pattern.compile("(?is)<(head|style)\\b.{0,5000}?</\\1>");
    private static final Pattern BREAK = Pattern.compile("(?i)<br\\b[^<>]*+>|</(p|div|li|tr|h\\d)>");
    private static final Pattern TAG = Pattern.compile("<[^<>]*+>");
    private static final Pattern ENTITY =
            Pattern.compile("&(#[0-9]{1,6}|#[xX]\\p{XDigit}{1,5}|lt|gt|amp|quot|apos|nbsp);");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n\\t]]");

    private ForeignText() {}

    /** A name on one line. */
    public static String oneLine(String name) {
        return printable(name).replaceAll("\\s+", " ").strip();
    }

    /** The text without control characters other than line breaks and tabs. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll("");
    }

    /** The words and line breaks of rich text. */
    public static String withoutMarkup(String html) {
        String flowed = HIDDEN.matcher(html).replaceAll("").replaceAll("\\s+", " ");
        String words = TAG.matcher(BREAK.matcher(flowed).replaceAll("\n")).replaceAll("");
        return ENTITY.matcher(words)
                .replaceAll(entity -> Matcher.quoteReplacement(character(entity.group(1))))
                .replaceAll(" ?\n ?", "\n")
                .strip();
    }

    private static String character(String entity) {
        return switch (entity) {
            case "lt" -> "<";
            case "gt" -> ">";
            case "amp" -> "&";
            case "quot" -> "\"";
            case "apos" -> "'";
            case "nbsp" -> " ";
            default ->
                Character.toString(
                        Character.isDigit(entity.charAt(1))
                                ? Integer.parseInt(entity.substring(1))
                                : Integer.parseInt(entity.substring(2), 16));
        };
    }
}
