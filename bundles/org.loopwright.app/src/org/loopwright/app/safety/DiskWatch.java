package org.loopwright.app.safety;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.loopwright.app.files.OpenDocument;
import org.loopwright.app.files.Opener;
import org.loopwright.model.snapshot.Document;
import org.loopwright.views.support.Computation;
import org.loopwright.views.support.Failures;
import org.loopwright.views.support.MainWindow;

/**
 * Notices when another program changes or removes a document's file. It polls, which also works on network drives, and
 * acts once the file has stopped changing.
 */
public final class DiskWatch {
    private static final int POLL_MILLIS = 500;
    private static final String TITLE = "File Changed on Disk";
    private static final String MISSING = "";

    private final Display display = Display.getCurrent();
    private final Runnable poll = this::poll;
    private final OpenDocument document;
    private String known;
    private String lastSeen;
    private boolean closed;

    private DiskWatch(OpenDocument document) {
        this.document = document;
        known = stamp();
        lastSeen = known;
    }

    public static void watch(OpenDocument document) {
        DiskWatch watch = new DiskWatch(document);
        document.onSynchronised(() -> watch.known = watch.stamp());
        document.onClose(() -> watch.closed = true);
        watch.pollLater();
    }

    private void pollLater() {
        display.timerExec(POLL_MILLIS, poll);
    }

    private void poll() {
        if (closed) {
            return;
        }
        String now = stamp();
        boolean settled = now.equals(lastSeen);
        lastSeen = now;
        Optional<Path> source = document.source();
        if (!settled || now.equals(known) || source.isEmpty()) {
            pollLater();
            return;
        }
        known = now;
        Path file = source.get();
        if (now.equals(MISSING)) {
            react(now, () -> removed(file));
        } else {
            new Computation<>(
                            "Reading " + file,
                            () -> Opener.read(file).document(),
                            onDisk -> react(now, () -> changed(file, onDisk)),
                            failure -> react(now, () -> damaged(failure)))
                    .schedule();
        }
    }

    /** Reacts unless the document was closed or saved meanwhile; polling rests while a question is open. */
    private void react(String stamp, Runnable reaction) {
        if (!closed && stamp.equals(known)) {
            reaction.run();
        }
        pollLater();
    }

    private void changed(Path file, Document onDisk) {
        if (onDisk.equals(document.session().document())) {
            return;
        }
        String question = file + " was changed by another program, and you have unsaved changes here.\n\n"
                + "After Reload, Undo brings your version back.";
        if (!document.editor().isDirty() || ask(question, "&Keep Mine", "&Reload") == 1) {
            document.session().reload(onDisk);
            MainWindow.tell("Reloaded " + file.getFileName() + ", which had changed on disk");
        }
    }

    private void removed(Path file) {
        String question = file + " was moved or deleted. The diagram is still open here.";
        if (document.session().file().isPresent() && ask(question, "&Save Again", "&Leave It") == 0) {
            document.editor().doSave(new NullProgressMonitor());
        }
    }

    private static void damaged(Throwable failure) {
        MessageDialog.openWarning(
                MainWindow.shell(),
                TITLE,
                "Another program changed the file, and it can no longer be read. The diagram here is as it was.\n\n"
                        + Failures.explain(failure));
    }

    private int ask(String question, String... answers) {
        int answer = MessageDialog.open(MessageDialog.WARNING, MainWindow.shell(), TITLE, question, SWT.NONE, answers);
        return closed ? -1 : answer;
    }

    private String stamp() {
        return document.source().map(DiskWatch::stampOf).orElse(MISSING);
    }

    private static String stampOf(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
        } catch (IOException e) {
            return MISSING;
        }
    }
}
