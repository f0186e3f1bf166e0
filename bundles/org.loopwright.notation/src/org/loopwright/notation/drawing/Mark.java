package org.loopwright.notation.drawing;

/** One thing on the page: a line, an area or a label. */
public sealed interface Mark {

    /** A box that holds all that the mark paints. */
    Box bounds();

    Mark moved(double dx, double dy);

    void paintOn(Surface surface);

    /** A line along an outline. */
    record Stroke(Outline outline, Pen pen) implements Mark {
        @Override
        public Box bounds() {
            return outline.bounds().grown(pen.width());
        }

        @Override
        public Stroke moved(double dx, double dy) {
            return new Stroke(outline.moved(dx, dy), pen);
        }

        @Override
        public void paintOn(Surface surface) {
            surface.stroke(outline, pen);
        }
    }

    /** The area inside an outline. */
    record Fill(Outline outline, Ink ink) implements Mark {
        @Override
        public Box bounds() {
            return outline.bounds();
        }

        @Override
        public Fill moved(double dx, double dy) {
            return new Fill(outline.moved(dx, dy), ink);
        }

        @Override
        public void paintOn(Surface surface) {
            surface.fill(outline, ink);
        }
    }

    /** Lettering with the left end of its baseline at {@code origin}. */
    record Label(Lettering lettering, PagePoint origin, Ink ink) implements Mark {

        public static Label centred(Lettering lettering, PagePoint centre, Ink ink) {
            return at(lettering, centre.x() - lettering.width() / 2, centre.y() - lettering.height() / 2, ink);
        }

        /** A label with this top left corner. */
        public static Label at(Lettering lettering, double left, double top, Ink ink) {
            return new Label(lettering, new PagePoint(left, top + lettering.ascent()), ink);
        }

        @Override
        public Box bounds() {
            return new Box(origin.x(), origin.y() - lettering.ascent(), lettering.width(), lettering.height());
        }

        @Override
        public Label moved(double dx, double dy) {
            return new Label(lettering, origin.plus(dx, dy), ink);
        }

        @Override
        public void paintOn(Surface surface) {
            surface.label(lettering, origin, ink);
        }
    }
}
