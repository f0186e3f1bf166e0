package org.loopwright.io.foreign.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.ForeignBlock;
import org.loopwright.io.foreign.sheet.Line;
import org.loopwright.io.foreign.sheet.Terminal;

/** Finds the signals that are picked from buses by name. A bus is a vector here, and a member is a run of its channels. */
final class Buses {
    private final Netlist netlist;
    private final Map<Terminal, List<Terminal>> paths = new HashMap<>();

    /** Marks each block that names a member which the file does not show, as in a bus that comes from outside. */
    Buses(Netlist netlist) {
        this.netlist = netlist;
        while (markLost()) {
            paths.clear();
        }
    }

    private boolean markLost() {
        List<ForeignBlock> lost = netlist.parts().stream()
                .filter(part -> part.behaviour() instanceof Behaviour.Members members
                        && IntStream.range(0, members.names().size())
                                .anyMatch(i -> path(part.port(i)).isEmpty()))
                .toList();
        lost.forEach(part -> part.become(part.marked("the file does not tell which signals its bus holds")));
        return !lost.isEmpty();
    }

    /** The inputs by which the signal of a picking block's output joined the bus, the outermost first; empty if unknown. */
    List<Terminal> path(Terminal output) {
        if (!paths.containsKey(output)) {
            // Until it is found the path is unknown, which ends a search that runs in a circle.
            paths.put(output, List.of());
            List<Terminal> path = new ArrayList<>();
            Terminal bus = output.part().port(0);
            for (String name : nameAt(output).split("\\.", -1)) {
                Optional<Terminal> member = maker(bus).flatMap(maker -> member(maker, name));
                if (member.isEmpty()) {
                    return List.of();
                }
                bus = member.get();
                path.add(bus);
            }
            paths.put(output, path);
        }
        return paths.get(output);
    }

    /** The block that joined the bus at an input. Delays and holds on the way keep its members apart. */
    private Optional<ForeignBlock> maker(Terminal input) {
        Set<Terminal> seen = new HashSet<>();
        Optional<Terminal> origin = netlist.origin(input);
        while (origin.isPresent() && seen.add(origin.get())) {
            ForeignBlock part = origin.get().part();
            if (part.behaviour() instanceof Behaviour.Gain) {
                origin = netlist.origin(part.port(0));
            } else if (part.behaviour() instanceof Behaviour.Members) {
                origin = path(origin.get()).stream()
                        .reduce((outer, inner) -> inner)
                        .flatMap(netlist::origin);
            } else {
                return Optional.of(part).filter(maker -> maker.behaviour() instanceof Behaviour.Mux);
            }
        }
        return Optional.empty();
    }

    /** A signal with no name of its own is called signal1, signal2 and so on, by its place. */
    private Optional<Terminal> member(ForeignBlock maker, String name) {
        List<Terminal> inputs =
                IntStream.range(0, maker.inputs()).mapToObj(maker::port).toList();
        List<Terminal> named =
                inputs.stream().filter(input -> signalName(input).equals(name)).toList();
        return named.size() == 1
                ? Optional.of(named.get(0))
                : inputs.stream()
                        .filter(input -> name.equals("signal" + (input.index() + 1)))
                        .findFirst();
    }

    /** The nearest name upstream, across all that merely repeats the signal. */
    private String signalName(Terminal input) {
        Set<Line> seen = new HashSet<>();
        Optional<Line> line = netlist.feed(input);
        while (line.isPresent() && line.get().name().isEmpty() && seen.add(line.get())) {
            Terminal from = line.get().from();
            if (from.part().behaviour() instanceof Behaviour.Members) {
                return nameAt(from).substring(nameAt(from).lastIndexOf('.') + 1);
            }
            line = netlist.relayed(from).flatMap(netlist::feed);
        }
        return line.map(Line::name).orElse("");
    }

    private static String nameAt(Terminal output) {
        return output.part().behaviour() instanceof Behaviour.Members members
                        && output.index() < members.names().size()
                ? members.names().get(output.index())
                : ".";
    }
}
