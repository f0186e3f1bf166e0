package org.loopwright.views.sheet;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.typeset.Typesetter;

/** Plain text in the system's font. It shows true minus signs, but copies with hyphens, which programs can read. */
public record Prose(String plain, Ink ink, boolean bold) implements Cell {
    private static final int LONGEST_SHOWN = 2000;
    private static final char NO_BREAK_SPACE = 0xA0;

    public static Prose of(String text) {
        return new Prose(text, Ink.TEXT, false);
    }

    public static Prose muted(String text) {
        return new Prose(text, Ink.MUTED, false);
    }

    public static Prose warning(String text) {
        return new Prose(text, Ink.WARNING, false);
    }

    public static Prose heading(String text) {
        return new Prose(text, Ink.TEXT, true);
    }

    @Override
    public TypesetBox set(SheetLayout page, int width) {
        TextLayout ruler = page.ruler();
        Rectangle natural = prepare(ruler, -1).getBounds();
        int wrap = natural.width > width ? Math.max(1, width) : -1;
        Rectangle size = wrap < 0 ? natural : prepare(ruler, wrap).getBounds();
        return new TypesetBox(size.width, size.height, (gc, x, y) -> {
            gc.setForeground(Appearance.color(ink));
            prepare(ruler, wrap).draw(gc, x, y);
        });
    }

    private TextLayout prepare(TextLayout ruler, int wrap) {
        ruler.setFont(
                bold
                        ? JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT)
                        : JFaceResources.getDialogFont());
        String shown = plain.length() > LONGEST_SHOWN ? plain.substring(0, LONGEST_SHOWN) + "…" : plain;
        ruler.setText(Typesetter.withMinusSigns(shown).replace(" %", NO_BREAK_SPACE + "%"));
        ruler.setWidth(wrap);
        return ruler;
    }
}
