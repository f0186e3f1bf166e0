package org.loopwright.io.transfer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Item;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Link;
import org.loopwright.reduction.graph.Signal;

/** The links of a diagram's script, with no more signals than the names, the sums and the blocks need. */
final class LinkTable {
    /** Where a signal was merged to. */
    private record Merge(int into, boolean negated) {}

    private final NamedValues names;
    private final FlowGraph graph;
    private final Set<Integer> kept = new HashSet<>();
    private List<ScriptLink> links = new ArrayList<>();
    private final GainLinks gains;
    private int signals;
    private int unnamedBlocks;
    private final boolean broken;

    /**
     * @param wires the graph that has an edge for each wire
     * @param cut the ids of the connections at which the loop is broken, all out of one signal; none for no loop
     */
    LinkTable(FlowGraph wires, Collection<String> cut, NamedValues names) {
        this.names = names;
        graph = wires;
        signals = wires.signals().size();
        gains = new GainLinks(names, () -> signals++, links);
        wires.signals().stream().filter(Signal::named).forEach(signal -> kept.add(signal.index()));
        int fed = signals++;
        kept.add(fed);
        Map<String, List<Edge>> models = new LinkedHashMap<>();
        Optional<ScriptLink> closing = Optional.empty();
        for (Edge edge : wires.edges()) {
            Item item = edge.link().item();
            if (item instanceof Block block && !block.isForeign() && block.inputs() * block.outputs() > 1) {
                models.computeIfAbsent(item.id(), id -> new ArrayList<>()).add(edge);
            } else if (cut.contains(item.id())) {
                add(edge.link(), fed);
                closing = Optional.of(closing(edge.from(), fed));
            } else {
                add(edge.link(), edge.from());
            }
        }
        models.values().forEach(this::addModel);
        closing.ifPresent(links::add);
        broken = closing.isPresent();
        mergeCopies();
        mergeIntoSums();
    }

    /** Returns the links; if the loop is broken, the last one closes it. */
    List<ScriptLink> links() {
        return links;
    }

    /** Returns the link without which the loop is open. */
    Optional<ScriptLink> closing() {
        return broken ? Optional.of(links.get(links.size() - 1)) : Optional.empty();
    }

    boolean hasDelay() {
        return links.stream().anyMatch(ScriptLink::hasDelay);
    }

    /** Returns the user's name for a signal. */
    Optional<String> nameOf(int signal) {
        return Optional.of(signal)
                .filter(index -> index < graph.signals().size())
                .map(graph.signals()::get)
                .filter(Signal::named)
                .map(Signal::name);
    }

    private static ScriptLink closing(int from, int fed) {
        return new ScriptLink(
                List.of(from), List.of(fed), false, Expressions.ONE, Expressions.ZERO, "closes the loop; keep it last");
    }

    private void add(Link link, int from) {
        Item item = link.item();
        if (link.isWire()) {
            links.add(ScriptLink.wire(from, link.to(), link.negative()));
        } else if (item instanceof Block block) {
            Expression gain = names.scope().written(block, link.output(), link.input(), Expansion.NAMES);
            gains.lay(gain, ownerOf(item, gain), from, link.to(), link.negative());
        } else {
            Expression gain = names.scope().written(item, Expansion.NAMES);
            gains.layBranch(gain, ownerOf(item, gain), from, link.to(), link.negative());
        }
    }

    /** A port that leads nowhere has no edges, and gets a signal of its own. */
    private void addModel(List<Edge> edges) {
        Block block = (Block) edges.get(0).link().item();
        Map<Integer, Integer> inputs = new HashMap<>();
        Map<Integer, Integer> outputs = new HashMap<>();
        for (Edge edge : edges) {
            inputs.put(edge.link().input(), edge.from());
            outputs.put(edge.link().output(), edge.to());
        }
        Expression gain = names.scope().written(block, Expansion.NAMES);
        links.add(new ScriptLink(
                ports(block.inputs(), inputs),
                ports(block.outputs(), outputs),
                false,
                gains.model(gain, ownerOf(block, gain)),
                Expressions.ZERO,
                ""));
    }

    private List<Integer> ports(int count, Map<Integer, Integer> wired) {
        return IntStream.range(0, count)
                .mapToObj(port -> wired.computeIfAbsent(port, key -> signals++))
                .toList();
    }

    private GainLinks.Owner ownerOf(Item item, Expression gain) {
        String label = item.name().strip();
        if (!label.isEmpty()) {
            return new GainLinks.Owner(names.scope().symbolIn(label).orElse(label), false, "");
        }
        Expression value = Expressions.unsigned(gain).value();
        boolean needsName = !(value instanceof Expression.Literal
                || value instanceof Expression.Symbol && !value.symbols().contains(names.variable())
                || value instanceof Expression.Call call && call.function().equals("exp") && names.isSystem(call));
        return new GainLinks.Owner(needsName ? "block" + ++unnamedBlocks : "block", false, "");
    }

    /** An unnamed signal that only repeats another is that other. */
    private void mergeCopies() {
        Map<Integer, Merge> merges = new HashMap<>();
        Map<Integer, List<ScriptLink>> entering = by(ScriptLink::to);
        links.removeIf(link -> link.isWire()
                && !link.negative()
                && entering.get(link.to().get(0)).size() == 1
                && merged(link.to().get(0), new Merge(link.from().get(0), false), merges));
        links = links.stream()
                .map(link -> link.moved(from -> resolved(from, merges).into(), to -> to, false))
                .toList();
    }

    /** An unnamed signal that only goes into a sum is part of that sum. One output of several cannot change its sign. */
    private void mergeIntoSums() {
        Map<Integer, Merge> merges = new HashMap<>();
        Map<Integer, List<ScriptLink>> leaving = by(ScriptLink::from);
        links.stream().filter(link -> link.to().size() > 1).forEach(link -> kept.addAll(link.to()));
        List<ScriptLink> rest = new ArrayList<>(links);
        rest.removeIf(link -> link.isWire()
                && leaving.get(link.from().get(0)).size() == 1
                && merged(link.from().get(0), new Merge(link.to().get(0), link.negative()), merges));
        links = rest.stream()
                .map(link -> link.moved(
                        from -> from,
                        to -> resolved(to, merges).into(),
                        resolved(link.to().get(0), merges).negated()))
                .toList();
    }

    /** A ring of bare wires keeps one signal. */
    private boolean merged(int signal, Merge merge, Map<Integer, Merge> merges) {
        return !kept.contains(signal)
                && resolved(merge.into(), merges).into() != signal
                && merges.putIfAbsent(signal, merge) == null;
    }

    private static Merge resolved(int signal, Map<Integer, Merge> merges) {
        Merge reached = new Merge(signal, false);
        while (merges.containsKey(reached.into())) {
            Merge next = merges.get(reached.into());
            reached = new Merge(next.into(), next.negated() != reached.negated());
        }
        return reached;
    }

    private Map<Integer, List<ScriptLink>> by(Function<ScriptLink, List<Integer>> ends) {
        Map<Integer, List<ScriptLink>> grouped = new HashMap<>();
        links.forEach(link -> ends.apply(link)
                .forEach(signal -> grouped.computeIfAbsent(signal, key -> new ArrayList<>())
                        .add(link)));
        return grouped;
    }
}
