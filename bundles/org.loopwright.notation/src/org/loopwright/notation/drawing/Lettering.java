package org.loopwright.notation.drawing;

/**
 * A typeset formula or text: what it says and the outlines of its glyphs. The origin of the outline is the left end of
 * the baseline; for several lines, of the first one.
 *
 * @param source LaTeX for mathematics mode if {@code math}, otherwise plain text with a line feed at each line break
 * @param size the font size in pixels
 */
public record Lettering(
        String source,
        boolean math,
        boolean bold,
        double size,
        double width,
        double ascent,
        double descent,
        Outline outline) {

    public double height() {
        return ascent + descent;
    }
}
