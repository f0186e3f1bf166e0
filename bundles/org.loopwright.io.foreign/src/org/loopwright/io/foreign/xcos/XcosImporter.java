package org.loopwright.io.foreign.xcos;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.InputException;
import org.loopwright.io.OpenedModel;
import org.loopwright.io.foreign.assembly.ModelImport;
import org.loopwright.io.foreign.file.Archive;
import org.loopwright.io.foreign.file.FileNode;
import org.loopwright.io.foreign.file.ForeignImporter;
import org.loopwright.io.foreign.file.XmlTree;
import org.loopwright.io.foreign.script.Language;
import org.loopwright.io.foreign.script.Workspace;
import org.loopwright.io.foreign.sheet.ForeignSheet;
import org.loopwright.model.snapshot.Document;
import org.loopwright.notation.imported.ImportedLayout;

/** Reads an Xcos diagram, plain or zipped, whatever its file's ending says. */
public final class XcosImporter extends ForeignImporter {
    private static final String CONTENT = "content.xml";
    private static final double SCALE = 1.2;

    @Override
    protected OpenedModel read(Path file, byte[] bytes) throws IOException {
        if (!Archive.isArchive(bytes)) {
            return convert(new XmlTree().read(XmlTree.decode(bytes), ""), List.of());
        }
        try (Archive archive = new Archive(file)) {
            byte[] content = archive.part(CONTENT)
                    .orElseThrow(() -> new InputException(
                            "This is not a whole Xcos diagram: the part " + CONTENT + " is missing."));
            return convert(
                    new XmlTree().read(XmlTree.decode(content), CONTENT),
                    archive.part(DictionaryStream.PART)
                            .map(stream -> new DictionaryStream(stream).values())
                            .orElse(List.of()));
        }
    }

    @Override
    protected Document laidOut(Document document) {
        return ImportedLayout.of(document, SCALE);
    }

    private static OpenedModel convert(FileNode root, List<ScilabValue> dictionary) {
        if (!root.kind().equals("XcosDiagram")) {
            throw new InputException(
                    "This is not an Xcos diagram: it holds " + root.kind() + " in place of XcosDiagram.");
        }
        Workspace workspace = new Workspace(Language.SCILAB);
        ForeignSheet top = new DiagramReader(dictionary, workspace, 0).read(root);
        return ModelImport.of("Xcos", top, workspace.variables(), Optional.empty());
    }
}
