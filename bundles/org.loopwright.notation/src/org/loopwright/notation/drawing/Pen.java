package org.loopwright.notation.drawing;

import java.util.List;

/**
 * How a line is drawn. Every surface draws flat ends and mitred corners, with a mitre limit of {@link #MITRE_LIMIT}.
 *
 * @param dashes the lengths of dash and gap in turn, in pixels; empty for a solid line
 */
public record Pen(Ink ink, double width, List<Double> dashes) {

    public static final float MITRE_LIMIT = 2;

    public Pen {
        dashes = List.copyOf(dashes);
    }

    public static Pen solid(Ink ink, double width) {
        return new Pen(ink, width, List.of());
    }

    public static Pen dashed(Ink ink, double width) {
        return new Pen(ink, width, List.of(5.0, 3.0));
    }

    /** The dashes in the form that graphics libraries take. */
    public float[] dashArray() {
        float[] array = new float[dashes.size()];
        for (int i = 0; i < array.length; i++) {
            array[i] = dashes.get(i).floatValue();
        }
        return array;
    }
}
