package org.loopwright.notation.typeset;

import java.util.List;
import org.loopwright.notation.drawing.Outline;

/**
 * Lettering taken apart, for files that store the shape of each letter once and keep their text selectable.
 *
 * @param rules what is no letter, such as the bar of a fraction
 */
public record Letters(List<Placed> letters, Outline rules) {
    /** The size at which the shape of a letter is kept. */
    public static final double EM = 1000;

    /**
     * A letter of one font, at the size {@link #EM}, with its origin at the left end of the baseline.
     *
     * @param text what it stands for; empty for a part of a tall bracket and the like
     */
    public record Letter(String text, Outline outline, double advance) {}

    /** A letter at a size and a place, both in pixels. */
    public record Placed(Letter letter, double size, double x, double y) {}
}
