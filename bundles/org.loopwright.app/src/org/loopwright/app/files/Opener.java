package org.loopwright.app.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorPart;
import org.loopwright.editor.DiagramInput;
import org.loopwright.io.ModelFiles;
import org.loopwright.io.OpenedModel;
import org.loopwright.model.snapshot.Document;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.views.support.BackgroundTasks;
import org.loopwright.views.support.MainWindow;

/** Reads files in the background and shows them in editors. A file that is open already is brought to the front. */
public final class Opener {
    /** Why a file is opened. */
    enum Occasion {
        /** The user chose it. */
        CHOSEN,
        /** It is one of ours, so Save must not write to it. */
        EXAMPLE,
        /** It was open last time, so its warnings have been seen. */
        RESTORED
    }

    private Opener() {}

    public static void open(List<Path> files) {
        open(files, Occasion.CHOSEN, () -> {});
    }

    /** Reads a file and gives its elements positions, on any thread. */
    public static OpenedModel read(Path file) {
        OpenedModel model = ModelFiles.open(file);
        return new OpenedModel(Tidy.complete(model.document()), model.warnings(), model.summary());
    }

    static void open(List<Path> files, Occasion occasion, Runnable afterwards) {
        List<Path> absolute = absolute(files);
        Supplier<List<FileReading>> read =
                () -> absolute.stream().map(FileReading::of).toList();
        Consumer<List<FileReading>> show = readings -> {
            List<Runnable> messages = new ArrayList<>();
            readings.forEach(reading -> show(reading, occasion, messages));
            afterwards.run();
            messages.forEach(Runnable::run);
        };
        if (absolute.stream().allMatch(FileReading::isReady)) {
            // The window is then laid out and painted once, with its diagram.
            show.accept(read.get());
        } else {
            BackgroundTasks.run("Open", read::get, show);
        }
    }

    static List<Path> absolute(List<Path> files) {
        return files.stream().map(file -> file.toAbsolutePath().normalize()).toList();
    }

    private static DiagramInput inputOf(Document document, Path file) {
        if (Example.holds(file)) {
            return DiagramInput.untitled(document, String.valueOf(file.getFileName()));
        }
        return ModelFiles.isNative(file) ? DiagramInput.of(document, file) : DiagramInput.imported(document, file);
    }

    private static void show(FileReading reading, Occasion occasion, List<Runnable> messages) {
        Path file = reading.file();
        Optional<OpenDocument> open = OpenDocuments.find(file);
        if (open.isPresent()) {
            MainWindow.page().activate(open.get().editor());
        } else if (reading.model().isEmpty()) {
            messages.add(() -> MessageDialog.openError(MainWindow.shell(), "Cannot Open", reading.failure()));
            return;
        } else {
            OpenedModel model = reading.model().get();
            String name = String.valueOf(file.getFileName());

            IEditorPart editor = MainWindow.open(
                    inputOf(model.document(), file)
                            .readFrom(reading.version())
                            .withDoubts(ModelFiles.isEquations(file) ? model.warnings() : List.of()),
                    DiagramInput.EDITOR_ID);
            OpenDocuments.cameFrom(editor, file);
            if (occasion != Occasion.RESTORED) {
                messages.add(() -> ImportSummary.showIfAny(name, model));
            }
        }
        if (occasion == Occasion.CHOSEN) {
            RecentFiles.add(file);
        }
    }
}
