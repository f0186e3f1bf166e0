package org.loopwright.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.loopwright.algebra.InputException;
import org.loopwright.model.file.FileIdentity;

/** The files that one call reads and writes. Each is claimed before anything is written, and none may be claimed twice. */
final class CallFiles {
    private final Map<Path, String> claimed = new LinkedHashMap<>();

    /**
     * Returns the file.
     *
     * @param purpose how a message speaks of it, such as "the model"
     * @throws InputException if the call already uses it, by whatever name
     */
    Path claim(Path file, String purpose) {
        claimed.forEach((other, use) -> {
            if (FileIdentity.same(other, file)) {
                throw new InputException(
                        file + " would be both " + use + " and " + purpose
                                + ", so one would overwrite the other. Nothing was written: choose another name for the output.");
            }
        });
        claimed.put(file, purpose);
        return file;
    }
}
