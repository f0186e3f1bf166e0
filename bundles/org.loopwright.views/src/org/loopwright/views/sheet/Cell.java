package org.loopwright.views.sheet;

import org.loopwright.analysis.result.Text;

/** Prose or mathematics that wrap to a width, on a line of their own or in a {@link CellGrid}. */
public interface Cell extends Entry {
    /** Breaks the content into lines. The result is wider than asked only if the content cannot be broken. */
    TypesetBox set(SheetLayout page, int width);

    @Override
    default void layOut(SheetLayout page) {
        page.append(set(page, page.width()));
    }

    /** Returns words, or typeset mathematics. */
    static Cell of(Text text) {
        String latex = text.latex();
        return latex == null ? Prose.of(text.plain()) : Mathematics.of(text.plain(), latex);
    }
}
