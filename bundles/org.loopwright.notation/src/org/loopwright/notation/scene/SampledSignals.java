package org.loopwright.notation.scene;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.system.Hold;
import org.loopwright.model.sampling.GainKinds;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Subsystem;

/**
 * Tells which signals of a sampled-data diagram change only at the sampling instants: those that come from samplers,
 * zero-order holds and blocks in z, through nothing but sums and plain gains. It reads only the gains' texts, and reads
 * them again only after an edit that changes a text or the wiring. The search is linear in the size of the page.
 */
public final class SampledSignals {
    static final SampledSignals NONE = new SampledSignals("", List.of(), Optional.empty());

    /** What a gain makes of its input. */
    private enum Effect {
        PASSES,
        SAMPLES,
        FLOWS
    }

    private record Reader(Scope scope, GainKinds kinds) {
        Effect effect(String text) {
            return InputException.unlessBadInput(() -> effect(scope.parse(text)))
                    .orElse(Effect.FLOWS);
        }

        private Effect effect(Expression gain) {
            boolean extrapolates = gain.nodes().stream()
                    .anyMatch(node -> node instanceof Expression.Call call
                            && call.function().equals(Hold.FIRST_ORDER.function()));
            if (extrapolates || kinds.isInS(gain)) {
                return Effect.FLOWS;
            }
            return kinds.of(gain).samples() ? Effect.SAMPLES : Effect.PASSES;
        }
    }

    private final String period;
    private final List<Object> source;
    /** Absent unless s and z meet, as there is nothing to tell apart otherwise. */
    private final Optional<Reader> reader;

    private final Map<String, Effect> effects = new HashMap<>();
    /** The inputs of subsystems that are fed with samples, for a page that is drawn on its own. */
    private final Set<String> sampledInputs = new HashSet<>();

    private SampledSignals(String period, List<Object> source, Optional<Reader> reader) {
        this.period = period;
        this.source = source;
        this.reader = reader;
    }

    /** Returns those of a document, which are these if it has only been rearranged. */
    SampledSignals next(Document document) {
        if (document.sampleTime().isBlank()) {
            return NONE;
        }
        List<Object> now =
                new ArrayList<>(List.of(document.sampleTime(), document.parameters(), document.definitions()));
        for (Diagram page : document.diagrams()) {
            page.items().forEach(item -> GainText.of(item).ifPresent(now::add));
            page.connections().forEach(each -> now.addAll(List.of(each.source(), each.target())));
        }
        if (now.equals(source)) {
            return this;
        }
        Scope scope = Scope.of(document);
        SampledSignals next = new SampledSignals(
                document.sampleTime(),
                now,
                Optional.of(new Reader(scope, new GainKinds(document, scope)))
                        .filter(each -> each.kinds().orderMatters()));
        Set<String> all = next.in(document.diagram());
        document.diagrams().stream()
                .flatMap(page -> page.elements(Input.class).stream())
                .map(Input::id)
                .filter(all::contains)
                .forEach(next.sampledInputs::add);
        return next;
    }

    /** The sample time as it is written; empty if there is none. */
    String period() {
        return period;
    }

    /** Returns the ids of the items that carry a sampled signal. A branch counts by the node that it leaves. */
    public synchronized Set<String> in(Diagram page) {
        if (reader.isEmpty()) {
            return Set.of();
        }
        Flow flow = new Flow();
        flow.add(page);
        for (Item element : page.elements()) {
            if (element instanceof Input || element instanceof Node node && node.role() == Node.Role.INPUT) {
                (sampledInputs.contains(element.id()) ? flow.samples : flow.flows).add(element.id());
            }
        }
        Set<String> sampled = flow.reach(flow.samples);
        sampled.removeAll(flow.reach(flow.flows));
        return sampled;
    }

    private Effect effect(Item item) {
        if (item instanceof Block block && block.isForeign()) {
            return Effect.FLOWS;
        }
        return GainText.of(item)
                .map(gain -> effects.computeIfAbsent(gain.formula(), reader.orElseThrow()::effect))
                .orElse(Effect.PASSES);
    }

    /** Which item hands its signal on to which, on a page and in its subsystems. */
    private final class Flow {
        final List<String> samples = new ArrayList<>();
        final List<String> flows = new ArrayList<>();
        private final Map<String, List<String>> onward = new HashMap<>();

        void add(Diagram page) {
            page.elements(Subsystem.class).forEach(subsystem -> add(subsystem.diagram()));
            page.elements(Block.class).forEach(block -> start(effect(block), block.id()));
            for (Connection connection : page.connections()) {
                String target = end(page, connection.target(), Input.class);
                link(end(page, connection.source(), Output.class), connection.id());
                start(effect(connection), target);
                if (effect(connection) == Effect.PASSES
                        && effect(page.element(connection.target().element())) == Effect.PASSES) {
                    link(connection.id(), target);
                }
            }
        }

        private void start(Effect effect, String id) {
            if (effect != Effect.PASSES) {
                (effect == Effect.SAMPLES ? samples : flows).add(id);
            }
        }

        private void link(String from, String to) {
            onward.computeIfAbsent(from, key -> new ArrayList<>()).add(to);
        }

        /** A port of a subsystem is the terminal inside it. */
        private String end(Diagram page, Port port, Class<? extends Element> terminal) {
            return page.element(port.element()) instanceof Subsystem subsystem
                    ? subsystem.diagram().elements(terminal).stream()
                            .skip(Math.max(0, port.index()))
                            .map(Item::id)
                            .findFirst()
                            .orElse(port.element())
                    : port.element();
        }

        Set<String> reach(List<String> starts) {
            Set<String> reached = new HashSet<>(starts);
            Deque<String> pending = new ArrayDeque<>(reached);
            while (!pending.isEmpty()) {
                onward.getOrDefault(pending.remove(), List.of()).stream()
                        .filter(reached::add)
                        .forEach(pending::add);
            }
            return reached;
        }
    }
}
