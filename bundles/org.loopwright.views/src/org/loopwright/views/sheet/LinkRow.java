package org.loopwright.views.sheet;

import java.util.Map;
import org.eclipse.swt.graphics.Rectangle;
import org.loopwright.notation.drawing.Ink;

/** Links side by side, close under the entry that they belong to. They wrap where the page ends. */
public record LinkRow(Map<String, Runnable> links) implements Entry {

    private static final int SPACE = 16;

    @Override
    public void layOut(SheetLayout page) {
        page.advance(-SheetLayout.GAP);
        int x = SPACE;
        int height = 0;
        for (Map.Entry<String, Runnable> link : links.entrySet()) {
            TypesetBox label = new Prose(link.getKey(), Ink.SELECTION, false).set(page, page.width() - SPACE);
            if (x > SPACE && x + label.width() > page.width()) {
                page.advance(height);
                x = SPACE;
            }
            height = label.height();
            page.add(new SheetLayout.Spot(
                    new Rectangle(SheetLayout.MARGIN + x, page.top(), label.width(), height),
                    link.getKey(),
                    false,
                    link.getValue()));
            page.place(label, x, 0);
            x += label.width() + SPACE;
        }
        page.advance(height + SheetLayout.GAP);
    }

    @Override
    public String plain() {
        return String.join("\t", links.keySet());
    }
}
