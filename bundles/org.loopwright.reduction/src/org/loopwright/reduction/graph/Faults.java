package org.loopwright.reduction.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.validation.ModelException;
import org.loopwright.model.validation.Problem;

/**
 * Follows errors downstream. A block just dropped on the page must not blank the result, so what they reach is removed;
 * but if that is a wired output, or every output, there is no result to give.
 */
final class Faults {

    private final Draft draft;
    private final List<Problem> faults;

    Faults(Draft draft, List<Problem> faults) {
        this.draft = draft;
        this.faults = faults;
    }

    /** Returns the names of the signals that went, each with its reasons. */
    Map<String, List<Problem>> removeAffected() {
        if (faults.isEmpty()) {
            return Map.of();
        }
        Map<Integer, Problem> affected = spread();
        Set<Integer> wired = draft.links.stream().map(Link::to).collect(Collectors.toSet());
        List<Integer> outputs = IntStream.range(0, draft.spots.size())
                .filter(i -> draft.spots.get(i).role == Node.Role.OUTPUT)
                .boxed()
                .toList();
        if (affected.keySet().containsAll(outputs)
                || outputs.stream().anyMatch(i -> affected.containsKey(i) && wired.contains(i))) {
            throw new ModelException(faults);
        }
        Map<String, List<Problem>> broken = new HashMap<>();
        affected.forEach((index, cause) -> {
            draft.spots.get(index).removed = true;
            broken.put(draft.spots.get(index).name, List.of(cause));
        });
        for (Link link : draft.links) {
            if (affected.containsKey(link.to())
                    && draft.wireNames.containsKey(link.item().id())) {
                broken.put(draft.wireNames.get(link.item().id()), List.of(affected.get(link.to())));
            }
        }
        draft.links.removeIf(link -> affected.containsKey(link.to()));
        broken.remove("");
        return broken;
    }

    /** The spots that an error reaches, each with one such error. */
    private Map<Integer, Problem> spread() {
        List<List<Integer>> outgoing = draft.linksBy(Link::from);
        Map<Integer, Problem> affected = new HashMap<>();
        for (Problem fault : faults) {
            Deque<Integer> pending = new ArrayDeque<>();
            fault.ids().forEach(id -> pending.addAll(draft.spotsOfItem.getOrDefault(id, List.of())));
            while (!pending.isEmpty()) {
                int spot = pending.pop();
                if (!affected.containsKey(spot)) {
                    affected.put(spot, fault);
                    outgoing.get(spot)
                            .forEach(link -> pending.push(draft.links.get(link).to()));
                }
            }
        }
        return affected;
    }
}
