package org.loopwright.io.foreign.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.io.foreign.file.ImportLimits;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.ForeignBlock;
import org.loopwright.io.foreign.sheet.ForeignSheet;
import org.loopwright.io.foreign.sheet.Terminal;
import org.loopwright.model.file.FileLimits;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Subsystem;

/** Makes the elements for each part, one for each channel, and has them wired once all exist. */
final class Assembler {
    private static final int CHANNEL_PITCH = 30;

    private final Netlist netlist;
    private final Widths widths;
    private final BlockMaker blocks;
    private final ChannelWiring wiring;
    private final OpenInputs openInputs;
    private final Map<ForeignSheet, Page> pages = new HashMap<>();
    private final List<Runnable> wires = new ArrayList<>();
    /** By rank, as the first output of a diagram is the one that analyses take unless told otherwise. */
    private final SortedMap<Integer, List<Runnable>> sinks = new TreeMap<>();

    Assembler(Netlist netlist, Widths widths, BlockMaker blocks) {
        this.netlist = netlist;
        this.widths = widths;
        this.blocks = blocks;
        wiring = new ChannelWiring(netlist, widths, this::pageOf);
        openInputs = new OpenInputs(netlist, blocks);
    }

    Diagram assemble() {
        Page top = new Page();
        fill(netlist.top(), top);
        wires.forEach(Runnable::run);
        sinks.values().forEach(rank -> rank.forEach(Runnable::run));
        return top.build();
    }

    private Page pageOf(ForeignBlock part) {
        return pages.get(netlist.sheetOf(part));
    }

    private void fill(ForeignSheet sheet, Page page) {
        pages.put(sheet, page);
        sheet.parts().stream().sorted(Comparator.comparing(Assembler::rank)).forEach(part -> add(part, page));
        sheet.captions().forEach(caption -> page.place(page.builder().note(caption.text()), caption.centre()));
    }

    private static int rank(ForeignBlock part) {
        if (part.behaviour() instanceof Behaviour.Inlet inlet) {
            return inlet.index();
        } else if (part.behaviour() instanceof Behaviour.Source source
                && source.constant().isPresent()) {
            return Integer.MAX_VALUE;
        }
        return part.behaviour() instanceof Behaviour.Outlet outlet ? outlet.index() : Integer.MAX_VALUE - 1;
    }

    private void add(ForeignBlock part, Page page) {
        Cancellation.check();
        Behaviour behaviour = part.behaviour();
        Optional<ForeignBlock> owner = netlist.owner(part);
        if (behaviour instanceof Behaviour.Inlet inlet && owner.isPresent()) {
            forChannels(
                    part,
                    widths.leaving(part.port(0)),
                    (index, name, centre) -> provide(
                            part.port(0),
                            index,
                            page.addInput(name, centre, port -> feed(owner.get().port(inlet.index()), index, port))));
        } else if (behaviour instanceof Behaviour.Outlet outlet && owner.isPresent()) {
            forChannels(
                    part,
                    widths.entering(part.port(0)),
                    (index, name, centre) -> wiring.provide(
                            new ChannelWiring.Channel(owner.get().port(outlet.index()), index),
                            page.addOutput(name, centre, port -> feed(part.port(0), index, port))));
        } else if (behaviour instanceof Behaviour.Inlet || behaviour instanceof Behaviour.Source) {
            addSource(part, page);
        } else if (behaviour instanceof Behaviour.Outlet || behaviour instanceof Behaviour.Sink) {
            addSink(part, page, behaviour instanceof Behaviour.Outlet ? 0 : owner.isEmpty() ? 1 : 2);
        } else if (behaviour instanceof Behaviour.Terminator && owner.isEmpty()) {
            addSink(part, page, 3);
        } else if (behaviour instanceof Behaviour.Gain gain) {
            forChannels(part, widths.leaving(part.port(0)), (index, name, centre) -> {
                Port port = page.place(
                        blocks.gain(
                                page,
                                part,
                                name,
                                gain.gains().get(index % gain.gains().size()),
                                gain.mark()),
                        centre);
                feed(part.port(0), index, port);
                provide(part.port(0), index, port);
            });
        } else if (behaviour instanceof Behaviour.Sum sum) {
            forChannels(
                    part,
                    widths.leaving(part.port(0)),
                    (index, name, centre) -> addJunction(
                            part,
                            sum,
                            index,
                            page.place(page.builder().junction().withName(name), centre)));
        } else if (behaviour instanceof Behaviour.Coupled || behaviour instanceof Behaviour.Opaque) {
            addBlock(part, page);
        } else if (behaviour instanceof Behaviour.Group group) {
            Subsystem symbol = page.builder()
                    .subsystem(part.name(), Document.empty(Diagram.Kind.BLOCKS).diagram());
            fill(
                    group.sheet(),
                    new Page(
                            page,
                            page.builder()
                                    .put(symbol.withFlipped(blocks.facesLeft(part))
                                            .at(part.frame().centre()))));
        }
    }

    /** Makes the element for one channel of a part. */
    private interface ChannelMaker {
        void make(int index, String name, Point centre);
    }

    private static void forChannels(ForeignBlock part, int count, ChannelMaker maker) {
        for (int i = 0; i < count; i++) {
            maker.make(
                    i,
                    part.name().isEmpty() ? "" : numbered(part.name(), i, count),
                    stacked(part.frame().centre(), i, count));
        }
    }

    private static String numbered(String name, int index, int count) {
        return count == 1 ? name : name + "_" + (index + 1);
    }

    private static Point stacked(Point centre, int index, int count) {
        return centre.translate(0, CHANNEL_PITCH * (2 * index + 1 - count) / 2);
    }

    private List<ChannelWiring.Channel> channels(ForeignBlock part, int ports, ToIntFunction<Terminal> width) {
        return IntStream.range(0, ports)
                .mapToObj(part::port)
                .flatMap(port -> IntStream.range(0, width.applyAsInt(port))
                        .mapToObj(index -> new ChannelWiring.Channel(port, index)))
                .toList();
    }

    private void addSource(ForeignBlock part, Page page) {
        List<ChannelWiring.Channel> outputs = channels(part, Math.max(1, part.outputs()), widths::leaving);
        for (int i = 0; i < outputs.size(); i++) {
            Port port = page.source(
                    numbered(part.title(), i, outputs.size()),
                    stacked(part.frame().centre(), i, outputs.size()));
            provide(outputs.get(i).terminal(), outputs.get(i).index(), port);
        }
    }

    private void addSink(ForeignBlock part, Page page, int rank) {
        List<ChannelWiring.Channel> inputs = channels(part, Math.max(1, part.inputs()), widths::entering);
        sinks.computeIfAbsent(rank, key -> new ArrayList<>()).add(() -> {
            boolean wired = false;
            for (int i = 0; i < inputs.size(); i++) {
                ChannelWiring.Channel input = inputs.get(i);
                String name = numbered(part.title(), i, inputs.size());
                int y = part.frame().facing().isHorizontal() && inputs.size() == part.inputs()
                        ? part.frame().port(i, inputs.size(), false).y()
                        : stacked(part.frame().centre(), i, inputs.size()).y();
                wired |= wiring.connect(
                        input,
                        () -> page.sink(name, new Point(part.frame().centre().x(), y)),
                        false);
            }
            if (!wired) {
                part.become(new Behaviour.Omitted("no signal reaches them"));
            }
        });
    }

    private void addJunction(ForeignBlock part, Behaviour.Sum sum, int index, Port port) {
        int count = sum.negative().size();
        List<ChannelWiring.Channel> inputs = count == 1
                ? channels(part, 1, widths::entering)
                : IntStream.range(0, count)
                        .mapToObj(i -> new ChannelWiring.Channel(part.port(i), index))
                        .toList();
        provide(part.port(0), index, port);
        wires.add(() -> {
            boolean wired = false;
            for (ChannelWiring.Channel input : inputs) {
                wired |= wiring.connect(
                        input, () -> port, sum.negative().get(input.terminal().index()));
            }
            if (!wired) {
                openInputs.feed(part, pageOf(part), port);
            }
        });
    }

    private void addBlock(ForeignBlock part, Page page) {
        List<ChannelWiring.Channel> inputs = part.behaviour() instanceof Behaviour.Coupled
                ? channels(part, 1, port -> Widths.needed(part))
                : channels(part, part.inputs(), widths::entering);
        List<ChannelWiring.Channel> outputs =
                channels(part, part.behaviour() instanceof Behaviour.Coupled ? 1 : part.outputs(), widths::leaving);
        ImportLimits.check(
                Math.max(inputs.size(), outputs.size()),
                FileLimits.PORTS,
                netlist.path(part) + " has too many channels");
        String id = page.place(
                        blocks.coupled(page, part, inputs.size(), outputs.size()),
                        part.frame().centre())
                .element();
        for (int i = 0; i < inputs.size(); i++) {
            feed(inputs.get(i).terminal(), inputs.get(i).index(), new Port(id, i));
        }
        for (int i = 0; i < outputs.size(); i++) {
            provide(outputs.get(i).terminal(), outputs.get(i).index(), new Port(id, i));
        }
    }

    private void provide(Terminal output, int index, Port port) {
        wiring.provide(new ChannelWiring.Channel(output, index), new Page.Signal(pageOf(output.part()), port));
    }

    private void feed(Terminal input, int index, Port port) {
        wires.add(() -> {
            if (!wiring.connect(new ChannelWiring.Channel(input, index), () -> port, false)) {
                openInputs.feed(input.part(), pageOf(input.part()), port);
            }
        });
    }
}
