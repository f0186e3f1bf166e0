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
import org.loopwright.editor.Computation;
import org.loopwright.editor.DiagramSession;
import org.loopwright.editor.DiskState;
import org.loopwright.editor.FileVersion;
import org.loopwright.model.snapshot.Document;
import org.loopwright.views.support.Failures;
import org.loopwright.views.support.MainWindow;

/**
 * Notices when another program changes or removes a document's file. It polls, which also works on network drives, and
 * acts once the file has stopped changing. A question waits until the user is in the window, with no dialog open.
 */
public final class DiskWatch {
    private static final int POLL_MILLIS = 500;
    private static final String TITLE = "File Changed on Disk";

    /** What the file holds: a document, or else why it has none. */
    private record Content(FileVersion version, Optional<Document> document, String fault) {}

    private final Display display = Display.getCurrent();
    private final Runnable poll = this::poll;
    private final OpenDocument document;
    private final DiskState disk;
    private Optional<Runnable> question = Optional.empty();
    private String lastSeen = "";
    private String lastRead = "";
    private boolean closed;

    private DiskWatch(OpenDocument document) {
        this.document = document;
        disk = document.session().disk();
    }

    public static void watch(OpenDocument document) {
        DiskWatch watch = new DiskWatch(document);
        document.onSynchronised(() -> watch.lastRead = "");
        document.onClose(() -> watch.closed = true);
        watch.pollLater();
    }

    private void pollLater() {
        display.timerExec(POLL_MILLIS, poll);
    }

    /** Polling rests while the file is read and while a question is open. */
    private void poll() {
        if (closed) {
            return;
        }
        String now = stamp();
        boolean settled = now.equals(lastSeen);
        lastSeen = now;
        if (now.equals(lastRead)) {
            askIfDue();
        } else if (settled) {
            read(document.source().orElseThrow(), now);
            return;
        }
        pollLater();
    }

    private void read(Path file, String stamp) {
        FileVersion known = disk.known();
        new Computation<>(
                        "Reading " + file,
                        () -> contentOf(file, known),
                        content -> react(file, stamp, content),
                        failure -> react(
                                file,
                                stamp,
                                new Content(FileVersion.of(file), Optional.empty(), Failures.explain(failure))))
                .schedule();
    }

    private static Content contentOf(Path file, FileVersion known) {
        FileVersion version = FileVersion.of(file);
        boolean news = !version.equals(known) && !version.equals(FileVersion.MISSING);
        return new Content(version, news ? Optional.of(Opener.read(file).document()) : Optional.empty(), "");
    }

    /** Reacts unless the document was closed or the file was written again meanwhile. */
    private void react(Path file, String stamp, Content content) {
        if (!closed && stamp.equals(stamp())) {
            lastRead = stamp;
            question = content.version().equals(disk.known()) ? Optional.empty() : follow(file, content);
            question.ifPresent(asked -> disk.setOnlyCopy(true));
            askIfDue();
        }
        pollLater();
    }

    /** Follows the file if nothing is lost by that, and otherwise returns what to ask. */
    private Optional<Runnable> follow(Path file, Content content) {
        if (content.version().equals(FileVersion.MISSING)) {
            return Optional.of(() -> removed(file));
        }
        if (content.document().isEmpty()) {
            return Optional.of(() -> damaged(content.fault()));
        }
        DiagramSession session = document.session();
        boolean same = session.drafts().isEmpty() && content.document().get().equals(session.document());
        if (document.editor().isDirty() && !same) {
            return Optional.of(() -> conflicting(file, content));
        }
        reload(file, content);
        return Optional.empty();
    }

    private void askIfDue() {
        if (question.isPresent() && display.getActiveShell() == MainWindow.shell()) {
            Runnable due = question.get();
            question = Optional.empty();
            due.run();
        }
    }

    private void conflicting(Path file, Content content) {
        // Undo can bring back only what is in the document.
        document.session().drafts().commitAll();
        int answer = ask(
                file + " was changed by another program, and you have unsaved changes here.\n\n"
                        + "After Reload, Undo brings your version back.",
                "&Keep Mine",
                "&Reload");
        if (answer == 0) {
            disk.setKnown(content.version());
        } else if (answer == 1) {
            reload(file, content);
        }
    }

    private void reload(Path file, Content content) {
        Document onDisk = content.document().orElseThrow();
        if (!onDisk.equals(document.session().document())) {
            MainWindow.tell("Reloaded " + file.getFileName() + ", which had changed on disk");
        }
        disk.setKnown(content.version());
        document.session().reload(onDisk);
    }

    private void removed(Path file) {
        String text = file + " was moved or deleted. The diagram is still open here.";
        if (document.session().file().isPresent() && ask(text, "&Save Again", "&Leave It") == 0) {
            document.editor().doSave(new NullProgressMonitor());
        }
    }

    private static void damaged(String fault) {
        MessageDialog.openWarning(
                MainWindow.shell(),
                TITLE,
                "Another program changed the file, and it can no longer be read. The diagram here is as it was; "
                        + "save it to keep it.\n\n" + fault);
    }

    private int ask(String text, String... answers) {
        int answer = MessageDialog.open(MessageDialog.WARNING, MainWindow.shell(), TITLE, text, SWT.NONE, answers);
        return closed ? -1 : answer;
    }

    /** A cheap sign that the file may have changed. It is empty while the document has no file. */
    private String stamp() {
        return document.source().map(file -> file + " " + attributesOf(file)).orElse("");
    }

    private static String attributesOf(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
        } catch (IOException e) {
            // That is a change too, and reading the file finds out which.
            return e.toString();
        }
    }
}
