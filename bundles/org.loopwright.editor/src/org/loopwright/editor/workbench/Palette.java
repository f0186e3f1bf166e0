package org.loopwright.editor.workbench;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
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
import org.loopwright.editor.typing.Typing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.typeset.Typesetter;

/**
 * The presets as pictures in a narrow strip, with as many columns as its height needs. Click one and then the page, or
 * drag it there. GEF's own palette cannot follow the theme, and takes twice the width.
 */
public final class Palette extends Canvas {
    private static final int CELL_WIDTH = 66;
    private static final int CELL_HEIGHT = 42;
    private static final int MOST_COLUMNS = 4;
    private static final double CAPTION_SIZE = 9.4;
    private static final int NONE = -1;

    private final DiagramViewer viewer;
    private final Typing typing;
    private final ToolDomain domain;
    private List<PaletteEntry> entries;
    private boolean graph;
    private int hovered = NONE;
    private int loaded = NONE;
    private int columns = 1;
    private int scrolled;

    Palette(Composite parent, DiagramViewer viewer, Typing typing, ToolDomain domain) {
        super(parent, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
        this.viewer = viewer;
        this.typing = typing;
        this.domain = domain;
        entries = PaletteEntry.all(viewer, typing);
        graph = viewer.session().sheet().isGraph();
        GridDataFactory.fillDefaults().span(1, 2).grab(false, true).applyTo(this);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseMove, this::moved);
        addListener(SWT.MouseExit, event -> hover(NONE));
        addListener(SWT.MouseDown, event -> load(indexAt(event)));
        addListener(SWT.MouseUp, event -> overCanvas(event).ifPresent(there -> domain.mouseUp(there, viewer)));
        addListener(SWT.MouseWheel, event -> scroll(-event.count * CELL_HEIGHT / 3));
        addListener(SWT.Resize, event -> scroll(0));
        parent.addListener(SWT.Resize, event -> arrange());
        viewer.session().addListener(change -> followNotation());
        domain.onToolChange(() -> {
            loaded = NONE;
            if (!isDisposed()) {
                redraw();
            }
        });
        Appearance.onChange(this, this::redraw);
    }

    /** Where the cell with this label is. */
    public Rectangle cell(String label) {
        return cell(entries.stream().map(PaletteEntry::label).toList().indexOf(label));
    }

    private Rectangle cell(int index) {
        return new Rectangle(
                index % columns * CELL_WIDTH, index / columns * CELL_HEIGHT - scrolled, CELL_WIDTH, CELL_HEIGHT);
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new Point(columns * CELL_WIDTH + 1, CELL_HEIGHT);
    }

    /** A file that is read again may have changed its notation. */
    private void followNotation() {
        if (graph != viewer.session().sheet().isGraph()) {
            graph = !graph;
            entries = PaletteEntry.all(viewer, typing);
            domain.loadDefaultTool();
            arrange();
        }
    }

    private void arrange() {
        int rows = Math.max(1, getParent().getSize().y / CELL_HEIGHT);
        int common = (int) entries.stream().filter(PaletteEntry::common).count();
        int needed = Math.min(MOST_COLUMNS, (common + rows - 1) / rows);
        if (needed != columns) {
            columns = needed;
            getParent().layout(true);
        }
    }

    private int fullHeight() {
        return (entries.size() + columns - 1) / columns * CELL_HEIGHT;
    }

    private void scroll(int pixels) {
        scrolled = Math.max(0, Math.min(scrolled + pixels, fullHeight() - getSize().y));
        redraw();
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

    /** While the button is down the palette gets all events, so it passes on those that are over the canvas. */
    private Optional<MouseEvent> overCanvas(Event event) {
        Scrollable canvas = (Scrollable) viewer.getControl();
        Point point = getDisplay().map(this, canvas, event.x, event.y);
        if (loaded == NONE || !canvas.getClientArea().contains(point)) {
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
        int height = getSize().y;
        gc.setBackground(Appearance.color(Ink.PAPER));
        gc.fillRectangle(getClientArea());
        gc.setBackground(Appearance.color(Ink.GRID));
        gc.fillRectangle(getSize().x - 1, 0, 1, height);
        if (fullHeight() > height) {
            gc.setBackground(Appearance.color(Ink.GUIDE));
            gc.fillRectangle(getSize().x - 2, scrolled * height / fullHeight(), 2, height * height / fullHeight());
        }
        for (int index = 0; index < entries.size(); index++) {
            Rectangle cell = cell(index);
            if (index == loaded || index == hovered) {
                gc.setBackground(Appearance.color(index == loaded ? Ink.REGION : Ink.GRID));
                gc.fillRoundRectangle(cell.x + 1, cell.y + 1, cell.width - 2, cell.height - 1, 6, 6);
            }
            SwtSurface surface = new SwtSurface(gc, cell.x + cell.width / 2, cell.y + 16, 1);
            Lettering caption = Typesetter.text(entries.get(index).label(), CAPTION_SIZE);
            entries.get(index).picture().paintOn(surface);
            Mark.Label.at(caption, -caption.width() / 2, 14, Ink.MUTED).paintOn(surface);
        }
    }
}
