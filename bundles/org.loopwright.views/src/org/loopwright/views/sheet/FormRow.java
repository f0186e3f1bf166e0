package org.loopwright.views.sheet;

import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Rectangle;
import org.loopwright.analysis.forms.Form;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.notation.drawing.Ink;

/**
 * The forms of a transfer function side by side, each one click away. They wrap where the page ends, and are no part of
 * the sheet's text.
 *
 * @param marked those that are shown
 */
public record FormRow(Set<Form> marked, Consumer<Form> choose) implements Entry {

    private static final int PAD_X = 4;
    private static final int PAD_Y = 1;
    private static final int ROUNDING = 6;

    @Override
    public void layOut(SheetLayout page) {
        int x = -PAD_X;
        int height = 0;
        page.advance(-PAD_X);
        for (Form form : Form.values()) {
            boolean shown = marked.contains(form);
            TypesetBox label = new Prose(label(form), shown ? Ink.TEXT : Ink.SELECTION, false).set(page, page.width());
            int width = label.width() + 2 * PAD_X;
            if (x > 0 && x + width > page.width() + PAD_X) {
                page.advance(height);
                x = -PAD_X;
            }
            int boxHeight = label.height() + 2 * PAD_Y;
            page.add(new SheetLayout.Spot(
                    new Rectangle(SheetLayout.MARGIN + x, page.top(), width, boxHeight),
                    label(form),
                    false,
                    () -> choose.accept(form)));
            page.place(
                    new TypesetBox(width, boxHeight, (gc, left, top) -> {
                        if (shown) {
                            gc.setForeground(Appearance.color(Ink.SELECTION));
                            gc.drawRoundRectangle(left, top, width - 1, boxHeight - 1, ROUNDING, ROUNDING);
                        }
                        label.painter().paint(gc, left + PAD_X, top + PAD_Y);
                    }),
                    x,
                    0);
            x += width;
            height = boxHeight;
        }
        page.advance(height + PAD_X);
    }

    /** Two lines must hold them all in the narrowest pane. */
    private static String label(Form form) {
        return form == Form.PARTIAL_FRACTIONS ? "Fractions" : form.title();
    }

    @Override
    public String plain() {
        return Stream.of(Form.values()).map(FormRow::label).collect(Collectors.joining("\t"));
    }
}
