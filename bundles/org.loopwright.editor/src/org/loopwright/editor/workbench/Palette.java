package org.loopwright.editor.workbench;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
import org.loopwright.editor.edits.Preset;
import org.loopwright.editor.figures.PresetPictures;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.editor.paint.SwtSurface;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.tools.PlaceTool;
import org.loopwright.editor.typing.Typing;
import org.loopwright.notation.drawing.Drawing;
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

    private final DiagramViewer viewer;
    private final ToolDomain domain;
    private Optional<Preset> hovered = Optional.empty();
    private int columns = 1;
    private int scrolled;

    Palette(Composite parent, DiagramViewer viewer, Typing typing, ToolDomain domain) {
        super(parent, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
        this.viewer = viewer;
        this.domain = domain;
        GridDataFactory.fillDefaults().span(1, 2).grab(false, true).applyTo(this);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseMove, this::moved);
        addListener(SWT.MouseExit, event -> hover(Optional.empty()));
        addListener(
                SWT.MouseDown,
                event -> presetAt(event).ifPresent(preset -> {
                    viewer.getControl().forceFocus();
                    domain.setActiveTool(
                            isLoaded(preset) ? domain.getDefaultTool() : new PlaceTool(viewer, typing, preset));
                }));
        addListener(SWT.MouseUp, event -> overCanvas(event).ifPresent(there -> domain.mouseUp(there, viewer)));
        addListener(SWT.MouseWheel, event -> scroll(-event.count * CELL_HEIGHT / 3));
        addListener(SWT.Resize, event -> scroll(0));
        parent.addListener(SWT.Resize, event -> arrange());
        viewer.session().addListener(change -> arrange());
        domain.onToolChange(() -> {
            if (!isDisposed()) {
                redraw();
            }
        });
        Appearance.onChange(this, this::redraw);
    }

    /** Where a preset's cell is. */
    public Rectangle cell(Preset preset) {
        int index = presets().indexOf(preset);
        return new Rectangle(
                index % columns * CELL_WIDTH, index / columns * CELL_HEIGHT - scrolled, CELL_WIDTH, CELL_HEIGHT);
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new Point(columns * CELL_WIDTH + 1, CELL_HEIGHT);
    }

    private List<Preset> presets() {
        return Preset.of(viewer.session().sheet().diagram().kind());
    }

    private void arrange() {
        int rows = Math.max(1, getParent().getSize().y / CELL_HEIGHT);
        // The nonlinear presets are not worth a column of the page: they may lie below the edge.
        int common =
                (int) presets().stream().filter(preset -> !preset.isNonlinear()).count();
        int needed = Math.min(MOST_COLUMNS, (common + rows - 1) / rows);
        if (needed != columns) {
            columns = needed;
            getParent().layout(true);
            scroll(0);
        }
    }

    private int fullHeight() {
        return (presets().size() + columns - 1) / columns * CELL_HEIGHT;
    }

    private void scroll(int pixels) {
        scrolled = Math.max(0, Math.min(scrolled + pixels, fullHeight() - getSize().y));
        redraw();
    }

    private Optional<Preset> presetAt(Event event) {
        return presets().stream()
                .filter(preset -> cell(preset).contains(event.x, event.y))
                .findFirst();
    }

    private boolean isLoaded(Preset preset) {
        return domain.getActiveTool() instanceof PlaceTool tool && tool.preset() == preset;
    }

    private void moved(Event event) {
        if ((event.stateMask & SWT.BUTTON1) == 0) {
            hover(presetAt(event));
        } else {
            overCanvas(event).ifPresentOrElse(there -> domain.mouseDrag(there, viewer), viewer::endPreview);
        }
    }

    /** While the button is down the palette gets all events, so it passes on those that are over the canvas. */
    private Optional<MouseEvent> overCanvas(Event event) {
        Scrollable canvas = (Scrollable) viewer.getControl();
        Point point = getDisplay().map(this, canvas, event.x, event.y);
        if (!(domain.getActiveTool() instanceof PlaceTool)
                || !canvas.getClientArea().contains(point)) {
            return Optional.empty();
        }
        MouseEvent there = new MouseEvent(event);
        there.x = point.x;
        there.y = point.y;
        return Optional.of(there);
    }

    private void hover(Optional<Preset> preset) {
        if (!preset.equals(hovered)) {
            hovered = preset;
            redraw();
        }
    }

    private void paint(GC gc) {
        gc.setBackground(Appearance.color(Ink.PAPER));
        gc.fillRectangle(getClientArea());
        gc.setBackground(Appearance.color(Ink.GRID));
        int height = getSize().y;
        gc.fillRectangle(getSize().x - 1, 0, 1, height);
        if (fullHeight() > height) {
            gc.setBackground(Appearance.color(Ink.GUIDE));
            gc.fillRectangle(0, scrolled * height / fullHeight(), 2, height * height / fullHeight());
        }
        for (Preset preset : presets()) {
            Rectangle cell = cell(preset);
            if (isLoaded(preset) || hovered.equals(Optional.of(preset))) {
                gc.setBackground(Appearance.color(isLoaded(preset) ? Ink.REGION : Ink.GRID));
                gc.fillRoundRectangle(cell.x + 1, cell.y + 1, cell.width - 2, cell.height - 1, 6, 6);
            }
            Lettering caption = Typesetter.text(preset.label(), CAPTION_SIZE);
            Drawing captioned = Drawing.of(Mark.Label.at(caption, -caption.width() / 2, 14, Ink.MUTED));
            SwtSurface.paint(
                    gc,
                    Drawing.stacked(Stream.of(PresetPictures.of(preset), captioned)),
                    cell.x + cell.width / 2,
                    cell.y + 16,
                    1);
        }
    }
}
