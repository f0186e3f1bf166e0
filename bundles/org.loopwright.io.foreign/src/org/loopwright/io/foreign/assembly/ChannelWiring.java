package org.loopwright.io.foreign.assembly;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.loopwright.io.foreign.file.ForeignText;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.ForeignBlock;
import org.loopwright.io.foreign.sheet.Line;
import org.loopwright.io.foreign.sheet.Terminal;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Wire;

/**
 * Draws the scalar wire into each input channel. It follows the channel upstream through the blocks that only route
 * signals, which leave no element, and makes a take-off point at each fork on the way.
 */
final class ChannelWiring {
    /** One channel of an input or an output. */
    record Channel(Terminal terminal, int index) {}

    /** The lines from a signal or a fork to the next fork or input, last first. */
    private record Leg(List<Line> lines, Optional<Channel> fork) {}

    private final Netlist netlist;
    private final Widths widths;
    private final Function<ForeignBlock, Page> pages;
    private final Map<Channel, Page.Signal> signals = new HashMap<>();

    ChannelWiring(Netlist netlist, Widths widths, Function<ForeignBlock, Page> pages) {
        this.netlist = netlist;
        this.widths = widths;
        this.pages = pages;
    }

    /** Records the port that carries a channel of an output. */
    void provide(Channel output, Page.Signal signal) {
        signals.put(output, signal);
    }

    /** Wires a channel to a port, which is asked for only if a signal arrives. Returns whether one does. */
    boolean connect(Channel input, Supplier<Port> target, boolean negative) {
        Deque<Leg> legs = new ArrayDeque<>(List.of(new Leg(new ArrayList<>(), Optional.empty())));
        Set<Channel> seen = new HashSet<>();
        Optional<Channel> next = Optional.of(input);
        while (next.isPresent()
                && seen.add(next.get())
                && netlist.feed(next.get().terminal()).isPresent()) {
            Line line = netlist.feed(next.get().terminal()).orElseThrow();
            // A scalar feeds every channel.
            Channel output = new Channel(
                    line.from(),
                    widths.leaving(line.from()) == 1 ? 0 : next.get().index());
            legs.getFirst().lines().add(line);
            if (signals.containsKey(output)) {
                draw(signals.get(output), legs, input, target.get(), negative);
                return true;
            }
            // The channels of a vector would all branch on one spot, so each branches at its source.
            if (line.from().part().behaviour() instanceof Behaviour.Fork && widths.leaving(line.from()) == 1) {
                legs.push(new Leg(new ArrayList<>(), Optional.of(output)));
            }
            next = upstream(output);
        }
        return false;
    }

    private Optional<Channel> upstream(Channel output) {
        ForeignBlock part = output.terminal().part();
        int index = output.index();
        if (part.behaviour() instanceof Behaviour.Mux) {
            int input = 0;
            while (input < part.inputs() && index >= widths.entering(part.port(input))) {
                index -= widths.entering(part.port(input++));
            }
            return Optional.of(new Channel(part.port(input), index));
        } else if (part.behaviour() instanceof Behaviour.Demux demux) {
            int before = widths.shares(part, demux).stream()
                    .limit(output.terminal().index())
                    .mapToInt(Integer::intValue)
                    .sum();
            return Optional.of(new Channel(part.port(0), before + index))
                    .filter(channel -> channel.index() < widths.entering(part.port(0)));
        } else if (part.behaviour() instanceof Behaviour.Members) {
            return Optional.of(new Channel(part.port(0), widths.offsetInBus(output.terminal()) + index));
        } else if (part.behaviour() instanceof Behaviour.Select select) {
            return select.channels().stream()
                    .skip(index)
                    .findFirst()
                    .map(channel -> new Channel(part.port(0), channel));
        }
        return netlist.relayed(output.terminal()).map(input -> new Channel(input, output.index()));
    }

    private void draw(Page.Signal start, Deque<Leg> legs, Channel input, Port target, boolean negative) {
        Page.Signal signal = start;
        for (Leg leg : legs) {
            ForeignBlock end = leg.fork().orElse(input).terminal().part();
            Page page = pages.apply(end);
            Port port = target;
            if (leg.fork().isPresent()) {

                port = page.place(page.builder().takeOff(), end.frame().centre());
                provide(leg.fork().get(), new Page.Signal(page, port));
            }
            Optional<ForeignBlock> from = leg.lines().stream()
                    .map(line -> line.from().part())
                    .filter(part -> part.behaviour() instanceof Behaviour.From)
                    .findFirst();
            String tag = from.map(part -> ForeignText.oneLine(((Behaviour.From) part.behaviour()).tag()))
                    .orElse("");
            Wire wire = page.builder()
                    .wire(page.fetch(signal, tag, from.orElse(end).frame().centre()), port);
            List<Line> scalar = leg.lines().stream()
                    .filter(line -> widths.leaving(line.from()) == 1)
                    .toList();
            page.builder()
                    .put(wire.withNegative(negative && leg.fork().isEmpty())
                            .withName(scalar.stream()
                                    .map(Line::name)
                                    .filter(name -> !name.isEmpty())
                                    .findFirst()
                                    .orElse(signal.page() == page ? tag : ""))
                            .withRoute(
                                    leg.lines().size() == 1 && scalar.size() == 1
                                            ? scalar.get(0).corners()
                                            : List.of()));
            signal = new Page.Signal(page, port);
        }
    }
}
