package org.loopwright.reduction.rules;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.loopwright.algebra.InputException;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;

/** Finds the inputs of a page that pass a block in s before any sampler, and so have no pulse transfer function. */
final class UnsampledInputs {
    private UnsampledInputs() {}

    /** Refuses an edit that makes one more. Dividing by G, or subtracting the input, and then undoing that keeps the signal but hides that it does. */
    static void requireNoMore(WorkingPage before, WorkingPage after) {
        for (Input input : before.elements(Input.class)) {
            if (passesBlockInS(after, input) && !passesBlockInS(before, input)) {
                throw new InputException(input.name() + " would pass a block in s before it is sampled, and the diagram"
                        + " would no longer show that it has a pulse transfer function.");
            }
        }
    }

    private static boolean passesBlockInS(WorkingPage page, Input input) {
        Set<String> seen = new HashSet<>();
        Deque<Element> pending = new ArrayDeque<>(List.of(input));
        while (!pending.isEmpty()) {
            Element element = pending.remove();
            SampledRole role =
                    element instanceof Block ? page.gain(element.id()).role() : SampledRole.PLAIN;
            if (role == SampledRole.CONTINUOUS) {
                return true;
            }
            if (role == SampledRole.PLAIN && seen.add(element.id())) {
                page.outgoing(element.id()).forEach(wire -> pending.add(page.targetOf(wire)));
            }
        }
        return false;
    }
}
