package org.loopwright.model.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.loopwright.algebra.InputException;

/**
 * Saves by writing a neighbour and renaming it, so that a failure at any point leaves the old file whole. A symbolic link
 * stays a link, and the file keeps its permissions and, where the user may set them, its owner and group.
 */
public final class AtomicFiles {

    private static final int MOST_LINKS = 40;

    private AtomicFiles() {}

    /** @throws InputException if the file cannot be written; it is then as it was */
    public static void write(Path file, byte[] content) {
        try {
            if (Files.isDirectory(file)) {
                throw new FileSystemException(null, null, "it is a folder");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device must be written to, not replaced.
                Files.write(file, content);
            } else {
                replace(followLinks(file), content);
            }
        } catch (IOException e) {
            throw FileErrors.failure("write " + file, e);
        }
    }

    /** Unlike {@link Path#toRealPath}, this also follows a link to a file that does not exist yet. */
    static Path followLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(null, null, "its symbolic links form a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void replace(Path target, byte[] content) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && isReadOnly(target)) {
            throw new AccessDeniedException(null, null, "the file is read-only");
        }
        Path folder = Objects.requireNonNull(target.getParent());
        if (Files.isDirectory(folder) && !Files.isWritable(folder)) {
            throw new AccessDeniedException(null, null, "the folder is read-only");
        }
        // Files.createTempFile would ignore the user's umask and make every new file private.
        Path neighbour = target.resolveSibling(
                ".loopwright-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        try {
            try (FileChannel channel =
                    FileChannel.open(neighbour, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (exists) {
                    copyAccessRights(target, neighbour);
                }
                ByteBuffer buffer = ByteBuffer.wrap(content);
                while (buffer.hasRemaining()) {
                    channel.write(buffer);
                }
                channel.force(true);
            }
            Files.move(neighbour, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(neighbour);
        }
    }

    /** Root may write to anything, but a file that has no right to write at all is marked so on purpose. */
    private static boolean isReadOnly(Path file) throws IOException {
        return !Files.isWritable(file)
                || file.getFileSystem().supportedFileAttributeViews().contains("posix")
                        && Collections.disjoint(
                                Files.getPosixFilePermissions(file), PosixFilePermissions.fromString("-w--w--w-"));
    }

    private static void copyAccessRights(Path from, Path to) throws IOException {
        if (!to.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return;
        }
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        try {
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException notAllowed) {
            // Only root may give a file away, and some file systems have no rights at all. The content matters more.
        }
    }
}
