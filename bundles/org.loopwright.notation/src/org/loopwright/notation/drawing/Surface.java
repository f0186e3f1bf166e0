package org.loopwright.notation.drawing;

/** Something that a drawing is painted on: the screen, an image or a file. */
public interface Surface {

    void stroke(Outline outline, Pen pen);

    void fill(Outline outline, Ink ink);

    /** Paints lettering with the left end of its baseline at {@code origin}. */
    default void label(Lettering lettering, PagePoint origin, Ink ink) {
        fill(lettering.outline().moved(origin.x(), origin.y()), ink);
    }
}
