package org.loopwright.io.builtin;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.loopwright.io.Importer;
import org.loopwright.io.ModelExporter;
import org.loopwright.io.ModelFiles;
import org.loopwright.io.OpenedModel;
import org.loopwright.model.file.LoopFiles;
import org.loopwright.model.snapshot.Document;

/** Reads and writes {@code .loop} files. */
public final class LoopFormat implements Importer, ModelExporter {
    @Override
    public OpenedModel read(Path file) {
        return ModelFiles.open(file);
    }

    @Override
    public void write(Document document, OutputStream out) throws IOException {
        out.write(LoopFiles.toBytes(document));
    }
}
