package org.loopwright.io.loop;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.loopwright.io.Importer;
import org.loopwright.io.ModelExporter;
import org.loopwright.io.OpenedModel;
import org.loopwright.model.file.Loaded;
import org.loopwright.model.file.LoopFiles;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.validation.Problem;

/** Reads and writes {@code .loop} files. */
public final class LoopFormat implements Importer, ModelExporter {
    @Override
    public OpenedModel read(Path file) {
        Loaded loaded = LoopFiles.read(file);
        return new OpenedModel(
                loaded.document(),
                loaded.problems().stream().map(Problem::message).toList(),
                "");
    }

    @Override
    public void write(Document document, OutputStream out) throws IOException {
        out.write(LoopFiles.toBytes(document));
    }
}
