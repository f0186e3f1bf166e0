package org.loopwright.views.support;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.loopwright.io.Format;
import org.loopwright.model.file.AtomicFiles;

/**
 * Something that can be saved or copied in several formats. The exporter runs in the background.
 *
 * @param name as in a title, such as "Transfer Function"
 * @param suffix follows the diagram's name in the suggested file name
 * @param content takes what it needs from the window when an item is chosen
 * @param <T> the kind of exporter
 */
public record Export<T>(String name, String suffix, List<Format<T>> formats, Function<Format<T>, Content> content) {
    /** Writes in one format. */
    @FunctionalInterface
    public interface Content {
        static Content ofText(Supplier<String> text) {
            return out -> out.write(text.get().getBytes(StandardCharsets.UTF_8));
        }

        void writeTo(OutputStream out) throws IOException;

        default byte[] bytes() throws IOException {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            writeTo(out);
            return out.toByteArray();
        }
    }

    public List<IContributionItem> saveItems() {
        return items("…", this::save);
    }

    public List<IContributionItem> copyItems() {
        return items("", this::copy);
    }

    /** Adds the submenus Copy As and Export. */
    public void addMenus(IMenuManager menu) {
        menu.add(Menus.submenu("Copy &As", copyItems()));
        menu.add(Menus.submenu("&Export", saveItems()));
    }

    public void copy(Format<T> format) {
        MainWindow.commitDrafts();
        BackgroundTasks.run("Copy " + name, content.apply(format)::bytes, bytes -> {
            SystemClipboard.copy(bytes, format.endings().get(0));
            MainWindow.tell("Copied the " + name.toLowerCase(Locale.ROOT) + " as " + format.name());
        });
    }

    public void save(Format<T> format) {
        String title = "Export " + name;
        MainWindow.commitDrafts();
        Content chosen = content.apply(format);
        ExportDialog.ask(title, format, MainWindow.activeName() + suffix)
                .ifPresent(file -> BackgroundTasks.run(
                        title,
                        () -> {
                            AtomicFiles.write(file, chosen.bytes());
                            return file;
                        },
                        written -> MainWindow.tell("Saved " + written)));
    }

    /** The items are grey unless a diagram is open. */
    private List<IContributionItem> items(String ending, Consumer<Format<T>> code) {
        List<IContributionItem> items = new ArrayList<>();
        for (Format<T> format : formats) {
            IAction action = Actions.of(format.name() + ending, () -> code.accept(format));
            action.setEnabled(MainWindow.activeSession().isPresent());
            items.add(new ActionContributionItem(action));
        }
        return items;
    }
}
