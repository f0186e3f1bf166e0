package org.loopwright.reduction.graph;

import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Wire;

/**
 * A branch of the flat graph, without the value of its gain.
 *
 * @param item the block or branch that gives the gain, or the wire if the gain is 1
 * @param output with {@code input}, the ports of the block between which the link runs
 * @param negative whether a summing junction subtracts the item's signal
 * @param trace the item, and the wires and take-off points that lead to and from it
 */
public record Link(int from, int to, Item item, int output, int input, boolean negative, Trace trace) {

    public boolean isWire() {
        return item instanceof Wire;
    }

    Link between(int newFrom, int newTo, boolean negated, Trace newTrace) {
        return new Link(newFrom, newTo, item, output, input, negative != negated, newTrace);
    }
}
