package org.loopwright.app.safety;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.loopwright.algebra.InputException;
import org.loopwright.app.files.BundledFolder;
import org.loopwright.editor.DiagramInput;
import org.loopwright.editor.FileVersion;
import org.loopwright.model.file.AtomicFiles;
import org.loopwright.model.file.LoopFiles;
import org.loopwright.model.snapshot.Document;
import org.loopwright.views.support.Failures;

/**
 * The recovery copies of one process, which keeps the folder locked. Each copy is an ordinary {@code .loop} file,
 * beside a properties file that says where it belongs.
 */
record RecoveryFolder(Path path, FileChannel lock) {
    private static final String COPY = ".loop";
    private static final String LABEL = ".properties";

    /** Takes a folder over, unless its process is still running. */
    static Optional<RecoveryFolder> claim(Path path) throws IOException {
        return FileLocks.claim(path).map(lock -> new RecoveryFolder(path, lock));
    }

    void write(String key, DiagramInput work) throws IOException {
        Properties label = new Properties();
        label.setProperty("name", work.getName());
        label.setProperty("version", work.version().fingerprint());
        work.file().ifPresent(home -> label.setProperty("file", home.toString()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        label.store(bytes, null);
        AtomicFiles.write(path.resolve(key + LABEL), bytes.toByteArray());
        LoopFiles.write(work.document(), path.resolve(key + COPY));
    }

    void remove(String key) throws IOException {
        Files.deleteIfExists(path.resolve(key + COPY));
        Files.deleteIfExists(path.resolve(key + LABEL));
    }

    /** The copies, ready to be opened as unsaved work. One that cannot be read is explained in {@code faults}. */
    List<DiagramInput> read(List<String> faults) throws IOException {
        List<DiagramInput> inputs = new ArrayList<>();
        try (DirectoryStream<Path> copies = Files.newDirectoryStream(path, "*" + COPY)) {
            for (Path copy : copies) {
                try {
                    inputs.add(read(copy));
                } catch (IOException | InputException e) {
                    faults.add(Failures.explain(e));
                }
            }
        }
        return inputs;
    }

    /** Returns the new folder, which has this one's name. */
    Path copyInto(Path parent) throws IOException {
        Path copy = Files.createDirectories(parent.resolve(path.getFileName()));
        try (DirectoryStream<Path> files = Files.newDirectoryStream(path, "*{" + COPY + "," + LABEL + "}")) {
            for (Path file : files) {
                Files.copy(file, copy.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        return copy;
    }

    void delete() throws IOException {
        lock.close();
        for (Path file : BundledFolder.children(path)) {
            Files.deleteIfExists(file);
        }
        Files.deleteIfExists(path);
    }

    private DiagramInput read(Path copy) throws IOException {
        Properties label = new Properties();
        String key = String.valueOf(copy.getFileName()).replace(COPY, "");
        try (InputStream in = Files.newInputStream(path.resolve(key + LABEL))) {
            label.load(in);
        }
        Document document = LoopFiles.read(copy).document();
        String name = label.getProperty("name", "Untitled");
        Optional<Path> file = Optional.ofNullable(label.getProperty("file")).map(Path::of);
        // Saving the copy must not wipe out, unasked, what was written to the file since.
        FileVersion version = new FileVersion(label.getProperty("version", FileVersion.MISSING.fingerprint()));
        return new DiagramInput(document, file, name, true).readFrom(version);
    }
}
