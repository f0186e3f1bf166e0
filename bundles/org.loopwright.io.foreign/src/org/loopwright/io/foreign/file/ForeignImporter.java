package org.loopwright.io.foreign.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.LimitException;
import org.loopwright.io.Importer;
import org.loopwright.io.OpenedModel;
import org.loopwright.model.file.TextFiles;
import org.loopwright.model.snapshot.Document;

/** An importer whose messages need not name the file, as this class puts its name before each. */
public abstract class ForeignImporter implements Importer {
    @Override
    public final OpenedModel read(Path file) throws IOException {
        OpenedModel model = readToAnalyse(file);
        return new OpenedModel(laidOut(model.document()), model.warnings(), model.summary());
    }

    @Override
    public final OpenedModel readToAnalyse(Path file) throws IOException {
        byte[] bytes = TextFiles.readBytes(file);
        try {
            if (bytes.length == 0) {
                throw new InputException("The file is empty.");
            }
            OpenedModel model = read(file, bytes);
            List<String> warnings = model.warnings().stream()
                    .map(warning -> file.getFileName() + ": " + warning)
                    .toList();
            return new OpenedModel(model.document(), warnings, model.summary());
        } catch (LimitException e) {
            throw new LimitException(file + ": " + e.getMessage());
        } catch (InputException e) {
            throw e.introducedBy(file + ": ");
        }
    }

    /** Reads a file whose content is given. */
    protected abstract OpenedModel read(Path file, byte[] bytes) throws IOException;

    /** Turns the positions that reading gave into ones that suit Loopwright's symbols. */
    protected Document laidOut(Document document) {
        return document;
    }
}
