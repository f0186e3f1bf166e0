package org.loopwright.model.snapshot;

/** An element or a connection. Text that is not given is empty, never null. */
public sealed interface Item permits Element, Connection {

    /** Unique in the document, and the same for as long as the item exists. */
    String id();

    String name();

    Item withId(String newId);

    Item withName(String newName);
}
