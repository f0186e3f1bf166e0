package org.loopwright.model.snapshot;

import java.util.Optional;

/** Something that has a place on the page, in a block diagram or a signal-flow graph. */
public sealed interface Element extends Item permits Block, Junction, TakeOff, Input, Output, Subsystem, Note, Node {

    /** The centre; absent until the element has been laid out. */
    Optional<Point> position();

    /** The number of input ports. */
    int inputs();

    /** The number of output ports. */
    int outputs();

    /** Whether the signal runs through it from right to left. Only blocks and subsystems face one way. */
    default boolean flipped() {
        return false;
    }

    /** This element facing left or right; the same one if it has no direction. */
    default Element withFlipped(boolean left) {
        return this;
    }

    Element withPosition(Optional<Point> newPosition);

    /** This element with its centre at the given point. */
    Element at(Point centre);

    @Override
    Element withId(String newId);

    @Override
    Element withName(String newName);
}
