package org.loopwright.app.help;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.Parser;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.model.file.TextFiles;
import org.loopwright.notation.drawing.Ink;

/** One Markdown page as a column of widgets. A web view would need WebKit, which many Linux machines lack. */
final class ManualPage {
    static final int MARGIN = 24;
    static final int OUTER_WIDTH = 800;

    private static final int WIDTH = OUTER_WIDTH - 2 * MARGIN;
    private static final int INDENT = 24;
    private static final int CELL_PAD = 6;

    private final Path file;
    private final Consumer<String> onLink;
    private final Composite body;
    private final LocalResourceManager resources;
    private final Map<String, Control> anchors = new HashMap<>();

    ManualPage(Composite parent, Path file, Consumer<String> onLink) {
        this.file = file;
        this.onLink = onLink;
        body = panel(
                parent,
                GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN / 2).spacing(0, 10));
        resources = new LocalResourceManager(JFaceResources.getResources(), body);
        Parser parser =
                Parser.builder().extensions(List.of(TablesExtension.create())).build();
        addChildren(body, parser.parse(TextFiles.read(file)), WIDTH);
    }

    Composite body() {
        return body;
    }

    /** Where the heading with this anchor is; the top if there is none. */
    int topOf(String anchor) {
        Control heading = anchors.get(anchor);
        return heading == null ? 0 : heading.getLocation().y;
    }

    private void addChildren(Composite parent, Node container, int width) {
        for (Node node : RichText.children(container)) {
            if (node instanceof Heading heading) {
                addHeading(parent, heading, width);
            } else if (node instanceof Paragraph && node.getFirstChild() instanceof Image image) {
                addImage(parent, file.resolveSibling(image.getDestination()), width);
            } else if (node instanceof Paragraph) {
                wrap(RichText.of(node).create(parent, onLink), width);
            } else if (node instanceof FencedCodeBlock code) {
                addCode(parent, code.getLiteral(), width);
            } else if (node instanceof IndentedCodeBlock code) {
                addCode(parent, code.getLiteral(), width);
            } else if (node instanceof ListBlock list) {
                addList(parent, list, width);
            } else if (node instanceof TableBlock table) {
                addTable(parent, table, width);
            } else {
                addChildren(parent, node, width);
            }
        }
    }

    private void addHeading(Composite parent, Heading heading, int width) {
        StyledText text = RichText.of(heading).create(parent, onLink);
        text.setFont(resources.create(FontDescriptor.createFrom(JFaceResources.getDialogFont())
                .setStyle(SWT.BOLD)
                .increaseHeight(Math.max(0, 9 - 3 * heading.getLevel()))));
        text.setTopMargin(CELL_PAD);
        wrap(text, width);
        anchors.put(
                text.getText()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d -]", "")
                        .replace(' ', '-'),
                text);
    }

    private void addCode(Composite parent, String code, int width) {
        StyledText text = RichText.plain(code.stripTrailing()).create(parent, onLink);
        text.setFont(JFaceResources.getTextFont());
        text.setBackground(Appearance.color(Ink.BLOCK));
        text.setMargins(CELL_PAD, CELL_PAD, CELL_PAD, CELL_PAD);
        wrap(text, width - 2 * CELL_PAD);
    }

    private void addList(Composite parent, ListBlock list, int width) {
        Composite rows =
                panel(parent, GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 4));
        int number = 1;
        for (Node item : RichText.children(list)) {
            wrap(
                    RichText.plain(list instanceof OrderedList ? number++ + "." : "•")
                            .create(rows, onLink),
                    INDENT + 4);
            addChildren(panel(rows, GridLayoutFactory.fillDefaults()), item, width - INDENT - 4);
        }
    }

    private void addTable(Composite parent, TableBlock table, int width) {
        List<List<RichText>> rows = new ArrayList<>();
        for (Node section : RichText.children(table)) {
            RichText.children(section)
                    .forEach(row -> rows.add(
                            RichText.children(row).stream().map(RichText::of).toList()));
        }
        // A column's share grows more slowly than its text, so that short columns are not squeezed.
        double[] weights = new double[rows.get(0).size()];
        double total = 0;
        for (int column = 0; column < weights.length; column++) {
            for (List<RichText> row : rows) {
                weights[column] =
                        Math.max(weights[column], Math.pow(row.get(column).length() + 2, 0.7));
            }
            total += weights[column];
        }
        Composite grid = panel(
                parent,
                GridLayoutFactory.fillDefaults()
                        .numColumns(weights.length)
                        .margins(0, 1)
                        .spacing(0, 1));
        grid.setBackground(Appearance.color(Ink.GRID));
        for (List<RichText> row : rows) {
            for (int column = 0; column < weights.length; column++) {
                StyledText cell = row.get(column).create(grid, onLink);
                cell.setMargins(CELL_PAD, CELL_PAD / 2, CELL_PAD, CELL_PAD / 2);
                if (row == rows.get(0)) {
                    cell.setBackground(Appearance.color(Ink.BLOCK));
                }
                wrap(cell, (int) (width * weights[column] / total) - 2 * CELL_PAD);
            }
        }
    }

    private void addImage(Composite parent, Path path, int width) {
        if (!Files.isRegularFile(path)) {
            return;
        }
        var image = resources.create(ImageDescriptor.createFromFile(null, path.toString()));
        Rectangle size = image.getBounds();
        int shownWidth = Math.min(width, size.width);
        int shownHeight = size.height * shownWidth / size.width;
        Canvas canvas = new Canvas(parent, SWT.NONE);
        canvas.addPaintListener(event -> {
            event.gc.setInterpolation(SWT.HIGH);
            event.gc.drawImage(image, 0, 0, size.width, size.height, 0, 0, shownWidth, shownHeight);
        });
        GridDataFactory.swtDefaults().hint(shownWidth, shownHeight).applyTo(canvas);
    }

    private static void wrap(StyledText text, int width) {
        GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).applyTo(text);
    }

    private static Composite panel(Composite parent, GridLayoutFactory layout) {
        Composite panel = new Composite(parent, SWT.NONE);
        panel.setBackground(Appearance.color(Ink.PAPER));
        layout.applyTo(panel);
        return panel;
    }
}
