package org.loopwright.app.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.loopwright.editor.DiagramSession;
import org.loopwright.editor.FileVersion;
import org.loopwright.io.ModelFiles;

/** A document in an editor, from its opening to its closing. */
public final class OpenDocument {
    private final IEditorPart editor;
    private final DiagramSession session;
    private final List<Runnable> sourceListeners = new ArrayList<>();
    private final List<Runnable> closeListeners = new ArrayList<>();
    private Optional<Path> origin = Optional.empty();

    OpenDocument(IEditorPart editor, DiagramSession session) {
        this.editor = editor;
        this.session = session;
        session.addListener(change -> {
            if (change == DiagramSession.Change.SAVED) {
                sourceListeners.forEach(Runnable::run);
            }
        });
    }

    public IEditorPart editor() {
        return editor;
    }

    public DiagramSession session() {
        return session;
    }

    /** The file that it is saved in, or else the one that it was imported from. */
    public Optional<Path> source() {
        return session.file().or(() -> origin);
    }

    /** Calls the listener whenever the document has just been read from its source or written to it. */
    public void onSynchronised(Runnable listener) {
        sourceListeners.add(listener);
    }

    public void onClose(Runnable listener) {
        closeListeners.add(listener);
    }

    /** Looks at the disk now, since polling lags: if the file is gone or cannot be read, closing must ask first. */
    void checkSource() {
        source().filter(file -> !FileVersion.of(file).equals(session.disk().known()) && !isReadable(file))
                .ifPresent(file -> session.disk().setOnlyCopy(true));
    }

    private static boolean isReadable(Path file) {
        try {
            ModelFiles.open(file);
            return true;
        } catch (RuntimeException e) {
            // The watch on the file tells the user why.
            return false;
        }
    }

    void cameFrom(Path file) {
        origin = Optional.of(file);
        sourceListeners.forEach(Runnable::run);
    }

    void closed() {
        closeListeners.forEach(Runnable::run);
    }
}
