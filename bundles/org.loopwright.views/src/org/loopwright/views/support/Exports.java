package org.loopwright.views.support;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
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

    /** Adds the submenus Copy As and Export, each with an item for every format. */
    public static <T> void addMenus(
            IMenuManager menu,
            String what,
            String suffix,
            List<Format<T>> formats,
            Function<Format<T>, Content> content) {
        MenuManager copy = new MenuManager("Copy &As");
        MenuManager save = new MenuManager("&Export");
        for (Format<T> format : formats) {
            copy.add(Actions.of(format.name(), () -> copy(what, format, content.apply(format))));
            save.add(Actions.of(format.name() + "…", () -> save("Export", format, suffix, content.apply(format))));
        }
        menu.add(copy);
        menu.add(save);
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
