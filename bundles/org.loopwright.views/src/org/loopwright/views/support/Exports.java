package org.loopwright.views.support;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.loopwright.editor.DiagramSession;
import org.loopwright.io.Format;
import org.loopwright.model.file.AtomicFiles;

/** Sends what an exporter writes to a file or to the clipboard. The exporter runs in the background. */
public final class Exports {
    /** Writes in one format. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;

        default byte[] bytes() throws IOException {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            writeTo(out);
            return out.toByteArray();
        }
    }

    private Exports() {}

    /**
     * Asks for a file and writes it.
     *
     * @param suffix follows the diagram's name in the suggested file name
     */
    public static void save(String title, Format<?> format, String suffix, Content content) {
        askForFile(title, format, suffix)
                .ifPresent(file -> Tasks.run(
                        title,
                        () -> {
                            AtomicFiles.write(file, content.bytes());
                            return file;
                        },
                        written -> Workbenches.tell("Saved " + written)));
    }

    public static void copy(String what, Format<?> format, Content content) {
        Tasks.run("Copy", content::bytes, bytes -> {
            Clipboards.copy(bytes, format.endings().get(0));
            Workbenches.tell("Copied the " + what + " as " + format.name());
        });
    }

    private static Optional<Path> askForFile(String title, Format<?> format, String suffix) {
        String ending = "." + format.endings().get(0);
        FileDialog dialog = new FileDialog(Workbenches.shell(), SWT.SAVE);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFilterNames(new String[] {format.name()});
        dialog.setFilterExtensions(new String[] {"*" + ending});
        dialog.setFileName(Workbenches.activeName() + suffix + ending);
        Workbenches.activeSession()
                .flatMap(DiagramSession::file)
                .ifPresent(file -> dialog.setFilterPath(String.valueOf(file.getParent())));
        Optional<Path> chosen = Optional.ofNullable(dialog.open()).map(Path::of);
        if (chosen.isEmpty() || format.matches(chosen.get())) {
            return chosen;
        }
        // The dialog has asked only about the name as it was typed.
        Path completed = Path.of(chosen.get() + ending);
        boolean free = !Files.exists(completed)
                || MessageDialog.openConfirm(Workbenches.shell(), title, completed + " exists. Replace it?");
        return free ? Optional.of(completed) : Optional.empty();
    }
}
