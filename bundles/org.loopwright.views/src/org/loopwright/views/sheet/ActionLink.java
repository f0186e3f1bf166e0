package org.loopwright.views.sheet;

import org.eclipse.swt.graphics.Rectangle;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.notation.drawing.Ink;

/** Prose that do something when clicked. */
public record ActionLink(String plain, boolean framed, Runnable action) implements Entry {
    private static final int PAD_X = 10;
    private static final int PAD_Y = 3;
    private static final int ROUNDING = 6;

    /** A flat button. */
    public static ActionLink button(String label, Runnable action) {
        return new ActionLink(label, true, action);
    }

    /** Coloured words, as on a web page. */
    public static ActionLink inText(String label, Runnable action) {
        return new ActionLink(label, false, action);
    }

    @Override
    public void layOut(SheetLayout page) {
        int padX = framed ? PAD_X : 0;
        int padY = framed ? PAD_Y : 0;
        TypesetBox label = new Prose(plain, Ink.SELECTION, false).set(page, page.width() - 2 * padX);
        int width = label.width() + 2 * padX;
        int height = label.height() + 2 * padY;
        page.add(new SheetLayout.Spot(
                new Rectangle(SheetLayout.MARGIN, page.top(), width, height), plain, false, action));
        page.append(new TypesetBox(width, height, (gc, x, y) -> {
            if (framed) {
                gc.setForeground(Appearance.color(Ink.SELECTION));
                gc.drawRoundRectangle(x, y, width - 1, height - 1, ROUNDING, ROUNDING);
            }
            label.painter().paint(gc, x + padX, y + padY);
        }));
    }
}
