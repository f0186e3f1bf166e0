package org.loopwright.reduction.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.loopwright.model.snapshot.Node;
import org.loopwright.reduction.graph.Draft.Kind;
import org.loopwright.reduction.graph.Draft.Spot;

/**
 * Moves the name of a wire or an output to the spot where its signal arises. A second name for the same signal gets a
 * spot of its own, so that every name is one node.
 */
final class Naming {

    /** Where a spot's signal arises, and the way from there. */
    private record Origin(int spot, Trace way) {}

    private final Draft draft;
    private final List<List<Integer>> incoming;
    private final Map<Integer, Origin> origins = new HashMap<>();

    Naming(Draft draft) {
        this.draft = draft;
        incoming = draft.linksBy(Link::to);
    }

    void placeNames(Detail detail) {
        Set<String> placed = draft.spots.stream().map(spot -> spot.name).collect(Collectors.toSet());
        List<Integer> secondNames = new ArrayList<>();
        if (detail != Detail.JUNCTIONS) {
            nameOriginsAfterOutputs();
        }
        for (int i = 0; i < draft.links.size(); i++) {
            Link link = draft.links.get(i);
            String name = draft.wireNames.getOrDefault(link.item().id(), "");
            if (!name.isEmpty() && placed.add(name) && !claim(origin(link.from()), name, link.trace())) {
                secondNames.add(i);
            }
        }
        secondNames.forEach(this::split);
    }

    /** An output names the origin unless the wire out of the origin bears another name. */
    private void nameOriginsAfterOutputs() {
        Map<Integer, String> firstWireNames = new HashMap<>();
        for (Link link : draft.links) {
            if (draft.wireNames.containsKey(link.item().id())) {
                firstWireNames.put(link.from(), draft.wireNames.get(link.item().id()));
            }
        }
        for (int i = 0; i < draft.spots.size(); i++) {
            Spot output = draft.spots.get(i);
            if (output.kind == Kind.OUTPUT && !output.removed) {
                Origin origin = origin(i);
                if (firstWireNames.getOrDefault(origin.spot(), output.name).equals(output.name)
                        && claim(origin, output.name, Trace.NONE)) {
                    draft.spots.get(origin.spot()).role = Node.Role.OUTPUT;
                    output.name = "";
                    output.role = Node.Role.MIXED;
                }
            }
        }
    }

    private boolean claim(Origin origin, String name, Trace last) {
        Spot spot = draft.spots.get(origin.spot());
        if (!spot.name.isEmpty()) {
            return false;
        }
        spot.name = name;
        spot.lead = origin.way().then(last);
        return true;
    }

    private void split(int linkIndex) {
        Link link = draft.links.get(linkIndex);
        int middle = draft.add(Kind.PORT, Trace.NONE);
        draft.spots.get(middle).name = draft.wireNames.get(link.item().id());
        draft.links.set(linkIndex, link.between(middle, link.to(), false, link.trace()));
        // The first half goes by no id, so that a wire is still exactly one link.
        draft.links.add(new Link(link.from(), middle, link.item().withId(""), 0, 0, false, link.trace()));
    }

    private Origin origin(int start) {
        Deque<Integer> way = new ArrayDeque<>();
        Set<Integer> seen = new HashSet<>();
        int spot = start;
        while (!origins.containsKey(spot)
                && seen.add(spot)
                && draft.spots.get(spot).passesOn()
                && incoming.get(spot).size() == 1) {
            way.push(spot);
            spot = entering(spot).from();
        }
        Origin origin = origins.getOrDefault(spot, new Origin(spot, Trace.NONE));
        for (int passed : way) {
            origin = new Origin(
                    origin.spot(), origin.way().then(entering(passed).trace()).then(draft.spots.get(passed).trace));
            origins.put(passed, origin);
        }
        return origin;
    }

    private Link entering(int spot) {
        return draft.links.get(incoming.get(spot).get(0));
    }
}
