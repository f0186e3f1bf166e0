package org.loopwright.editor.workbench;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.figures.PresetPictures;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.typing.Typing;
import org.loopwright.notation.drawing.Ink;

/**
 * The presets as pictures in one narrow column. Those that its height has no room for are in a drawer, which the last
 * cell opens over the page. GEF's own palette cannot follow the theme, and takes twice the width.
 */
public final class Palette extends Canvas {
    /** What the palette takes from the width of the editor. */
    public static final int WIDTH = PaletteGrid.CELL_WIDTH + 1;

    private static final int LOWEST_CELL = 37;
    private static final int TALLEST_CELL = 44;
    private static final int DRAWER_COLUMNS = 4;
    private static final int DRAWER_EDGE = 4;

    private final DiagramViewer viewer;
    private final Typing typing;
    private final ToolDomain domain;
    private final PaletteGrid column;
    private final Composite drawer;
    private final PaletteGrid drawerGrid;
    private List<PaletteEntry> entries;
    private List<PaletteEntry> inDrawer = List.of();
    private boolean graph;
    private boolean sampled;
    private boolean hovered;

    Palette(Composite parent, DiagramViewer viewer, Typing typing, ToolDomain domain) {
        super(parent, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
        this.viewer = viewer;
        this.typing = typing;
        this.domain = domain;
        entries = PaletteEntry.all(viewer, typing);
        graph = viewer.session().sheet().isGraph();
        sampled = PaletteEntry.isSampled(viewer.session().sheet());
        column = new PaletteGrid(this, viewer, domain);
        drawer = new Composite((Composite) viewer.getControl(), SWT.NO_FOCUS);
        drawerGrid = new PaletteGrid(drawer, viewer, domain);
        drawer.setVisible(false);
        drawer.addPaintListener(event -> paintDrawer(event.gc));
        GridDataFactory.fillDefaults().span(1, 2).grab(false, true).applyTo(this);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.Resize, event -> arrange());
        addListener(SWT.MouseMove, event -> hover(isOnDrawerCell(event)));
        addListener(SWT.MouseExit, event -> hover(false));
        addListener(SWT.MouseDown, event -> showDrawer(isOnDrawerCell(event) && !drawer.getVisible()));
        // Not sooner: a drag out of the drawer would end when the drawer hid.
        drawerGrid.addListener(SWT.MouseUp, event -> showDrawer(false));
        column.addListener(SWT.MouseDown, event -> showDrawer(false));
        for (int input : new int[] {SWT.MouseDown, SWT.MouseWheel, SWT.KeyDown}) {
            viewer.getControl().addListener(input, event -> showDrawer(false));
        }
        viewer.session().addListener(change -> followNotation());
        domain.onToolChange(() -> {
            if (!isDisposed()) {
                redraw();
            }
        });
        Appearance.onChange(this, this::redraw);
    }

    /** The cell that opens the drawer; absent while the column holds every entry. */
    public Optional<Rectangle> drawerCell() {
        return inDrawer.isEmpty()
                ? Optional.empty()
                : Optional.of(new Rectangle(0, column.getSize().y, PaletteGrid.CELL_WIDTH, LOWEST_CELL));
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new Point(WIDTH, LOWEST_CELL);
    }

    /** A file that is read again may have changed its notation, and a sample time changes the order. */
    private void followNotation() {
        DrawnPage sheet = viewer.session().sheet();
        if (graph != sheet.isGraph() || sampled != PaletteEntry.isSampled(sheet)) {
            graph = sheet.isGraph();
            sampled = PaletteEntry.isSampled(sheet);
            entries = PaletteEntry.all(viewer, typing);
            domain.loadDefaultTool();
            arrange();
        }
    }

    private void arrange() {
        int height = getSize().y;
        int cells = Math.max(1, Math.min(entries.size(), height / LOWEST_CELL));
        int shown = cells == entries.size() ? cells : cells - 1;
        column.show(entries.subList(0, shown), 1, Math.min(TALLEST_CELL, height / cells));
        inDrawer = entries.subList(shown, entries.size());
        showDrawer(false);
        redraw();
    }

    private void showDrawer(boolean open) {
        if (open) {
            viewer.getControl().forceFocus();
            Rectangle page = drawer.getParent().getClientArea();
            int rows = Math.max(1, (page.height - 2 * DRAWER_EDGE) / TALLEST_CELL);
            int columns = Math.max(Math.min(DRAWER_COLUMNS, inDrawer.size()), (inDrawer.size() + rows - 1) / rows);
            drawerGrid.show(inDrawer, columns, TALLEST_CELL);
            drawerGrid.setLocation(DRAWER_EDGE, DRAWER_EDGE);
            int height = drawerGrid.getSize().y + 2 * DRAWER_EDGE;
            drawer.setBounds(0, page.height - height, drawerGrid.getSize().x + 2 * DRAWER_EDGE, height);
        }
        if (open != drawer.getVisible()) {
            drawer.setVisible(open);
            redraw();
        }
    }

    private boolean isOnDrawerCell(Event event) {
        return drawerCell().filter(cell -> cell.contains(event.x, event.y)).isPresent();
    }

    private void hover(boolean over) {
        if (over != hovered) {
            hovered = over;
            redraw();
        }
    }

    private void paint(GC gc) {
        gc.setBackground(Appearance.color(Ink.PAPER));
        gc.fillRectangle(getClientArea());
        gc.setBackground(Appearance.color(Ink.GRID));
        gc.fillRectangle(WIDTH - 1, 0, 1, getSize().y);
        drawerCell()
                .ifPresent(cell -> PaletteGrid.paintCell(
                        gc,
                        cell,
                        inDrawer.size() + " more",
                        PresetPictures.ofMore(),
                        drawer.getVisible() || drawerGrid.isLoaded(),
                        hovered));
    }

    private void paintDrawer(GC gc) {
        gc.setBackground(Appearance.color(Ink.PAPER));
        gc.fillRectangle(drawer.getClientArea());
        gc.setForeground(Appearance.color(Ink.GUIDE));
        gc.drawRectangle(0, 0, drawer.getSize().x - 1, drawer.getSize().y - 1);
    }
}
