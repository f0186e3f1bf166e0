package org.loopwright.app.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.views.support.AfterEvent;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.support.WindowFonts;
import org.loopwright.views.support.WindowSettings;

/** A field over the window that finds every menu item, analysis and block by a few letters, and runs it. */
public final class CommandSearch {
    private static final int[] COLUMN_WIDTHS = {290, 250, 110};
    private static final int ROWS_IN_SIGHT = 12;
    private static final int MOST_ROWS = 60;
    private static final int MOST_RECENT = 6;
    private static final String RECENT = "recentCommands";

    /** Opens the search by its key. */
    public static final class Handler extends AbstractHandler {
        @Override
        public @Nullable Object execute(ExecutionEvent event) {
            open();
            return null;
        }
    }

    private final List<Findable> all;
    private final Shell shell = new Shell(MainWindow.shell(), SWT.NO_TRIM);
    private final Text query = new Text(shell, SWT.SEARCH | SWT.ICON_SEARCH);
    private final Table table = new Table(shell, SWT.SINGLE | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
    private final Label note = new Label(shell, SWT.NONE);
    private List<Findable> shown = List.of();

    private CommandSearch(List<Findable> all) {
        this.all = all;
        shell.setText("Find a Command");
        GridLayoutFactory.fillDefaults().margins(8, 8).applyTo(shell);
        shell.addListener(SWT.Paint, event -> {
            event.gc.setForeground(Appearance.color(Ink.MUTED));
            event.gc.drawRectangle(0, 0, shell.getClientArea().width - 1, shell.getClientArea().height - 1);
        });
        GridDataFactory.fillDefaults().applyTo(query);
        GridDataFactory.fillDefaults()
                .hint(SWT.DEFAULT, ROWS_IN_SIGHT * table.getItemHeight())
                .applyTo(table);
        GridDataFactory.fillDefaults().hint(0, SWT.DEFAULT).indent(4, 0).applyTo(note);
        note.setFont(WindowFonts.small());
        for (int width : COLUMN_WIDTHS) {
            new TableColumn(table, SWT.LEFT).setWidth(width);
        }
        query.setMessage("Find a command, a block or an analysis");
        query.addListener(SWT.Modify, event -> list());
        query.addListener(SWT.KeyDown, this::press);
        query.addListener(SWT.DefaultSelection, event -> run());
        table.addListener(SWT.Selection, event -> explain());
        table.addListener(SWT.DefaultSelection, event -> run());
        table.addListener(SWT.MouseUp, event -> run());
        AfterEvent close = new AfterEvent(shell, shell::dispose);
        shell.addListener(SWT.Deactivate, event -> close.run());
    }

    public static void open() {
        // While the window is still active, as that decides which commands are enabled.
        List<Findable> menuBar = MenuCommands.all();
        CommandSearch search = new CommandSearch(Stream.of(menuBar, ViewCommands.beyond(menuBar), DiagramCommands.all())
                .flatMap(List::stream)
                .toList());
        search.list();
        search.shell.pack();
        Rectangle window = MainWindow.shell().getBounds();
        search.shell.setLocation(
                window.x + (window.width - search.shell.getSize().x) / 2, window.y + window.height / 8);
        search.shell.open();
        search.query.setFocus();
    }

    private void list() {
        List<Findable> found = query.getText().isBlank() ? suggestions() : Findable.matching(all, query.getText());
        shown = found.subList(0, Math.min(MOST_ROWS, found.size()));
        table.removeAll();
        for (Findable each : shown) {
            TableItem row = new TableItem(table, SWT.NONE);
            row.setText(new String[] {each.label(), each.place(), each.key()});
            for (int column = each.enabled() ? 1 : 0; column < COLUMN_WIDTHS.length; column++) {
                row.setForeground(column, Appearance.color(Ink.MUTED));
            }
        }
        table.setSelection(0);
        explain();
    }

    /** What was run lately, and then all else that can be run. */
    private List<Findable> suggestions() {
        List<String> recent = WindowSettings.get(RECENT, "").lines().toList();
        return all.stream()
                .filter(Findable::enabled)
                .sorted(Comparator.comparingInt(each -> -recent.indexOf(nameOf(each))))
                .toList();
    }

    private static String nameOf(Findable found) {
        return found.place() + " › " + found.label();
    }

    private Optional<Findable> selected() {
        return shown.stream().skip(Math.max(0, table.getSelectionIndex())).findFirst();
    }

    private void explain() {
        note.setText(selected()
                .map(found -> found.enabled()
                        ? found.description()
                        : "This does not apply to the present diagram or selection.")
                .orElse("Nothing has that name.")
                .replace("&", "&&"));
    }

    private void press(Event event) {
        int step =
                switch (event.keyCode) {
                    case SWT.ARROW_DOWN -> 1;
                    case SWT.ARROW_UP -> -1;
                    case SWT.PAGE_DOWN -> ROWS_IN_SIGHT;
                    case SWT.PAGE_UP -> -ROWS_IN_SIGHT;
                    default -> 0;
                };
        if (step != 0) {
            event.doit = false;
            table.setSelection(Math.max(0, Math.min(shown.size() - 1, table.getSelectionIndex() + step)));
            explain();
        }
    }

    private void run() {
        selected().filter(Findable::enabled).ifPresent(found -> {
            List<String> recent =
                    new ArrayList<>(WindowSettings.get(RECENT, "").lines().toList());
            recent.remove(nameOf(found));
            recent.add(nameOf(found));
            WindowSettings.put(
                    RECENT, String.join("\n", recent.subList(Math.max(0, recent.size() - MOST_RECENT), recent.size())));
            runInWindow(found.action());
        });
    }

    /** Commands have their handlers only once the window is active again. */
    private void runInWindow(Runnable action) {
        Shell window = MainWindow.shell();
        window.addListener(SWT.Activate, new Listener() {
            @Override
            public void handleEvent(Event event) {
                window.removeListener(SWT.Activate, this);
                new AfterEvent(window, action).run();
            }
        });
        shell.dispose();
        window.forceActive();
    }
}
