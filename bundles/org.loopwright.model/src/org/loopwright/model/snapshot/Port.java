package org.loopwright.model.snapshot;

/** One end of a connection: an element's id and the number of its input or output, counted from 0 at the top. */
public record Port(String element, int index) {

    /** The first port of an element; only blocks and subsystems can have more. */
    public static Port of(String element) {
        return new Port(element, 0);
    }
}
