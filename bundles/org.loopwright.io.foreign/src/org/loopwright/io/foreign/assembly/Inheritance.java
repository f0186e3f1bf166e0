package org.loopwright.io.foreign.assembly;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.ForeignBlock;

/** Follows the timing of signals downstream, through the blocks that have none of their own. */
final class Inheritance {
    private final Netlist netlist;
    private final Map<ForeignBlock, List<ForeignBlock>> readers = new HashMap<>();

    Inheritance(Netlist netlist) {
        this.netlist = netlist;
        for (ForeignBlock part : netlist.parts()) {
            for (int i = 0; i < part.inputs() && !(part.behaviour() instanceof Behaviour.Group); i++) {
                netlist.origin(part.port(i))
                        .ifPresent(origin -> readers.computeIfAbsent(origin.part(), key -> new ArrayList<>())
                                .add(part));
            }
        }
    }

    /** Returns the blocks that the signals of some sources enter, each time passing only blocks of a kind. */
    Set<ForeignBlock> reached(Predicate<ForeignBlock> source, Predicate<ForeignBlock> passes) {
        Set<ForeignBlock> reached = new HashSet<>();
        Deque<ForeignBlock> pending =
                new ArrayDeque<>(netlist.parts().stream().filter(source).toList());
        while (!pending.isEmpty()) {
            for (ForeignBlock reader : readers.getOrDefault(pending.remove(), List.of())) {
                if (reached.add(reader) && passes.test(reader)) {
                    pending.add(reader);
                }
            }
        }
        return reached;
    }

    boolean isRead(ForeignBlock part) {
        return readers.containsKey(part);
    }
}
