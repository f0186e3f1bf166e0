package org.loopwright.io.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.loopwright.algebra.Expression;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Item;

/**
 * Draws equations as a block diagram: a junction for each sum, a block for each gain, and a take-off point for each
 * signal that is used more than once. Takes time linear in the equations.
 */
final class BlockDiagramMaker {
    /** A place where a signal is needed. */
    private record Use(Element target, boolean negative) {}

    private final EquationSystem system;
    private final Map<String, String> places;
    private final DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
    private final Map<String, Element> sources = new LinkedHashMap<>();
    private final Map<String, List<Use>> uses = new HashMap<>();
    private final Map<String, String> aliases = new HashMap<>();
    private String line = "";

    private BlockDiagramMaker(EquationSystem system, Map<String, String> places) {
        this.system = system;
        this.places = places;
    }

    /** @param places receives the line that each element comes from, by id */
    static Diagram draw(EquationSystem system, Map<String, String> places) {
        return new BlockDiagramMaker(system, places).draw();
    }

    private Diagram draw() {
        system.inputs().forEach(name -> sources.put(name, builder.input(name)));
        system.flows().forEach((name, flow) -> {
            // An output that only renames a signal needs no element of its own.
            if (flow instanceof Flow.Signal signal
                    && system.outputs().contains(name)
                    && !system.inputs().contains(name)
                    && !(system.flows().get(signal.name()) instanceof Flow.Signal)) {
                aliases.put(name, signal.name());
            }
        });
        system.flows().forEach(this::define);
        system.outputs()
                .forEach(name -> feed(
                        new Flow.Signal(name),
                        builder.output(system.inputs().contains(name) ? name + "_out" : name),
                        false));
        sources.forEach(this::distribute);
        return builder.build();
    }

    private void define(String name, Flow flow) {
        line = system.lineOf(name);
        if (system.inputs().contains(name)) {
            Element junction =
                    junctionOf(flow instanceof Flow.Sum sum ? sum.addends() : List.of(new Flow.Addend(false, flow)));
            builder.wire(sources.get(name), junction);
            sources.put(name, junction);
        } else if (!aliases.containsKey(name)) {
            sources.put(name, elementOf(flow));
        }
    }

    /** Returns the element whose output is the flow. */
    private Element elementOf(Flow flow) {
        if (flow instanceof Flow.Chain chain) {
            // Making the source first lists the elements in the order in which the signal meets them.
            Element last = chain.source() instanceof Flow.Signal ? null : elementOf(chain.source());
            for (Flow.Gain gain : chain.gains()) {
                Block block = blockOf(gain);
                if (last == null) {
                    feed(chain.source(), block, false);
                } else {
                    builder.wire(last, block);
                }
                last = block;
            }
            return Objects.requireNonNull(last);
        }
        return junctionOf(flow instanceof Flow.Sum sum ? sum.addends() : List.of(new Flow.Addend(false, flow)));
    }

    private Element junctionOf(List<Flow.Addend> addends) {
        Element junction = placed(builder.junction());
        addends.forEach(addend -> feed(addend.flow(), junction, addend.negative()));
        return junction;
    }

    private Block blockOf(Flow.Gain gain) {
        if (gain.value() instanceof Expression.Symbol symbol && !Scope.isReserved(symbol.name())) {
            return placed(builder.block(symbol.name(), system.expressionOf(symbol.name())));
        }
        return placed(builder.block("", gain.text()));
    }

    private void feed(Flow flow, Element target, boolean negative) {
        if (flow instanceof Flow.Signal signal) {
            String name = aliases.getOrDefault(signal.name(), signal.name());
            uses.computeIfAbsent(name, key -> new ArrayList<>()).add(new Use(target, negative));
        } else {
            builder.put(builder.wire(elementOf(flow), target).withNegative(negative));
        }
    }

    private void distribute(String name, Element source) {
        line = system.lineOf(name);
        List<Use> needs = uses.getOrDefault(name, List.of());
        // Inputs and outputs show their own names.
        String label = system.inputs().contains(name) || system.outputs().contains(name) ? "" : name;
        if (needs.size() == 1) {
            placed(builder.put(builder.wire(source, needs.get(0).target())
                    .withNegative(needs.get(0).negative())
                    .withName(label)));
        } else if (!needs.isEmpty() || !label.isEmpty()) {
            Element takeOff = placed(builder.takeOff());
            placed(builder.put(builder.wire(source, takeOff).withName(label)));
            needs.forEach(use -> builder.put(builder.wire(takeOff, use.target()).withNegative(use.negative())));
        }
    }

    private <T extends Item> T placed(T item) {
        if (!line.isEmpty()) {
            places.put(item.id(), line);
        }
        return item;
    }
}
