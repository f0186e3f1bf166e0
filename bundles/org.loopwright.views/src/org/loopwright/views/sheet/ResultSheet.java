package org.loopwright.views.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.views.support.Actions;
import org.loopwright.views.support.Menus;
import org.loopwright.views.support.SystemClipboard;

/** Shows entries below one another, wrapped to its width. Rows and links answer to the mouse and the arrow keys. */
public final class ResultSheet extends Canvas {
    private static final int SCROLL_STEP = 24;
    private static final int THUMB_WIDTH = 4;

    private final TextLayout ruler = new TextLayout(getDisplay());
    private final IMenuManager menu =
            Menus.install(this, items -> items.add(Actions.of("&Copy as Text", () -> SystemClipboard.copy(text()))));
    private List<? extends Entry> entries = List.of();
    private SheetLayout page = new SheetLayout(entries, ruler, 0);
    private int marked = -1;
    private Runnable onUnmark = () -> {};

    public ResultSheet(Composite parent) {
        super(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> layOut());
        addListener(SWT.MouseDown, this::click);
        addListener(
                SWT.MouseMove,
                event -> setCursor(spotAt(event).isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
        addListener(SWT.KeyDown, this::press);
        addListener(SWT.Traverse, event -> event.doit |= event.character == SWT.TAB);
        addListener(SWT.Dispose, event -> ruler.dispose());
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
        getHorizontalBar().addListener(SWT.Selection, event -> redraw());
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = text()));
        Appearance.onChange(this, this::redraw);
    }

    /** Replaces what is shown, and keeps the scroll position. */
    public void show(List<? extends Entry> newEntries) {
        if (newEntries.equals(entries)) {
            // A slider leaves a symbolic result as it is, and painting formulas is the dearest part of its frame.
            return;
        }
        entries = newEntries;
        layOut();
        mark(-1);
    }

    /** All that is shown, as plain text. */
    public String text() {
        return entries.stream()
                .filter(entry -> !(entry instanceof FormRow))
                .map(Entry::plain)
                .collect(Collectors.joining("\n"));
    }

    /** Lets the owner add items to the context menu each time it opens. */
    public void extendMenu(IMenuListener filler) {
        menu.addMenuListener(filler);
    }

    /** Sets what happens when the user takes back the choice of a row. */
    public void onUnmark(Runnable action) {
        onUnmark = action;
    }

    /** Marks the first row whose text starts like this, if there is one, without choosing it. */
    public void markRow(String start) {
        page.spots().stream()
                .filter(spot -> spot.choice() && spot.label().startsWith(start))
                .findFirst()
                .ifPresent(spot -> {
                    marked = page.spots().indexOf(spot);
                    scrollTo(spot.area());
                });
    }

    /** Takes back the choice of a row. */
    public void unmark() {
        mark(-1);
    }

    /** Scrolls to the first row or link whose text starts like this, and returns a point in it on the display. */
    public Optional<Point> reveal(String start) {
        return page.spots().stream()
                .filter(spot -> spot.label().startsWith(start))
                .findFirst()
                .map(spot -> {
                    scrollTo(spot.area());
                    return toDisplay(
                            spot.area().x + 2 * SheetLayout.MARGIN - visible().x,
                            spot.area().y + spot.area().height / 2 - visible().y);
                });
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        int wrap = width == SWT.DEFAULT ? getClientArea().width : width;
        return new Point(wrap, height == SWT.DEFAULT ? new SheetLayout(entries, ruler, wrap).size().y : height);
    }

    private void layOut() {
        Rectangle client = getClientArea();
        page = new SheetLayout(entries, ruler, client.width);
        // GTK complains of a scroll bar that has no room, as in a sheet that has not been laid out yet.
        boolean roomy = Math.min(client.width, client.height) >= 2 * SCROLL_STEP;
        fit(getHorizontalBar(), page.size().x, client.width, roomy);
        fit(getVerticalBar(), page.size().y - SheetLayout.GAP, client.height, roomy);
        redraw();
    }

    private static void fit(ScrollBar bar, int content, int view, boolean roomy) {
        int thumb = Math.max(1, view);
        int position = Math.max(0, Math.min(bar.getSelection(), content - view));
        bar.setValues(position, 0, Math.max(content, thumb), thumb, SCROLL_STEP, thumb);
        bar.setVisible(roomy && content > view);
    }

    private Rectangle visible() {
        Rectangle client = getClientArea();
        return new Rectangle(
                getHorizontalBar().getSelection(), getVerticalBar().getSelection(), client.width, client.height);
    }

    private void paint(GC gc) {
        Rectangle visible = visible();
        gc.setBackground(Appearance.color(Ink.PAPER));
        gc.fillRectangle(getClientArea());
        if (marked >= 0) {
            Rectangle area = page.spots().get(marked).area();
            gc.setBackground(Appearance.color(Ink.HIGHLIGHT_FILL));
            gc.fillRectangle(area.x - visible.x, area.y - visible.y, area.width, area.height);
        }
        page.paint(gc, visible);
        paintOverflow(gc, visible);
    }

    /** Scroll bars that lie over the page show only under the pointer, and a page cut between two lines looks whole. */
    private void paintOverflow(GC gc, Rectangle visible) {
        int height = page.size().y - SheetLayout.GAP;
        if (height > visible.height && getScrollbarsMode() == SWT.SCROLLBAR_OVERLAY) {
            gc.setBackground(Appearance.color(Ink.GUIDE));
            gc.fillRectangle(
                    visible.width - THUMB_WIDTH,
                    visible.y * visible.height / height,
                    THUMB_WIDTH,
                    Math.max(SCROLL_STEP, visible.height * visible.height / height));
            gc.fillRectangle(0, visible.height - 1, visible.width, 1);
        }
    }

    private Optional<SheetLayout.Spot> spotAt(Event event) {
        return page.spotAt(event.x + visible().x, event.y + visible().y);
    }

    private void click(Event event) {
        setFocus();
        if (event.button == 1) {
            Optional<SheetLayout.Spot> spot = spotAt(event);
            if (spot.isPresent() && !spot.get().choice()) {
                spot.get().action().run();
            } else {
                mark(spot.map(page.spots()::indexOf)
                        .filter(index -> index != marked)
                        .orElse(-1));
            }
        }
    }

    private void press(Event event) {
        int direction = event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.PAGE_DOWN ? 1 : -1;
        switch (event.keyCode) {
            case SWT.ARROW_DOWN, SWT.ARROW_UP -> {
                if (marked + direction >= 0 && marked + direction < page.spots().size()) {
                    mark(marked + direction);
                } else {
                    scrollBy(direction * SCROLL_STEP);
                }
            }
            case SWT.PAGE_DOWN, SWT.PAGE_UP -> scrollBy(direction * getClientArea().height);
            case SWT.ESC -> mark(-1);
            case SWT.CR, SWT.SPACE -> {
                if (marked >= 0) {
                    page.spots().get(marked).action().run();
                }
            }
            default -> {}
        }
    }

    private void mark(int index) {
        marked = index;
        redraw();
        if (index < 0) {
            onUnmark.run();
            return;
        }
        SheetLayout.Spot spot = page.spots().get(index);
        scrollTo(spot.area());
        if (spot.choice()) {
            spot.action().run();
        }
    }

    private void scrollTo(Rectangle area) {
        Rectangle visible = visible();
        int below = area.y + area.height - visible.y - visible.height;
        scrollBy(Math.min(area.y - visible.y, Math.max(0, below)));
    }

    private void scrollBy(int pixels) {
        getVerticalBar().setSelection(getVerticalBar().getSelection() + pixels);
        redraw();
    }
}
