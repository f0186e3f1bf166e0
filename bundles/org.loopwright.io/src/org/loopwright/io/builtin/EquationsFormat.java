package org.loopwright.io.builtin;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.loopwright.io.Importer;
import org.loopwright.io.ModelExporter;
import org.loopwright.io.ModelFiles;
import org.loopwright.io.OpenedModel;
import org.loopwright.io.equations.EquationWriter;
import org.loopwright.model.snapshot.Document;

/** Reads and writes {@code .eqs} files. */
public final class EquationsFormat implements Importer, ModelExporter {
    @Override
    public OpenedModel read(Path file) {
        return ModelFiles.open(file);
    }

    @Override
    public void write(Document document, OutputStream out) throws IOException {
        out.write(EquationWriter.toText(document).getBytes(StandardCharsets.UTF_8));
    }
}
