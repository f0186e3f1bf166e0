package org.loopwright.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Limits;

/** Reads files within the limit on their size. */
public final class TextFiles {
    private TextFiles() {}

    /** @throws InputException if the file cannot be read or is too large */
    public static String read(Path file) {
        return DecodedText.of(readBytes(file)).text();
    }

    /** @throws InputException if the file cannot be read or is larger than {@link FileLimits#FILE_BYTES} */
    public static byte[] readBytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            checkSize(Files.size(file), file.toString());
            return readBytes(in, file.toString());
        } catch (IOException e) {
            throw FileErrors.failure("read " + file, e);
        }
    }

    /** The same for a pipe, which does not tell its size; messages call it by the name. */
    public static byte[] readBytes(InputStream in, String name) {
        try {
            byte[] bytes = in.readNBytes(FileLimits.FILE_BYTES + 1);
            checkSize(bytes.length, name);
            return bytes;
        } catch (IOException e) {
            throw FileErrors.failure("read " + name, e);
        }
    }

    private static void checkSize(long bytes, String name) {
        if (bytes > FileLimits.FILE_BYTES) {
            throw Limits.exceeded(name + " is too large", FileLimits.FILE_BYTES >> 20, "MB");
        }
    }
}
