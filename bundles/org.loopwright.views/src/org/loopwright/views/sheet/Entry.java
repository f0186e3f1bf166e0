package org.loopwright.views.sheet;

/** Something on a {@link ResultSheet}. Entries are immutable and hold no SWT resource, so a job can prepare them. */
public interface Entry {
    /** Adds itself below what the page already holds. */
    void layOut(SheetLayout page);

    /** What it says, for the clipboard and for screen readers. */
    String plain();
}
