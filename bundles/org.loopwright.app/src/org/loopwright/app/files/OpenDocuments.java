package org.loopwright.app.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.loopwright.views.support.AfterEvent;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.support.WindowSettings;

/** Follows the open documents, and remembers their files for the next start. */
public final class OpenDocuments implements IPartListener2 {
    private static final String OPEN_FILES = "openFiles";
    private static final String ACTIVE_FILE = "activeFile";
    private static final Map<IWorkbenchPart, OpenDocument> OPEN = new LinkedHashMap<>();

    private final Consumer<OpenDocument> onOpen;
    private final List<Path> lastOpen = WindowSettings.paths(OPEN_FILES);
    private final List<Path> lastActive = WindowSettings.paths(ACTIVE_FILE);

    public OpenDocuments(Consumer<OpenDocument> onOpen) {
        this.onOpen = onOpen;
    }

    /** Starts to read the files that this start will open: those that it was given, and those of the last run. */
    public static void readAhead(List<Path> given) {
        Stream<Path> last = WindowSettings.paths(OPEN_FILES).stream().filter(Files::exists);
        FileReading.readAhead(
                Opener.absolute(Stream.concat(last, given.stream()).toList()));
    }

    /** Opens those files of the last run that still exist. Recovered work stays in front, or else what was. */
    public void restore(Runnable afterwards) {
        Opener.open(lastOpen.stream().filter(Files::exists).toList(), Opener.Occasion.RESTORED, () -> {
            OPEN.values().stream()
                    .filter(open -> open.editor().isDirty())
                    .findFirst()
                    .or(() -> lastActive.stream().findFirst().flatMap(OpenDocuments::find))
                    .ifPresent(open -> MainWindow.page().activate(open.editor()));
            afterwards.run();
        });
    }

    /** Marks as unsaved every document whose file has been lost or damaged. Call it before anything closes. */
    public static void checkSources() {
        OPEN.values().forEach(OpenDocument::checkSource);
    }

    static Optional<OpenDocument> find(Path file) {
        return OPEN.values().stream()
                .filter(open -> open.source().filter(file::equals).isPresent())
                .findFirst();
    }

    static void cameFrom(IEditorPart editor, Path file) {
        Optional.ofNullable(OPEN.get(editor)).ifPresent(open -> open.cameFrom(file));
    }

    @Override
    public void partOpened(IWorkbenchPartReference reference) {
        if (reference.getPart(false) instanceof IEditorPart editor) {
            MainWindow.session(editor).ifPresent(session -> {
                OpenDocument open = new OpenDocument(editor, session);
                OPEN.put(editor, open);
                open.onSynchronised(() -> {
                    session.file().ifPresent(RecentFiles::add);
                    remember();
                });
                onOpen.accept(open);
                remember();
            });
        }
    }

    @Override
    public void partClosed(IWorkbenchPartReference reference) {
        Optional.ofNullable(OPEN.remove(reference.getPart(false))).ifPresent(OpenDocument::closed);
        partActivated(reference);
        if (reference instanceof IEditorReference && !PlatformUI.getWorkbench().isClosing()) {
            new AfterEvent(MainWindow.shell(), OpenDocuments::activateFrontEditor).run();
        }
    }

    /** While a view is active, the workbench shows the next editor but leaves its commands, such as Save, disabled. */
    private static void activateFrontEditor() {
        IEditorPart editor = MainWindow.page().getActiveEditor();
        if (editor != null && MainWindow.page().getActivePart() != editor) {
            MainWindow.page().activate(editor);
        }
    }

    @Override
    public void partActivated(IWorkbenchPartReference reference) {
        // Quitting closes every editor, which is not the user closing them.
        if (!PlatformUI.getWorkbench().isClosing()) {
            remember();
        }
    }

    private static void remember() {
        WindowSettings.putPaths(
                OPEN_FILES,
                OPEN.values().stream().flatMap(open -> open.source().stream()).toList());
        WindowSettings.putPaths(
                ACTIVE_FILE,
                Optional.ofNullable(OPEN.get(MainWindow.page().getActiveEditor()))
                        .flatMap(OpenDocument::source)
                        .stream()
                        .toList());
    }
}
