package org.loopwright.editor;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** Tells one content of a file from another. A time stamp cannot: it is coarse, and programs that copy files keep it. */
public record FileVersion(String fingerprint) {
    public static final FileVersion MISSING = new FileVersion("missing");

    /** Something is there, but it cannot be read. */
    public static final FileVersion UNREADABLE = new FileVersion("unreadable");

    public static FileVersion of(Path file) {
        if (!Files.isRegularFile(file)) {
            return MISSING;
        }
        CRC32 checksum = new CRC32();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), checksum)) {
            return of(in.transferTo(OutputStream.nullOutputStream()), checksum);
        } catch (IOException e) {
            // Whoever goes on to read the document gets the reason, and shows it.
            return UNREADABLE;
        }
    }

    public static FileVersion of(byte[] content) {
        CRC32 checksum = new CRC32();
        checksum.update(content);
        return of(content.length, checksum);
    }

    private static FileVersion of(long length, CRC32 checksum) {
        return new FileVersion(length + "-" + Long.toHexString(checksum.getValue()));
    }
}
