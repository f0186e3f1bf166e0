package org.loopwright.views.support;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.loopwright.editor.DiagramInput;
import org.loopwright.editor.DiagramSession;
import org.loopwright.io.Format;
import org.loopwright.model.file.FileIdentity;

/** Asks where to write an export. It starts beside the diagram's file, or else where the last export went. */
final class ExportDialog {
    private static final String LAST_FILE = "lastExport";

    private ExportDialog() {}

    /** Returns the file with the format's ending, which the suggested name comes without. */
    static Optional<Path> ask(String title, Format<?> format, String suggestion) {
        String ending = "." + format.endings().get(0);
        FileDialog dialog = new FileDialog(MainWindow.shell(), SWT.SAVE);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFilterNames(new String[] {format.name()});
        dialog.setFilterExtensions(new String[] {"*" + ending});
        dialog.setFileName(suggestion + ending);
        MainWindow.activeSession()
                .flatMap(DiagramSession::file)
                .or(() -> WindowSettings.paths(LAST_FILE).stream().findFirst())
                .ifPresent(file -> dialog.setFilterPath(String.valueOf(file.getParent())));
        Optional<Path> chosen = Optional.ofNullable(dialog.open()).map(Path::of);
        chosen.ifPresent(file -> WindowSettings.putPaths(LAST_FILE, List.of(file)));
        return chosen.flatMap(typed -> {
            Path file = format.matches(typed) ? typed : Path.of(typed + ending);
            if (isOpen(file)) {
                MessageDialog.openError(
                        MainWindow.shell(),
                        title,
                        file
                                + " holds a diagram that is open, and the export would overwrite it. Choose another name.");
                return Optional.empty();
            }
            // The dialog has asked only about the name as it was typed.
            boolean free = file.equals(typed)
                    || !Files.exists(file)
                    || MessageDialog.openConfirm(MainWindow.shell(), title, file + " exists. Replace it?");
            return free ? Optional.of(file) : Optional.empty();
        });
    }

    /** Whether an editor saves to this file or was imported from it, under whatever name. */
    private static boolean isOpen(Path file) {
        return MainWindow.editors().stream()
                .flatMap(editor -> editor.getEditorInput() instanceof DiagramInput input
                        ? Stream.concat(input.file().stream(), input.source().stream())
                        : Stream.empty())
                .anyMatch(open -> FileIdentity.same(open, file));
    }
}
