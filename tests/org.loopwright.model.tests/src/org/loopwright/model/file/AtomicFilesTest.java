package org.loopwright.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.loopwright.algebra.InputException;

class AtomicFilesTest {

    private static final byte[] NEW = "new".getBytes(StandardCharsets.UTF_8);

    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsLinkAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("a b.loop"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.loop"), file.getFileName());
        AtomicFiles.write(link, NEW);
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(file));
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
        assertEquals(2, folder.toFile().list().length);
    }

    @Test
    void aFailedSaveLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.loop"), "old");
        // An interrupt closes the channel in mid-write, as a full disk would.
        Thread.currentThread().interrupt();
        try {
            assertThrows(InputException.class, () -> AtomicFiles.write(file, NEW));
        } finally {
            Thread.interrupted();
        }
        assertEquals("old", Files.readString(file));
        assertEquals(1, folder.toFile().list().length);
    }

    @Test
    void aMissingFolderIsNamed() {
        Path file = folder.resolve("gone/a.loop");
        assertEquals(
                "Cannot write " + file + ": no such file or folder.",
                assertThrows(InputException.class, () -> AtomicFiles.write(file, NEW))
                        .getMessage());
    }
}
