package org.loopwright.model.snapshot;

import org.eclipse.jdt.annotation.Nullable;

/** One end of a connection: an element's id and the number of its input or output, counted from 0 at the top. */
public record Port(String element, int index) {

    /** The first port of an element; only blocks and subsystems can have more. */
    public static Port of(String element) {
        return new Port(element, 0);
    }

    // Written out, as linking a record's own costs a short command a tenth of its time.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Port port && index == port.index && element.equals(port.element);
    }

    @Override
    public int hashCode() {
        return 31 * element.hashCode() + index;
    }
}
