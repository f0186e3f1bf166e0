package org.loopwright.io;

import java.io.IOException;
import java.io.OutputStream;
import org.loopwright.model.snapshot.Document;

/** Writes a model file that can be read again: the {@code model} element of {@code org.loopwright.io.exporters}. */
public interface ModelExporter {
    /** Writes the document and leaves the stream open. */
    void write(Document document, OutputStream out) throws IOException;
}
