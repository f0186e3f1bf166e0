package org.loopwright.io.foreign.file;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Limits;

/** A ZIP file whose parts are unpacked into memory on demand, within the limit on the unpacked size. */
public final class Archive implements Closeable {
    private final ZipFile zip;
    private int unpacked;

    /** @throws InputException if the archive's table of contents is damaged */
    public Archive(Path file) throws IOException {
        try {
            // Every byte is a character in this charset, and the parts that are read have ASCII names.
            zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException | EOFException e) {
            throw new InputException(
                    "The archive is cut short or damaged: its table of contents, at the end of the file, cannot be read.",
                    e);
        }
    }

    public static boolean isArchive(byte[] bytes) {
        return bytes.length >= 2 && bytes[0] == 'P' && bytes[1] == 'K';
    }

    /** The content of a part, if there is one of this name. */
    public Optional<byte[]> part(String name) {
        try {
            ZipEntry entry = zip.getEntry(name);
            return entry == null ? Optional.empty() : Optional.of(unpack(entry));
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException("The part " + name + " is damaged and cannot be unpacked.", e);
        }
    }

    private byte[] unpack(ZipEntry entry) throws IOException {
        checkSize(entry.getSize());
        try (InputStream in = zip.getInputStream(entry)) {
            // The stated size may be false, so the reading is bounded too.
            byte[] bytes = in.readNBytes(ImportLimits.UNPACKED_BYTES - unpacked + 1);
            checkSize(bytes.length);
            unpacked += bytes.length;
            CRC32 sum = new CRC32();
            sum.update(bytes);
            if (sum.getValue() != entry.getCrc()) {
                throw new ZipException("wrong checksum");
            }
            return bytes;
        }
    }

    private void checkSize(long size) {
        if (size > ImportLimits.UNPACKED_BYTES - unpacked) {
            throw Limits.exceeded("The file is too large when unpacked", ImportLimits.UNPACKED_BYTES >> 20, "MB");
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
