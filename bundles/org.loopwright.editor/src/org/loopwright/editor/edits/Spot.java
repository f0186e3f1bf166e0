package org.loopwright.editor.edits;

import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Port;

/** What lies under the pointer, as far as gestures tell things apart. */
public sealed interface Spot {
    /** The id of the element or connection; empty for the page. */
    String id();

    /** The place on the page: on the port or the line if there is one, else under the pointer. */
    Point at();

    /** Empty page. */
    record Blank(Point at) implements Spot {
        @Override
        public String id() {
            return "";
        }
    }

    /** An element, away from its ports. */
    record Body(String id, Point at) implements Spot {}

    /** An input or an output port of an element. */
    record Pin(Port port, boolean output, Point at) implements Spot {
        @Override
        public String id() {
            return port.element();
        }
    }

    /** A wire or a branch, on the segment of its line with this index. */
    record Line(String id, int segment, Point at) implements Spot {}

    /** The end of a connection, where it can be pulled off its element. */
    record End(String id, boolean source, Point at) implements Spot {}

    /** The sign of a wire at a summing junction. */
    record Sign(String id, Point at) implements Spot {}

    /** The name of a wire or the gain of a branch. */
    record Caption(String id, Point at) implements Spot {}
}
