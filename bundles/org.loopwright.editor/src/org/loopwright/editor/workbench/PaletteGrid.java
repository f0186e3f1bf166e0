package org.loopwright.editor.workbench;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scrollable;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.editor.paint.SwtSurface;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.typeset.Typesetter;

/** Palette entries in rows and columns. Click one and then the page, or drag it there. */
public final class PaletteGrid extends Canvas {
    static final int CELL_WIDTH = 58;
    private static final double CAPTION_SIZE = 9.4;
    private static final int NONE = -1;

    private final DiagramViewer viewer;
    private final ToolDomain domain;
    private List<PaletteEntry> entries = List.of();
    private int columns = 1;
    private int cellHeight = 1;
    private int hovered = NONE;
    private int loaded = NONE;

    PaletteGrid(Composite parent, DiagramViewer viewer, ToolDomain domain) {
        super(parent, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
        this.viewer = viewer;
        this.domain = domain;
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseMove, this::moved);
        addListener(SWT.MouseExit, event -> hover(NONE));
        addListener(SWT.MouseDown, event -> load(indexAt(event)));
        addListener(SWT.MouseUp, event -> overCanvas(event).ifPresent(there -> domain.mouseUp(there, viewer)));
        domain.onToolChange(() -> {
            loaded = NONE;
            if (!isDisposed()) {
                redraw();
            }
        });
        Appearance.onChange(this, this::redraw);
    }

    /** Where the cell with this label is, if it is in this grid. */
    public Optional<Rectangle> cell(String label) {
        return IntStream.range(0, entries.size())
                .filter(index -> entries.get(index).label().equals(label))
                .mapToObj(this::cell)
                .findFirst();
    }

    /** Shows these entries, and takes the size that they need. */
    void show(List<PaletteEntry> newEntries, int newColumns, int newCellHeight) {
        entries = newEntries;
        columns = newColumns;
        cellHeight = newCellHeight;
        setSize(columns * CELL_WIDTH, (entries.size() + columns - 1) / columns * cellHeight);
        redraw();
    }

    /** Whether the tool in hand came from this grid. */
    boolean isLoaded() {
        return loaded != NONE;
    }

    static void paintCell(GC gc, Rectangle cell, String label, Drawing picture, boolean loaded, boolean hovered) {
        if (loaded || hovered) {
            gc.setBackground(Appearance.color(loaded ? Ink.REGION : Ink.GRID));
            gc.fillRoundRectangle(cell.x + 1, cell.y, cell.width - 2, cell.height, 6, 6);
        }
        Lettering caption = Typesetter.text(label, CAPTION_SIZE);
        if (caption.width() > cell.width - 2) {
            caption = Typesetter.text(label, CAPTION_SIZE * (cell.width - 2) / caption.width());
        }
        SwtSurface surface = new SwtSurface(gc, cell.x + cell.width / 2, cell.y + cell.height / 2 - 5, 1);
        picture.paintOn(surface);
        Mark.Label.at(caption, -caption.width() / 2, 13, Ink.MUTED).paintOn(surface);
    }

    private Rectangle cell(int index) {
        return new Rectangle(index % columns * CELL_WIDTH, index / columns * cellHeight, CELL_WIDTH, cellHeight);
    }

    private int indexAt(Event event) {
        return IntStream.range(0, entries.size())
                .filter(index -> cell(index).contains(event.x, event.y))
                .findFirst()
                .orElse(NONE);
    }

    /** A second click on a cell puts its tool away. */
    private void load(int index) {
        int wanted = index == loaded ? NONE : index;
        viewer.getControl().forceFocus();
        domain.setActiveTool(
                wanted == NONE
                        ? domain.getDefaultTool()
                        : entries.get(wanted).tool().get());
        loaded = wanted;
    }

    private void moved(Event event) {
        if ((event.stateMask & SWT.BUTTON1) == 0) {
            hover(indexAt(event));
        } else {
            overCanvas(event).ifPresentOrElse(there -> domain.mouseDrag(there, viewer), viewer::endPreview);
        }
    }

    /** While the button is down the grid gets all events, so it passes on those that are over the canvas. */
    private Optional<MouseEvent> overCanvas(Event event) {
        Scrollable canvas = (Scrollable) viewer.getControl();
        Point point = getDisplay().map(this, canvas, event.x, event.y);
        if (loaded == NONE
                || getClientArea().contains(event.x, event.y)
                || !canvas.getClientArea().contains(point)) {
            return Optional.empty();
        }
        MouseEvent there = new MouseEvent(event);
        there.x = point.x;
        there.y = point.y;
        return Optional.of(there);
    }

    private void hover(int index) {
        if (index != hovered) {
            hovered = index;
            redraw();
        }
    }

    private void paint(GC gc) {
        gc.setBackground(Appearance.color(Ink.PAPER));
        gc.fillRectangle(getClientArea());
        for (int index = 0; index < entries.size(); index++) {
            PaletteEntry entry = entries.get(index);
            paintCell(gc, cell(index), entry.label(), entry.picture(), index == loaded, index == hovered);
        }
    }
}
