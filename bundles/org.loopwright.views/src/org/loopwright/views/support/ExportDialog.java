package org.loopwright.views.support;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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
public final class ExportDialog {
    private static final String LAST_FILE = "lastExport";

    private ExportDialog() {}

    /** Returns the file with the format's ending, which the suggested name comes without. */
    static Optional<Path> ask(String title, Format<?> format, String suggestion) {
        return ask(title, format.name(), format.endings(), suggestion);
    }

    /** The same for a kind of file that is no registered format. */
    public static Optional<Path> ask(String title, String kind, List<String> endings, String suggestion) {
        String ending = "." + endings.get(0);
        FileDialog dialog = new FileDialog(MainWindow.shell(), SWT.SAVE);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFilterNames(new String[] {kind});
        dialog.setFilterExtensions(new String[] {"*" + ending});
        dialog.setFileName(suggestion + ending);
        MainWindow.activeSession()
                .flatMap(DiagramSession::file)
                .or(() -> WindowSettings.paths(LAST_FILE).stream().findFirst())
                .ifPresent(file -> dialog.setFilterPath(String.valueOf(file.getParent())));
        Optional<Path> chosen = Optional.ofNullable(dialog.open()).map(Path::of);
        chosen.ifPresent(file -> WindowSettings.putPaths(LAST_FILE, List.of(file)));
        return chosen.flatMap(typed -> {
            String name = typed.toString().toLowerCase(Locale.ROOT);
            Path file = endings.stream().anyMatch(each -> name.endsWith("." + each)) ? typed : Path.of(typed + ending);
            // The dialog has asked only about the name as it was typed.
            return Optional.of(file).filter(each -> each.equals(typed) ? isFree(title, each) : mayWrite(title, each));
        });
    }

    /** Returns whether a file may be written that the user has not been asked about, and asks if it exists. */
    public static boolean mayWrite(String title, Path file) {
        return isFree(title, file)
                && (!Files.exists(file)
                        || MessageDialog.openConfirm(MainWindow.shell(), title, file + " exists. Replace it?"));
    }

    private static boolean isFree(String title, Path file) {
        boolean open = isOpen(file);
        if (open) {
            MessageDialog.openError(
                    MainWindow.shell(),
                    title,
                    file + " holds a diagram that is open, and the export would overwrite it. Choose another name.");
        }
        return !open;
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
