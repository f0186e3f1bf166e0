package org.loopwright.app.help;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.loopwright.app.files.BundledFolder;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.model.file.TextFiles;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.views.support.MainWindow;

/** The pages of {@code docs/} in a window of their own, which goes behind the diagram while the reader tries things. */
final class Manual {
    static final String GUIDE = "guide.md";
    static final String TUTORIAL = "tutorial.md";

    /** The pages that a new user needs first. The others follow by title. */
    private static final List<String> FIRST =
            List.of(GUIDE, TUTORIAL, "examples.md", "editor.md", "window.md", "expressions.md");

    private static final int HEIGHT = 620;

    private final Path folder;
    private final Path[] pages;
    private final Shell shell = new Shell(Display.getCurrent(), SWT.SHELL_TRIM);
    private final org.eclipse.swt.widgets.List contents =
            new org.eclipse.swt.widgets.List(shell, SWT.SINGLE | SWT.V_SCROLL);
    private final ScrolledComposite scroller = new ScrolledComposite(shell, SWT.V_SCROLL | SWT.H_SCROLL);

    private Manual(Path folder) {
        this.folder = folder;
        pages = BundledFolder.children(folder).stream()
                .filter(page -> page.toString().endsWith(".md"))
                .sorted(Comparator.comparing(Manual::rank).thenComparing(Manual::titleOf))
                .toArray(Path[]::new);
        shell.setText("Loopwright Manual");
        shell.setImages(MainWindow.shell().getImages());
        shell.setData(this);
        shell.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                shell.close();
            }
        });
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(1, 0).applyTo(shell);
        GridDataFactory.fillDefaults().hint(SWT.DEFAULT, HEIGHT).applyTo(contents);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(ManualPage.OUTER_WIDTH, HEIGHT)
                .applyTo(scroller);
        contents.setItems(Arrays.stream(pages).map(Manual::titleOf).toArray(String[]::new));
        contents.addListener(SWT.Selection, event -> showSelected(""));
        scroller.getVerticalBar().setIncrement(ManualPage.MARGIN);
        Appearance.onChange(shell, () -> showSelected(""));
        shell.pack();
        Rectangle window = MainWindow.shell().getBounds();
        shell.setLocation(
                window.x + Math.max(0, window.width - shell.getSize().x) / 2, window.y + ManualPage.MARGIN * 2);
    }

    /** Shows a page, in the manual's window if that is open. */
    static void open(String page) {
        Optional<Manual> showing = Arrays.stream(Display.getCurrent().getShells())
                .map(Shell::getData)
                .filter(Manual.class::isInstance)
                .map(Manual.class::cast)
                .findFirst();
        showing.or(() -> BundledFolder.DOCS.path().map(Manual::new)).ifPresent(manual -> {
            manual.follow(page);
            manual.shell.setMinimized(false);
            manual.shell.open();
        });
    }

    private void follow(String link) {
        if (link.startsWith("https://")) {
            Program.launch(link);
            return;
        }
        String[] parts = link.split("#", 2);
        if (!parts[0].isEmpty()) {
            contents.setSelection(Math.max(0, Arrays.asList(pages).indexOf(folder.resolve(parts[0]))));
        }
        showSelected(parts.length > 1 ? parts[1] : "");
    }

    private void showSelected(String anchor) {
        if (contents.getSelectionIndex() < 0) {
            return;
        }
        if (scroller.getContent() != null) {
            scroller.getContent().dispose();
        }
        // The click comes from a widget that the next page replaces.
        ManualPage page = new ManualPage(
                scroller,
                pages[contents.getSelectionIndex()],
                link -> shell.getDisplay().asyncExec(() -> follow(link)));
        scroller.setBackground(Appearance.color(Ink.PAPER));
        scroller.setContent(page.body());
        page.body().pack();
        scroller.setOrigin(0, page.topOf(anchor));
    }

    private static int rank(Path page) {
        int index = FIRST.indexOf(String.valueOf(page.getFileName()));
        return index < 0 ? FIRST.size() : index;
    }

    private static String titleOf(Path page) {
        return TextFiles.read(page)
                .lines()
                .filter(line -> line.startsWith("# "))
                .map(line -> line.substring(2).replace("`", ""))
                .findFirst()
                .orElse(String.valueOf(page.getFileName()));
    }
}
