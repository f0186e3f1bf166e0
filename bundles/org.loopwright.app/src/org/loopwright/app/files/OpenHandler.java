package org.loopwright.app.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.loopwright.io.Format;
import org.loopwright.io.Formats;
import org.loopwright.io.Importer;
import org.loopwright.views.support.MainWindow;

/** File > Open, for every format that has an importer. */
public final class OpenHandler extends AbstractHandler {
    public static void askAndOpen() {
        List<Format<Importer>> formats = Formats.importers();
        List<String> names = new ArrayList<>(List.of("All diagrams"));
        List<String> patterns = new ArrayList<>(
                List.of(formats.stream().map(OpenHandler::pattern).collect(Collectors.joining(";"))));
        for (Format<Importer> format : formats) {
            names.add(format.name() + " (" + Formats.listEndings(List.of(format)) + ")");
            patterns.add(pattern(format));
        }
        FileDialog dialog = new FileDialog(MainWindow.shell(), SWT.OPEN | SWT.MULTI);
        dialog.setText("Open");
        dialog.setFilterNames(names.toArray(String[]::new));
        dialog.setFilterExtensions(patterns.toArray(String[]::new));
        RecentFiles.list().stream()
                .findFirst()
                .ifPresent(last -> dialog.setFilterPath(String.valueOf(last.getParent())));
        if (dialog.open() != null) {
            Path folder = Path.of(dialog.getFilterPath());
            Opener.open(
                    Arrays.stream(dialog.getFileNames()).map(folder::resolve).toList());
        }
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        askAndOpen();
        return null;
    }

    private static String pattern(Format<Importer> format) {
        return format.endings().stream()
                .flatMap(ending -> Stream.of("*." + ending, "*." + ending.toUpperCase(Locale.ROOT)))
                .collect(Collectors.joining(";"));
    }
}
