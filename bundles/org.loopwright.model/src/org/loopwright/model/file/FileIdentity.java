package org.loopwright.model.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells whether two paths lead to one file, so that an output never takes the place of an input. */
public final class FileIdentity {
    private FileIdentity() {}

    /**
     * Whether writing one would replace what the other holds or is to hold: through links, {@code ..}, or a file system
     * that ignores case. A pipe or a device holds nothing, and takes any number of writers.
     */
    public static boolean same(Path first, Path second) {
        try {
            if (Files.exists(first) || Files.exists(second)) {
                return Files.isRegularFile(first) && Files.exists(second) && Files.isSameFile(first, second);
            }
            return placeOfNew(first).equals(placeOfNew(second));
        } catch (IOException e) {
            throw FileErrors.failure("tell whether " + first + " and " + second + " are one file", e);
        }
    }

    private static Path placeOfNew(Path file) throws IOException {
        Path target = AtomicFiles.followLinks(file);
        Path folder = target.getParent();
        return folder != null && Files.exists(folder)
                ? folder.toRealPath().resolve(target.getFileName())
                : target.normalize();
    }
}
