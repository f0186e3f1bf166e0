package org.loopwright.reduction.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Node;

/** The graph under construction: at first a spot for each port and a link for each wire, block and branch. */
final class Draft {

    /** What a spot is in the drawing. */
    enum Kind {
        /** An input or a node of a graph. */
        FIXED,
        JUNCTION,
        BLOCK_OUTPUT,
        TAKE_OFF,
        OUTPUT,
        /** A block's input or a subsystem's port. */
        PORT
    }

    /** A future signal. */
    static final class Spot {
        final Kind kind;
        final Trace trace;
        String name = "";
        Node.Role role = Node.Role.MIXED;
        Trace lead = Trace.NONE;
        boolean removed;

        Spot(Kind kind, Trace trace) {
            this.kind = kind;
            this.trace = trace;
        }

        /** Whether it only hands on the signal of the one wire that enters it. */
        boolean passesOn() {
            return kind == Kind.TAKE_OFF || kind == Kind.OUTPUT || kind == Kind.PORT;
        }
    }

    final List<Spot> spots = new ArrayList<>();
    final List<Link> links = new ArrayList<>();

    /** The spots whose signal is unknown if the item of this id is faulty. */
    final Map<String, List<Integer>> spotsOfItem = new HashMap<>();

    /** The signal names of wires, by the id of the wire. */
    final Map<String, String> wireNames = new HashMap<>();

    int add(Kind kind, Trace trace) {
        spots.add(new Spot(kind, trace));
        return spots.size() - 1;
    }

    void dependsOn(int spot, Item item) {
        spotsOfItem.computeIfAbsent(item.id(), id -> new ArrayList<>(1)).add(spot);
    }

    /** For each spot, the indexes of the links that have it at the given end. */
    List<List<Integer>> linksBy(ToIntFunction<Link> end) {
        List<List<Integer>> lists = new ArrayList<>();
        spots.forEach(spot -> lists.add(new ArrayList<>(1)));
        for (int i = 0; i < links.size(); i++) {
            lists.get(end.applyAsInt(links.get(i))).add(i);
        }
        return lists;
    }
}
