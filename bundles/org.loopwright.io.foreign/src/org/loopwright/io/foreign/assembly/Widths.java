package org.loopwright.io.foreign.assembly;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.io.foreign.file.ImportLimits;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.ForeignBlock;
import org.loopwright.io.foreign.sheet.Terminal;
import org.loopwright.model.file.FileLimits;
import org.loopwright.model.scope.Channels;

/**
 * How many channels each signal has, which files do not store. Widths start at 1 and only grow: first downstream, from
 * what each block makes of its inputs, and then upstream, where a block needs more than a source of unknown width gives.
 */
final class Widths {
    private final Netlist netlist;
    private final Buses buses;
    private final Map<Terminal, Integer> widths = new HashMap<>();
    private final Set<ForeignBlock> pending = new LinkedHashSet<>();

    Widths(Netlist netlist) {
        this.netlist = netlist;
        buses = new Buses(netlist);
        pending.addAll(netlist.parts());
        settle();
        for (ForeignBlock part : netlist.parts()) {
            if (needed(part) > entering(part.port(0))) {
                widen(part.port(0), needed(part));
                settle();
            }
        }
        ImportLimits.check(
                netlist.parts().stream().mapToLong(this::widestPort).sum(),
                ImportLimits.BLOCKS,
                "The file has too many blocks, with each channel counted");
    }

    int leaving(Terminal output) {
        return widths.getOrDefault(output, 1);
    }

    int entering(Terminal input) {
        return netlist.feed(input).map(line -> leaving(line.from())).orElse(1);
    }

    /** The channels of all inputs together. */
    int allEntering(ForeignBlock part) {
        return IntStream.range(0, part.inputs())
                .map(i -> entering(part.port(i)))
                .sum();
    }

    /** How many channels of its bus come before those of a picking block's output. */
    int offsetInBus(Terminal output) {
        return buses.path(output).stream()
                .flatMap(member -> IntStream.range(0, member.index()).mapToObj(member.part()::port))
                .mapToInt(this::entering)
                .sum();
    }

    private int widestPort(ForeignBlock part) {
        return part.behaviour() instanceof Behaviour.Sink || part.behaviour() instanceof Behaviour.Terminator
                ? allEntering(part)
                : leaving(part.port(0));
    }

    /** The least width that a part needs at its first input. */
    static int needed(ForeignBlock part) {
        Behaviour behaviour = part.behaviour();
        if (behaviour instanceof Behaviour.Coupled coupled) {
            return Channels.inputs(coupled.system());
        } else if (behaviour instanceof Behaviour.Demux demux) {
            return demux.sizes().stream().mapToInt(size -> Math.max(1, size)).sum();
        } else if (behaviour instanceof Behaviour.Select select) {
            return Math.max(
                    select.width(),
                    select.channels().stream()
                            .mapToInt(channel -> channel + 1)
                            .max()
                            .orElse(0));
        }
        return 0;
    }

    /** The sizes of the outputs of a Demux. Where the channels do not share out evenly, the first outputs get more. */
    List<Integer> shares(ForeignBlock part, Behaviour.Demux demux) {
        int open = (int) demux.sizes().stream().filter(size -> size < 1).count();
        int rest = Math.max(0, entering(part.port(0)) - needed(part)) + open;
        List<Integer> shares = new ArrayList<>();
        for (int size : demux.sizes()) {
            int share = size < 1 ? (rest + open - 1) / open-- : size;
            rest -= size < 1 ? share : 0;
            shares.add(share);
        }
        return shares;
    }

    private void settle() {
        while (!pending.isEmpty()) {
            Cancellation.check();
            ForeignBlock part = pending.iterator().next();
            pending.remove(part);
            List<Integer> made = made(part);
            for (int i = 0; i < Math.max(1, part.outputs()); i++) {
                Terminal output = part.port(i);
                grow(output, netlist.relayed(output).map(this::entering).orElse(i < made.size() ? made.get(i) : 1));
            }
        }
    }

    private List<Integer> made(ForeignBlock part) {
        Behaviour behaviour = part.behaviour();
        if (behaviour instanceof Behaviour.Demux demux) {
            return shares(part, demux);
        } else if (behaviour instanceof Behaviour.Members members) {
            return IntStream.range(0, members.names().size())
                    .mapToObj(i -> buses.path(part.port(i)))
                    .map(path -> entering(path.get(path.size() - 1)))
                    .toList();
        }
        int width = 1;
        if (behaviour instanceof Behaviour.Source source) {
            width = source.width();
        } else if (behaviour instanceof Behaviour.Inlet inlet) {
            width = inlet.width();
        } else if (behaviour instanceof Behaviour.Gain gain) {
            width = Math.max(gain.gains().size(), entering(part.port(0)));
        } else if (behaviour instanceof Behaviour.Sum sum && sum.negative().size() > 1) {
            width = IntStream.range(0, part.inputs())
                    .map(i -> entering(part.port(i)))
                    .max()
                    .orElse(1);
        } else if (behaviour instanceof Behaviour.Coupled coupled) {
            width = Channels.outputs(coupled.system());
        } else if (behaviour instanceof Behaviour.Mux) {
            width = allEntering(part);
        } else if (behaviour instanceof Behaviour.Select select) {
            width = select.channels().size();
        }
        return List.of(width);
    }

    private void grow(Terminal output, int width) {
        if (width > leaving(output)) {
            ImportLimits.check(
                    width,
                    FileLimits.PORTS,
                    "The signal from " + netlist.path(output.part()) + " has too many channels");
            widths.put(output, width);
            pending.addAll(netlist.readers(output.part()));
        }
    }

    /** Gives the width to the sources of unknown width upstream. A Mux passes what it lacks to the first that it has. */
    private void widen(Terminal start, int width) {
        Set<Terminal> seen = new HashSet<>();
        Deque<Terminal> inputs = new ArrayDeque<>(List.of(start));
        while (!inputs.isEmpty()) {
            netlist.origin(inputs.pop()).filter(seen::add).ifPresent(output -> {
                ForeignBlock part = output.part();
                List<Terminal> before =
                        IntStream.range(0, part.inputs()).mapToObj(part::port).toList();
                if (isOpen(part)) {
                    grow(output, width);
                } else if (part.behaviour() instanceof Behaviour.Gain || part.behaviour() instanceof Behaviour.Sum) {
                    inputs.addAll(before);
                } else if (part.behaviour() instanceof Behaviour.Mux) {
                    before.stream()
                            .flatMap(input -> netlist.origin(input).stream())
                            .filter(origin -> isOpen(origin.part()))
                            .findFirst()
                            .ifPresent(origin -> grow(origin, leaving(origin) + width - leaving(output)));
                }
            });
        }
    }

    private static boolean isOpen(ForeignBlock part) {
        Behaviour behaviour = part.behaviour();
        return behaviour instanceof Behaviour.Opaque
                || behaviour instanceof Behaviour.Source source && source.width() < 1
                || behaviour instanceof Behaviour.Inlet inlet && inlet.width() < 1;
    }
}
