package org.loopwright.views.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;

/** Entries laid out for one width: where each piece is, and where a click does something. */
public final class SheetLayout {
    static final int MARGIN = 10;

    /** The space below each entry. */
    public static final int GAP = 7;

    /**
     * A place that reacts to a click or to the keyboard.
     *
     * @param choice whether it stays marked when chosen, like a row, and unlike a link
     */
    record Spot(Rectangle area, String label, boolean choice, Runnable action) {}

    /** Content at its place. */
    private record Piece(int x, int y, TypesetBox setting) {}

    private final TextLayout ruler;
    private final int width;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Spot> spots = new ArrayList<>();
    private int top = GAP;
    private int right;

    SheetLayout(List<? extends Entry> entries, TextLayout ruler, int outerWidth) {
        this.ruler = ruler;
        this.width = Math.max(80, outerWidth - 2 * MARGIN);
        entries.forEach(entry -> entry.layOut(this));
    }

    /** The width between the margins. */
    int width() {
        return width;
    }

    /** Where the next entry starts. */
    int top() {
        return top;
    }

    /** The one text layout of the sheet, for measuring and painting words. */
    TextLayout ruler() {
        return ruler;
    }

    void append(TypesetBox setting) {
        place(setting, 0, 0);
        advance(setting.height() + GAP);
    }

    /** Puts content at an offset from the left margin and from {@link #top()}. */
    void place(TypesetBox setting, int dx, int dy) {
        pieces.add(new Piece(MARGIN + dx, top + dy, setting));
        right = Math.max(right, MARGIN + dx + setting.width());
    }

    void advance(int height) {
        top += height;
    }

    void add(Spot spot) {
        spots.add(spot);
    }

    List<Spot> spots() {
        return spots;
    }

    Optional<Spot> spotAt(int x, int y) {
        return spots.stream().filter(spot -> spot.area().contains(x, y)).findFirst();
    }

    Point size() {
        return new Point(right, top);
    }

    /** Paints the pieces that meet an area of the page, with the corner of that area at the context's origin. */
    void paint(GC gc, Rectangle visible) {
        for (Piece piece : pieces) {
            TypesetBox setting = piece.setting();
            if (visible.intersects(piece.x(), piece.y(), setting.width(), setting.height())) {
                setting.painter().paint(gc, piece.x() - visible.x, piece.y() - visible.y);
            }
        }
    }
}
