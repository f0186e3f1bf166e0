package org.loopwright.reduction.graph;

/** How many nodes the graph of a block diagram keeps. All three have the same paths, loops and determinant. */
public enum Detail {
    /** As in a textbook: nodes for named signals, for sums, and between blocks in series. */
    COMPACT,
    /** Also a node for each summing junction, take-off point and output. */
    JUNCTIONS,
    /** A node for each port, and a link for each wire. Each name stands where it does in the compact graph. */
    WIRES
}
