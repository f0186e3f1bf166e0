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

    Element withPosition(Optional<Point> newPosition);

    /** This element with its centre at the given point. */
    Element at(Point centre);

    @Override
    Element withId(String newId);

    @Override
    Element withName(String newName);
}
