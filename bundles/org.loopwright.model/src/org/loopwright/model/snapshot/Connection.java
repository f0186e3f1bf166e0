package org.loopwright.model.snapshot;

/** A wire or a branch. Both ends lie in the diagram that holds the connection. */
public sealed interface Connection extends Item permits Wire, Branch {

    Port source();

    Port target();

    Connection withSource(Port newSource);

    Connection withTarget(Port newTarget);

    @Override
    Connection withId(String newId);

    @Override
    Connection withName(String newName);
}
