package org.loopwright.notation.drawing;

/** The role of a colour in a drawing; a {@link Theme} gives the colour. */
public enum Ink {
    /** The page. */
    PAPER,
    /** Wires, outlines and arrows. */
    LINE,
    /** Formulas, signs and names. */
    TEXT,
    /** Captions and other text of second rank. */
    MUTED,
    /** The inside of a block or a junction. */
    BLOCK,
    /** The inside of a subsystem. */
    SUBSYSTEM,
    /** The inside of a note. */
    NOTE,
    /** The edge of a note. */
    NOTE_EDGE,
    /** A path, a loop or a step that is lit up. */
    HIGHLIGHT,
    /** The inside of an element that is lit up. */
    HIGHLIGHT_FILL,
    /** An expression that does not parse. */
    ERROR,
    /** The inside of a block whose expression does not parse. */
    ERROR_FILL,
    /** A block that was imported but not understood. */
    WARNING,
    /** The selection and its handles. */
    SELECTION,
    /** The grid of a page or a plot. */
    GRID,
    /** Reference lines in a plot, such as contours and the unit circle. */
    GUIDE,
    /** A shaded region in a plot. */
    REGION,
    CURVE_1,
    CURVE_2,
    CURVE_3,
    CURVE_4,
    CURVE_5,
    CURVE_6;

    /** The ink of a plot's curve, counted from 0; the colours repeat after six. */
    public static Ink curve(int index) {
        return values()[CURVE_1.ordinal() + Math.floorMod(index, CURVE_6.ordinal() - CURVE_1.ordinal() + 1)];
    }
}
