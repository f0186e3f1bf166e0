package org.loopwright.editor.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISaveablePart2;
import org.loopwright.algebra.InputException;
import org.loopwright.editor.DiagramInput;
import org.loopwright.editor.FileVersion;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.model.file.AtomicFiles;
import org.loopwright.model.file.LoopFiles;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;

/** Asks where to save, looks at what is there, and writes the file, telling the user what went wrong. */
final class Saving {
    private static final String ENDING = "." + LoopFiles.EXTENSION;
    private static final int SAVE_AS = 0;
    private static final int REPLACE = 1;

    private final IEditorPart editor;
    private final EditorSession session;
    private final Shell shell;

    Saving(IEditorPart editor, EditorSession session) {
        this.session = session;
        this.editor = editor;
        shell = editor.getSite().getShell();
    }

    /** Returns the file that was written, or nothing if the user cancelled or writing failed. */
    Optional<Path> save(boolean elsewhere) {
        return (elsewhere || session.file().isEmpty()
                        ? askForFile()
                        : unlessChanged(session.file().get()))
                .filter(this::write);
    }

    /** Returns the document's own file, or what the user chooses if another program has changed that. */
    private Optional<Path> unlessChanged(Path file) {
        FileVersion now = FileVersion.of(file);
        if (now.equals(session.disk().known()) || now.equals(FileVersion.MISSING)) {
            return Optional.of(file);
        }
        int answer = MessageDialog.open(
                MessageDialog.WARNING,
                shell,
                "Replace Changed File",
                "Another program has changed " + file + ". Replacing the file discards that change." + fault(file),
                SWT.NONE,
                "Save &As…",
                "&Replace",
                "Cancel");
        return switch (answer) {
            case SAVE_AS -> askForFile();
            case REPLACE -> {
                // The file may have changed again while the question was open.
                session.disk().setOnlyCopy(true);
                session.disk().setKnown(now);
                yield unlessChanged(file);
            }
            default -> Optional.empty();
        };
    }

    /** Whether the file is damaged or of a newer format matters to the user's choice. */
    private static String fault(Path file) {
        try {
            LoopFiles.read(file);
            return "";
        } catch (InputException e) {
            return "\n\n" + e.getMessage();
        }
    }

    /** The answer always ends in {@code .loop}, so a file that was imported cannot be overwritten. */
    private Optional<Path> askForFile() {
        Optional<Path> present = session.file().or(((DiagramInput) editor.getEditorInput())::source);
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Save As");
        dialog.setFilterNames("Loopwright diagrams (*" + ENDING + ")");
        dialog.setFilterExtensions("*" + ENDING);
        dialog.setOverwrite(true);
        dialog.setFileName(editor.getEditorInput().getName().replaceFirst("\\.\\w{1,5}$", "") + ENDING);
        present.map(Path::getParent).ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        String answer = dialog.open();
        if (answer == null) {
            return Optional.empty();
        }
        boolean complete = answer.toLowerCase(Locale.ROOT).endsWith(ENDING);
        Path file = Path.of(complete ? answer : answer + ENDING);
        IEditorPart holder =
                editor.getSite().getPage().findEditor(DiagramInput.of(Document.empty(Diagram.Kind.BLOCKS), file));
        if (holder != null && holder != editor) {
            MessageDialog.openError(
                    shell,
                    "Save As",
                    file.getFileName() + " is open in another tab. Close it first, or choose another name.");
            return Optional.empty();
        }
        // The dialog has only asked about the name as it was typed.
        boolean agreed = complete
                || !Files.exists(file)
                || MessageDialog.openConfirm(shell, "Save As", file.getFileName() + " exists. Replace it?");
        return agreed ? Optional.of(file) : Optional.empty();
    }

    /** Returns the user's answer as one of the constants of {@link ISaveablePart2}. */
    int askBeforeClosing() {
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                shell,
                "Unsaved Changes",
                "Save the changes to " + editor.getTitle() + "?",
                SWT.NONE,
                "&Save",
                "Do&n't Save",
                "Cancel");
        return switch (answer) {
            case 0 -> ISaveablePart2.YES;
            case 1 -> ISaveablePart2.NO;
            default -> ISaveablePart2.CANCEL;
        };
    }

    private boolean write(Path file) {
        byte[] content = LoopFiles.toBytes(session.edited());
        try {
            AtomicFiles.write(file, content);
            session.disk().setKnown(FileVersion.of(content));
            return true;
        } catch (InputException e) {
            MessageDialog.openError(
                    shell,
                    "Not Saved",
                    e.getMessage() + "\n\nYour edits are still in the editor. Use Save As to save them elsewhere.");
            return false;
        }
    }
}
