package org.loopwright.io;

import java.io.IOException;
import java.nio.file.Path;

/** Reads one kind of model file. Contributed to the extension point {@code org.loopwright.io.importers}. */
public interface Importer {
    /**
     * Reads a file that exists and is within the size limit.
     *
     * @throws org.loopwright.algebra.InputException if it is damaged; the message names the file and the place
     */
    OpenedModel read(Path file) throws IOException;

    /** The same for a caller that draws nothing. An importer may then leave out its work on the positions. */
    default OpenedModel readToAnalyse(Path file) throws IOException {
        return read(file);
    }
}
