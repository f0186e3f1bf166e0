package org.loopwright.reduction.graph;

import org.loopwright.model.snapshot.Node;

/**
 * A node of the flat graph.
 *
 * @param index its place in the graph's list of signals
 * @param name the user's name or, where there is none, one such as {@code x1} that the document does not use
 * @param named whether the name is the user's
 * @param trace what to light up when a path passes through the node
 * @param lead what to light up as well when a path ends here: the wires on to the output or to the wire with the name
 */
public record Signal(int index, String name, boolean named, Node.Role role, Trace trace, Trace lead) {}
