package org.loopwright.analysis.plot;

/** The shape that marks a point. */
public enum Glyph {
    /** ×, a pole. */
    CROSS,
    /** ○, a zero. */
    CIRCLE,
    /** ●, a point of interest. */
    DOT,
    /** ■, a closed-loop pole. */
    SQUARE,
    /** +, the critical point. */
    PLUS,
    /** Only the label. */
    NONE
}
