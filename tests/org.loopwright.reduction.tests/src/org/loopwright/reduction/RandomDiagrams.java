package org.loopwright.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;

/** Seeded random diagrams with inputs R (and D) and outputs Y (and W). Bare wires make loops of gain 1 fairly common. */
public final class RandomDiagrams {

    private final Random random;
    private int gains;

    public RandomDiagrams(long seed) {
        random = new Random(seed * 7919 + 13);
        random.nextInt();
    }

    /** With parallel branches, self-loops, and branches into the input and out of the output. */
    public Document graph() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.GRAPH);
        List<Node> nodes = new ArrayList<>(List.of(builder.node("R", Node.Role.INPUT)));
        int size = 2 + random.nextInt(5);
        for (int i = 1; i < size; i++) {
            nodes.add(i == size - 1 ? builder.node("Y", Node.Role.OUTPUT) : builder.node("v" + i, Node.Role.MIXED));
            builder.branch(nodes.get(random.nextInt(4) == 0 ? random.nextInt(i) : i - 1), nodes.get(i), gain());
        }
        for (int extra = random.nextInt(7); extra > 0; extra--) {
            builder.branch(pick(nodes), pick(nodes), gain());
        }
        return new Document(builder.build());
    }

    /** A chain of blocks, to which side paths are added between any two wires. */
    public Document blocks() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Element last = builder.input("R");
        for (int i = 1 + random.nextInt(4); i > 0; i--) {
            last = block(builder, last);
        }
        builder.wire(last, builder.output("Y"));
        for (int i = random.nextInt(6); i > 0; i--) {
            Element start = somewhere(builder, TakeOff.class, builder::takeOff);
            Element end = somewhere(builder, Junction.class, builder::junction);
            builder.put(builder.wire(random.nextInt(4) == 0 ? start : block(builder, start), end)
                    .withNegative(random.nextBoolean()));
        }
        if (random.nextInt(5) == 0) {
            Element end = somewhere(builder, Junction.class, builder::junction);
            builder.put(builder.wire(builder.input("D"), end).withNegative(random.nextBoolean()));
        }
        if (random.nextInt(5) == 0) {
            builder.wire(somewhere(builder, TakeOff.class, builder::takeOff), builder.output("W"));
        }
        for (Wire wire : builder.build().connections(Wire.class)) {
            builder.put(wire.withName(random.nextInt(3) == 0 ? "v_" + wire.id() : ""));
        }
        return new Document(builder.build());
    }

    private Element block(DiagramBuilder builder, Element source) {
        Block block = random.nextInt(3) == 0 ? builder.block("B" + ++gains, gain()) : builder.block("", gain());
        builder.wire(source, block);
        return block;
    }

    private Element somewhere(DiagramBuilder builder, Class<? extends Element> type, Supplier<Element> fresh) {
        Diagram diagram = builder.build();
        if (random.nextInt(4) == 0 && !diagram.elements(type).isEmpty()) {
            return pick(diagram.elements(type));
        }
        Wire wire = pick(diagram.connections(Wire.class));
        Element element = fresh.get();
        builder.wire(wire.source(), Port.of(element.id()));
        builder.put(wire.withSource(Port.of(element.id())));
        return element;
    }

    private String gain() {
        String symbol = "g" + ++gains;
        return pick(List.of(
                symbol, symbol, symbol, symbol, "-" + symbol, "1", "-2", "1/s", "K", "a-1", "3/(s+" + gains + ")"));
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
