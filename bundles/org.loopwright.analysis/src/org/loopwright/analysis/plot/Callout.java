package org.loopwright.analysis.plot;

/** One point with a short label beside it, such as the peak of a response. */
public record Callout(String label, double x, double y, Glyph glyph) implements Layer {
    /** Returns a labelled dot. */
    public static Callout at(String label, double x, double y) {
        return new Callout(label, x, y, Glyph.DOT);
    }
}
