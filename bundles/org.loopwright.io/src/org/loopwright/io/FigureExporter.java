package org.loopwright.io;

import java.io.IOException;
import java.io.OutputStream;
import org.loopwright.model.snapshot.Document;

/** Writes a picture of a diagram: the {@code figure} element of {@code org.loopwright.io.exporters}. */
public interface FigureExporter {
    /**
     * Writes the document's top diagram, laid out first if it has no positions, and leaves the stream open.
     *
     * @param names whether blocks that have both show their names instead of their expressions
     */
    void write(Document document, boolean names, OutputStream out) throws IOException;
}
