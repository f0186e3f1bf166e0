package org.loopwright.views.sheet;

/** Words or mathematics that wrap to a width, on a line of their own or in a {@link Grid}. */
public interface Cell extends Entry {
    /** Breaks the content into lines. The result is wider than asked only if the content cannot be broken. */
    Setting set(Page page, int width);

    @Override
    default void layOut(Page page) {
        page.append(set(page, page.width()));
    }
}
