package org.loopwright.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.InputException;

/** Reads text as people save it: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or a Windows code page. */
public final class TextFiles {

    /** What bytes that are not UTF-8 are taken to be, unless the file itself says better. */
    public static final Charset WESTERN = Charset.forName("windows-1252");

    private static final List<Charset> UNICODE = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE,
            StandardCharsets.UTF_8);
    private static final String MARK = "\uFEFF";
    private static final char REPLACEMENT = '\uFFFD';
    private static final int SAMPLE_BYTES = 4096;

    private TextFiles() {}

    /** @throws InputException if the file cannot be read or is too large */
    public static String read(Path file) {
        return decode(readBytes(file));
    }

    /** @throws InputException if the file cannot be read or is larger than {@link FileLimits#FILE_BYTES} */
    public static byte[] readBytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // Pipes have no size, so the reading is bounded too.
            if (Files.size(file) <= FileLimits.FILE_BYTES) {
                byte[] bytes = in.readNBytes(FileLimits.FILE_BYTES + 1);
                if (bytes.length <= FileLimits.FILE_BYTES) {
                    return bytes;
                }
            }
            throw new InputException(file + " is larger than the limit of " + (FileLimits.FILE_BYTES >> 20) + " MB.");
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + FileErrors.reason(e) + ".", e);
        }
    }

    /** The text without its byte-order mark; line ends stay as they are. */
    public static String decode(byte[] bytes) {
        return decode(bytes, WESTERN);
    }

    public static String decode(byte[] bytes, Charset codePage) {
        String text = new String(bytes, unicodeOf(bytes).orElse(codePage));
        return text.startsWith(MARK) ? text.substring(1) : text;
    }

    /** Whether the bytes show their encoding. If not, decoding has to assume a code page, and the user should be told. */
    public static boolean isUnicode(byte[] bytes) {
        return unicodeOf(bytes).isPresent();
    }

    /** The warning for a file that is not {@linkplain #isUnicode Unicode}, ending with what the user can do. */
    public static String guessWarning(String name, String remedy) {
        return name + " is not in UTF-8 and was read as Windows-1252. If letters look wrong, " + remedy + ".";
    }

    private static Optional<Charset> unicodeOf(byte[] bytes) {
        for (Charset charset : UNICODE) {
            byte[] mark = MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return Optional.of(charset);
            }
        }
        return unmarkedUtf16(bytes).or(() -> Optional.of(StandardCharsets.UTF_8).filter(utf8 -> isMostlyUtf8(bytes)));
    }

    /** ASCII characters, which every format here is full of, leave zeros in every other byte of UTF-16. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE_BYTES);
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
    private static boolean isMostlyUtf8(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf(REPLACEMENT) < 0
                || text.chars()
                                .map(c -> c < 0x80 ? 0 : c == REPLACEMENT ? -1 : 1)
                                .sum()
                        >= 0;
    }
}
