package org.loopwright.editor;

/** What an editor knows of its document on disk: in the file that Save writes, or else the one that was imported. */
public final class DiskState {
    private final Runnable observer;
    private FileVersion known = FileVersion.MISSING;
    private boolean onlyCopy;

    /** @param observer runs when {@link #isOnlyCopy()} changes */
    public DiskState(boolean onlyCopy, Runnable observer) {
        this.onlyCopy = onlyCopy;
        this.observer = observer;
    }

    /** The content that the user has opened, saved or chosen to give up. Save asks before it replaces any other. */
    public FileVersion known() {
        return known;
    }

    public void setKnown(FileVersion version) {
        known = version;
    }

    /** Whether the document is in no file even with every edit undone, so that closing would lose it. */
    public boolean isOnlyCopy() {
        return onlyCopy;
    }

    public void setOnlyCopy(boolean only) {
        if (only != onlyCopy) {
            onlyCopy = only;
            observer.run();
        }
    }
}
