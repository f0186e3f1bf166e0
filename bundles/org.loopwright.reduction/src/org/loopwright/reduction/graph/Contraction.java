package org.loopwright.reduction.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.validation.Problem;
import org.loopwright.reduction.graph.Draft.Kind;
import org.loopwright.reduction.graph.Draft.Spot;

/**
 * Removes the unnamed spots that a graph of the wanted detail does without, in linear time. One that only hands on a
 * signal merges backwards along its wire; one whose only wire leads into a sum merges forwards. Neither changes a path, a
 * loop, or which of them touch.
 */
final class Contraction {

    /** The spot that another was merged into, with the sign and the way between them. */
    private record Merged(int into, boolean negated, Trace way) {}

    private final Draft draft;
    private final Detail detail;
    private final Map<Integer, Link> backwards = new HashMap<>();
    private final Map<Integer, Link> forwards = new HashMap<>();
    private final Map<Integer, Merged> sources = new HashMap<>();
    private final Map<Integer, Merged> targets = new HashMap<>();

    Contraction(Draft draft, Detail detail) {
        this.draft = draft;
        this.detail = detail;
    }

    /** @param outputs the names of the outputs, in the order that their signals are to have */
    Network contract(Scope scope, List<String> outputs, Map<String, List<Problem>> broken) {
        if (detail != Detail.WIRES) {
            chooseMerges();
        }
        List<Link> links = new ArrayList<>();
        for (Link link : draft.links) {
            if (link != backwards.get(link.to()) && link != forwards.get(link.from())) {
                Merged from = resolve(link.from(), backwards, sources);
                Merged to = resolve(link.to(), forwards, targets);
                links.add(link.between(
                        from.into(),
                        to.into(),
                        to.negated(),
                        from.way().then(link.trace()).then(to.way())));
            }
        }
        int[] indexes = new int[draft.spots.size()];
        List<Signal> signals = number(indexes, scope, outputs);
        links.replaceAll(link -> link.between(indexes[link.from()], indexes[link.to()], false, link.trace()));
        return new Network(signals, links, broken);
    }

    private void chooseMerges() {
        List<List<Integer>> incoming = draft.linksBy(Link::to);
        List<List<Integer>> outgoing = draft.linksBy(Link::from);
        for (int i = 0; i < draft.spots.size(); i++) {
            Spot spot = draft.spots.get(i);
            boolean kept = !spot.name.isEmpty()
                    || detail == Detail.JUNCTIONS && (spot.kind == Kind.JUNCTION || spot.kind == Kind.TAKE_OFF);
            if (!kept && spot.passesOn() && incoming.get(i).size() == 1) {
                backwards.put(i, draft.links.get(incoming.get(i).get(0)));
            } else if (!kept
                    && spot.kind != Kind.FIXED
                    && !spot.passesOn()
                    && outgoing.get(i).size() == 1) {
                forwards.put(i, draft.links.get(outgoing.get(i).get(0)));
            }
        }
        forwards.values().removeIf(wire -> backwards.containsKey(wire.to()));
        breakRings(backwards, Link::from);
        breakRings(forwards, Link::to);
    }

    /** A ring of bare wires must keep one spot. */
    private static void breakRings(Map<Integer, Link> merges, ToIntFunction<Link> next) {
        Map<Integer, Integer> reachedFrom = new HashMap<>();
        for (int start : new TreeSet<>(merges.keySet())) {
            int spot = start;
            while (merges.containsKey(spot) && !reachedFrom.containsKey(spot)) {
                reachedFrom.put(spot, start);
                spot = next.applyAsInt(merges.get(spot));
            }
            if (reachedFrom.getOrDefault(spot, -1) == start) {
                merges.remove(spot);
            }
        }
    }

    private Merged resolve(int start, Map<Integer, Link> merges, Map<Integer, Merged> known) {
        boolean back = merges == backwards;
        Deque<Integer> way = new ArrayDeque<>();
        int spot = start;
        while (merges.containsKey(spot) && !known.containsKey(spot)) {
            way.push(spot);
            spot = back ? merges.get(spot).from() : merges.get(spot).to();
        }
        Merged merged = known.getOrDefault(spot, new Merged(spot, false, Trace.NONE));
        for (int passed : way) {
            Link wire = merges.get(passed);
            Trace own = draft.spots.get(passed).trace;
            Trace trace = back
                    ? merged.way().then(wire.trace()).then(own)
                    : own.then(wire.trace()).then(merged.way());
            merged = new Merged(merged.into(), merged.negated() != wire.negative(), trace);
            known.put(passed, merged);
        }
        return merged;
    }

    private List<Signal> number(int[] indexes, Scope scope, List<String> outputs) {
        Set<String> taken = new HashSet<>(scope.symbols());
        taken.addAll(scope.declared());
        draft.spots.forEach(spot -> taken.add(spot.name));
        Iterator<String> freshNames = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> "x" + n)
                .filter(name -> !taken.contains(name))
                .iterator();
        List<Signal> signals = new ArrayList<>();
        for (int i : keptSpots(outputs)) {
            Spot spot = draft.spots.get(i);
            indexes[i] = signals.size();
            boolean named = !spot.name.isEmpty();
            signals.add(new Signal(
                    indexes[i], named ? spot.name : freshNames.next(), named, spot.role, spot.trace, spot.lead));
        }
        return signals;
    }

    /** The first output is the default of every analysis, wherever its signal arises. So outputs swap places. */
    private List<Integer> keptSpots(List<String> outputs) {
        List<Integer> kept = IntStream.range(0, draft.spots.size())
                .filter(i -> !draft.spots.get(i).removed && !backwards.containsKey(i) && !forwards.containsKey(i))
                .boxed()
                .toList();
        Map<String, Integer> ranks = new HashMap<>();
        outputs.forEach(name -> ranks.putIfAbsent(name, ranks.size()));
        Predicate<Integer> isOutput = i -> draft.spots.get(i).role == Node.Role.OUTPUT;
        Iterator<Integer> inOrder = kept.stream()
                .filter(isOutput)
                .sorted(Comparator.comparing(i -> ranks.getOrDefault(draft.spots.get(i).name, ranks.size())))
                .iterator();
        return kept.stream().map(i -> isOutput.test(i) ? inOrder.next() : i).toList();
    }
}
