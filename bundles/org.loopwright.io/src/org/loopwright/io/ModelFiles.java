package org.loopwright.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.loopwright.algebra.InputException;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.io.equations.ParsedEquations;
import org.loopwright.model.file.AtomicFiles;
import org.loopwright.model.file.FileErrors;
import org.loopwright.model.file.Loaded;
import org.loopwright.model.file.LoopFiles;
import org.loopwright.model.file.TextFiles;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.validation.Problem;

/** Opens and saves any model file, by its ending. Every failure is an {@link InputException} that names the file. */
public final class ModelFiles {
    private static final String EQUATIONS = "eqs";

    /** Writes the content of a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes all of it. */
        void writeTo(OutputStream out) throws IOException;
    }

    private ModelFiles() {}

    /** Opens a file of any installed format. */
    public static OpenedModel open(Path file) {
        return open(file, Diagram.Kind.BLOCKS);
    }

    /** Opens a file of any installed format, and reads signal equations, which have no notation of their own, in one. */
    public static OpenedModel open(Path file, Diagram.Kind equationsAs) {
        return open(file, equationsAs, true);
    }

    /** The same, and quicker for an imported file, whose positions may then be unfit to draw. */
    public static OpenedModel openToAnalyse(Path file, Diagram.Kind equationsAs) {
        return open(file, equationsAs, false);
    }

    private static OpenedModel open(Path file, Diagram.Kind equationsAs, boolean drawn) {
        if (!Files.exists(file)) {
            throw new InputException("Cannot read " + file + ": no such file.");
        }
        // The two built-in formats skip the extension registry, which would add to every command's start-up time.
        if (isEquations(file)) {
            ParsedEquations equations = EquationReader.read(TextFiles.readBytes(file), file.toString(), equationsAs);
            return new OpenedModel(equations.document(), equations.warnings(), "", equations.places());
        }
        if (isNative(file)) {
            Loaded loaded = LoopFiles.read(file);
            return new OpenedModel(
                    loaded.document(),
                    loaded.problems().stream().map(Problem::message).toList(),
                    "");
        }
        Importer importer = Formats.forFile(Formats.importers(), file).create();
        try {
            return drawn ? importer.read(file) : importer.readToAnalyse(file);
        } catch (IOException e) {
            throw FileErrors.failure("read " + file, e);
        }
    }

    /** Returns whether a file holds signal equations, which can be read in either notation. */
    public static boolean isEquations(Path file) {
        return Formats.endingOf(file).equals(EQUATIONS);
    }

    /** Returns whether a file is a {@code .loop} file, the only kind that holds all of a document. */
    public static boolean isNative(Path file) {
        return Formats.endingOf(file).equals(LoopFiles.EXTENSION);
    }

    /** Saves a document in an installed model format. After a failure the old file is whole. */
    public static void save(Document document, Path file) {
        ModelExporter exporter = Formats.forFile(Formats.models(), file).create();
        write(file, out -> exporter.write(document, out));
    }

    /** Writes any export. The file is replaced only once all of the content is made. */
    public static void write(Path file, Content content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            content.writeTo(bytes);
        } catch (IOException e) {
            throw FileErrors.failure("write " + file, e);
        }
        AtomicFiles.write(file, bytes.toByteArray());
    }
}
