package org.loopwright.io.foreign.file;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.loopwright.model.file.TextFiles;

/** Decodes the texts that foreign files hold. */
public final class Texts {
    private static final int HEAD_BYTES = 16_384;
    private static final Pattern HIDDEN = Pattern.compile("(?is)<(head|style)\\b.{0,5000}?</\\1>");
    private static final Pattern BREAK = Pattern.compile("(?i)<br\\b[^<>]*+>|</(p|div|li|tr|h\\d)>");
    private static final Pattern TAG = Pattern.compile("<[^<>]*+>");
    private static final Pattern ENTITY =
            Pattern.compile("&(#[0-9]{1,6}|#[xX]\\p{XDigit}{1,5}|lt|gt|amp|quot|apos|nbsp);");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n\\t]]");

    private Texts() {}

    /** Decodes a file that may name its code page near its start; the pattern's first group is that name. */
    public static String decode(byte[] bytes, Pattern declaration) {
        Matcher declared = declaration.matcher(
                new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1));
        return TextFiles.decode(bytes, declared.find() ? codePage(declared.group(1)) : TextFiles.WESTERN);
    }

    /** Unicode is recognised without being declared, so a file that claims it and is not has been saved anew. */
    private static Charset codePage(String name) {
        try {
            Charset charset = Charset.forName(name);
            return charset.name().startsWith("UTF") ? TextFiles.WESTERN : charset;
        } catch (IllegalArgumentException unknown) {
            return TextFiles.WESTERN;
        }
    }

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
