package org.loopwright.analysis.plot;

/** A thin line right across the panel, such as 0 dB or a corner frequency. The label may be empty. */
public record Guide(String label, boolean vertical, double position) implements Layer {
    /** Returns the line at a height. */
    public static Guide atY(String label, double y) {
        return new Guide(label, false, y);
    }

    /** Returns the line at a place on the horizontal axis. */
    public static Guide atX(String label, double x) {
        return new Guide(label, true, x);
    }
}
