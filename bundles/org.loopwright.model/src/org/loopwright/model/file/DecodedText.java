package org.loopwright.model.file;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text as people save it: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or a Windows code page.
 *
 * @param text without its byte-order mark; line ends stay as they are
 * @param guess the code page, if the bytes neither show nor declare their encoding
 */
public record DecodedText(String text, Optional<Charset> guess) {
    private static final List<Charset> UNICODE = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE,
            StandardCharsets.UTF_8);
    private static final Pattern XML_DECLARATION = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");
    private static final String MARK = "\uFEFF";
    private static final char REPLACEMENT = '\uFFFD';
    private static final int HEAD_BYTES = 16_384;

    /** Decodes a format that cannot name its encoding. */
    public static DecodedText of(byte[] bytes) {
        return of(bytes, Optional.empty());
    }

    public static DecodedText ofXml(byte[] bytes) {
        return of(bytes, XML_DECLARATION);
    }

    /**
     * Decodes a file that may name its code page near its start; the pattern's first group is that name. Editors change
     * the encoding and leave the declaration, so it counts only for bytes that are not Unicode.
     */
    public static DecodedText of(byte[] bytes, Pattern declaration) {
        Matcher declared = declaration.matcher(
                new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1));
        return of(bytes, declared.find() ? codePage(declared.group(1)) : Optional.empty());
    }

    /** What the user should be told of a guess. */
    public Optional<String> warning(String name) {
        return guess.map(page -> name + " is not in UTF-8 and was read as "
                + page.name().replaceFirst("^x-", "") + ". If letters look wrong, save it as UTF-8.");
    }

    private static DecodedText of(byte[] bytes, Optional<Charset> declared) {
        Optional<Charset> marked = marked(bytes).or(() -> unmarkedUtf16(bytes));
        String text = new String(bytes, marked.orElse(StandardCharsets.UTF_8));
        if (marked.isPresent() || isMostlyRight(text)) {
            return new DecodedText(text.startsWith(MARK) ? text.substring(1) : text, Optional.empty());
        }
        Charset page = declared.orElseGet(() -> CodePages.guess(bytes));
        return new DecodedText(new String(bytes, page), declared.isPresent() ? Optional.empty() : Optional.of(page));
    }

    private static Optional<Charset> codePage(String name) {
        try {
            return Optional.of(Charset.forName(name))
                    .filter(charset -> !charset.name().contains("UTF") && !charset.equals(StandardCharsets.US_ASCII));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    private static Optional<Charset> marked(byte[] bytes) {
        for (Charset charset : UNICODE) {
            byte[] mark = MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return Optional.of(charset);
            }
        }
        return Optional.empty();
    }

    /** ASCII characters, which every format here is full of, leave zeros in every other byte of UTF-16. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, HEAD_BYTES);
        int surplusOfOddZeros = 0;
        for (int i = 0; i < length; i++) {
            if (bytes[i] == 0) {
                surplusOfOddZeros += i % 2 == 1 ? 1 : -1;
            }
        }
        if (Math.abs(surplusOfOddZeros) <= length / 16) {
            return Optional.empty();
        }
        return Optional.of(surplusOfOddZeros > 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }

    /** One stray byte must not turn all the other letters of a UTF-8 file into those of a code page. */
    private static boolean isMostlyRight(String utf8) {
        return utf8.indexOf(REPLACEMENT) < 0
                || utf8.chars()
                                .map(c -> c < 0x80 ? 0 : c == REPLACEMENT ? -1 : 1)
                                .sum()
                        > 0;
    }
}
