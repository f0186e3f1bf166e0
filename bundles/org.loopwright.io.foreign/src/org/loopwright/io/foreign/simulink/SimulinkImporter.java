package org.loopwright.io.foreign.simulink;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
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
import org.loopwright.model.file.DecodedText;
import org.loopwright.model.snapshot.Document;
import org.loopwright.notation.imported.ImportedLayout;

/** Reads a Simulink model in the brace format, as a text package or as an archive, whatever its file's ending says. */
public final class SimulinkImporter extends ForeignImporter {
    private static final Pattern ENCODING = Pattern.compile("SavedCharacterEncoding\\s+\"([^\"]+)\"");
    /** The code that gives variables their values before a simulation, in the order in which Simulink would run it. */
    private static final List<String> CODE = List.of("PreLoadFcn", "PostLoadFcn", "InitFcn", "WSMATLABCode");

    private static final double SCALE = 1.4;

    @Override
    protected OpenedModel read(Path file, byte[] bytes) throws IOException {
        FileNode model = model(file, bytes);
        Workspace workspace = new Workspace(Language.MATLAB);
        List<FileNode> settings = model.children().stream()
                .filter(child -> !child.kind().equals("System"))
                .flatMap(child -> child.subtree().stream())
                .toList();
        workspace.learn(CODE.stream()
                .flatMap(key -> Stream.concat(Stream.of(model), settings.stream())
                        .flatMap(section -> section.find(key).stream())
                        .limit(1))
                .collect(Collectors.joining("\n")));
        FileNode system = model.child("System").orElseThrow(() -> new InputException("The model holds no diagram."));
        ForeignSheet top = new SystemReader(new Defaults(model), workspace, 0).read(system);
        Optional<Expression> fixedStep = settings.stream()
                .flatMap(section -> section.find("FixedStep").stream())
                .findFirst()
                .or(() -> model.find("FixedStep"))
                .flatMap(step -> BlockParameters.period(step, workspace));
        return ModelImport.of("Simulink", top, workspace.variables(), fixedStep);
    }

    @Override
    protected Document laidOut(Document document) {
        return ImportedLayout.of(document, SCALE);
    }

    private static FileNode model(Path file, byte[] bytes) throws IOException {
        if (Archive.isArchive(bytes)) {
            try (Archive archive = new Archive(file)) {
                return new PackageReader(name -> archive.part(name).map(XmlTree::decode)).model();
            }
        }
        String text = DecodedText.of(bytes, ENCODING).text();
        return PackageReader.isTextPackage(text) ? PackageReader.ofText(text).model() : new BraceParser(text).model();
    }
}
