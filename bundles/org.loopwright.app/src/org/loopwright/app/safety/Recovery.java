package org.loopwright.app.safety;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.loopwright.algebra.InputException;
import org.loopwright.app.files.BundledFolder;
import org.loopwright.app.files.OpenDocument;
import org.loopwright.editor.DiagramInput;
import org.loopwright.editor.DiagramSession;
import org.loopwright.editor.DiagramSession.Change;
import org.loopwright.views.support.Failures;
import org.loopwright.views.support.MainWindow;

/** Keeps a copy of every document with unsaved changes, and offers back the copies that a killed process left. */
public final class Recovery {
    private static final int DELAY_MILLIS = 300;
    private static final String TITLE = "Recover Unsaved Changes";
    private static final int RECOVER = 0;
    private static final int DISCARD = 1;

    /** Something done to the copies. */
    private interface Chore {
        void run() throws IOException;
    }

    private final ExecutorService writer = Executors.newSingleThreadExecutor(Recovery::daemon);
    private final Display display = Display.getCurrent();
    private final Path root;
    private Optional<RecoveryFolder> own = Optional.empty();
    private volatile boolean failing;

    public Recovery(Path root) {
        this.root = root;
        attempt(() -> own = RecoveryFolder.claim(root.resolve(UUID.randomUUID().toString())));
    }

    /** Keeps the copy of a document up to date until it is closed. */
    public void guard(OpenDocument document) {
        String key = UUID.randomUUID().toString();
        Runnable update = () -> update(key, document);
        document.session().addListener(change -> {
            if (change == Change.DOCUMENT || change == Change.UNSAVED || change == Change.SAVED) {
                display.timerExec(DELAY_MILLIS, update);
            }
        });
        document.onClose(() -> {
            display.timerExec(-1, update);
            // After a fatal error the workbench closes the editors unasked. A normal end removes every copy.
            if (!PlatformUI.getWorkbench().isClosing()) {
                own.ifPresent(folder -> later(() -> folder.remove(key)));
            }
        });
        update.run();
    }

    /** Asks about the work that earlier processes left unsaved. Closing the question keeps it for the next start. */
    public void offerLeftovers() {
        List<RecoveryFolder> folders = new ArrayList<>();
        List<DiagramInput> documents = new ArrayList<>();
        for (Path path : own.isPresent() ? BundledFolder.children(root) : List.<Path>of()) {
            if (Files.isDirectory(path) && !path.equals(own.get().path())) {
                attempt(() -> {
                    Optional<RecoveryFolder> folder = RecoveryFolder.claim(path);
                    if (folder.isPresent()) {
                        List<String> faults = new ArrayList<>();
                        documents.addAll(folder.get().read(faults));
                        if (!faults.isEmpty()) {
                            setAside(folder.get(), faults);
                        }
                        folders.add(folder.get());
                    }
                });
            }
        }
        int answer = documents.isEmpty() ? DISCARD : ask(documents);
        failing = false;
        if (answer == RECOVER) {
            documents.forEach(Recovery::reopen);
        }
        if (answer == RECOVER || answer == DISCARD) {
            // This queues behind the new copies of what has been reopened.
            folders.forEach(folder -> later(() -> {
                if (!failing) {
                    folder.delete();
                }
            }));
        }
    }

    /** Removes this process's copies, after the user has saved or given up each document. */
    public void finish() {
        own.ifPresent(folder -> later(folder::delete));
        own = Optional.empty();
        writer.shutdown();
        try {
            if (!writer.awaitTermination(10, TimeUnit.SECONDS)) {
                ILog.of(Recovery.class).warn("The recovery copies in " + root + " were not removed in time");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Keeps the files of a folder with a copy that cannot be read, where the next start does not look, and says so. */
    private void setAside(RecoveryFolder folder, List<String> faults) throws IOException {
        Path kept = folder.copyInto(root.resolveSibling("unreadable"));
        MessageDialog.openWarning(
                MainWindow.shell(),
                TITLE,
                "Some unsaved work cannot be recovered. Its files are kept in " + kept + ".\n\n"
                        + String.join("\n", faults));
    }

    /** Two copies may be of one file, and only one editor can have it. */
    private static void reopen(DiagramInput input) {
        boolean taken = MainWindow.page().findEditor(input) != null;
        MainWindow.open(
                taken ? DiagramInput.derived(input.document(), "Recovered " + input.getName()) : input,
                DiagramInput.EDITOR_ID);
    }

    private static int ask(List<DiagramInput> documents) {
        String names = documents.stream().map(input -> "\n• " + input.getName()).collect(Collectors.joining());
        return MessageDialog.open(
                MessageDialog.QUESTION,
                MainWindow.shell(),
                TITLE,
                "Loopwright ended before these were saved:\n" + names
                        + "\n\nRecovering changes no file until you save.",
                SWT.NONE,
                "&Recover",
                "&Discard");
    }

    private void update(String key, OpenDocument open) {
        boolean unsaved = open.editor().isDirty();
        DiagramSession session = open.session();
        DiagramInput work = new DiagramInput(
                        session.document(), session.file(), open.editor().getTitle(), true)
                .readFrom(session.disk().known());
        own.ifPresent(folder -> later(unsaved ? () -> folder.write(key, work) : () -> folder.remove(key)));
    }

    private void later(Chore chore) {
        writer.execute(() -> attempt(chore));
    }

    private void attempt(Chore chore) {
        try {
            chore.run();
        } catch (IOException | InputException e) {
            if (!failing && !writer.isShutdown()) {
                display.asyncExec(
                        () -> MainWindow.tell("Recovery copies cannot be kept, so save often. " + Failures.explain(e)));
            }
            failing = true;
            ILog.of(Recovery.class).warn("A recovery copy in " + root + " cannot be used", e);
        }
    }

    private static Thread daemon(Runnable code) {
        Thread thread = new Thread(code, "Recovery copies");
        thread.setDaemon(true);
        return thread;
    }
}
