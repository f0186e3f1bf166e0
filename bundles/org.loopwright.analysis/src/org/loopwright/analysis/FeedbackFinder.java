package org.loopwright.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Node;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

/**
 * Finds the outermost feedback wire from the shape of the graph alone.
 *
 * <p>An edge feeds back if no path from an input to the output can use it: some node lies on every way to its start
 * and on every way on from its end. It spans the stretch of the forward path from the sum that it enters to the
 * signal that it measures. The outermost one spans all the others and more. Loops in series, loops that overlap, and two
 * feedbacks of one signal into one sum have none.
 *
 * <p>If that edge carries inner signals too, as in a Smith predictor or an observer, it lies inside the controller. The
 * loop through the plant is then broken where the last of the measured signals is taken off.
 */
final class FeedbackFinder {
    private final FlowGraph graph;
    private final List<Edge> onLoops;

    private final String to;

    FeedbackFinder(FlowGraph graph, List<Edge> onLoops, String to) {
        this.to = to;
        this.graph = graph;
        this.onLoops = onLoops;
    }

    /** Returns the node at which a signal arises, looking back through wires and take-off points. */
    static int origin(FlowGraph graph, int node) {
        int origin = node;
        for (int steps = 0;
                steps < graph.signals().size() && graph.incoming(origin).size() == 1;
                steps++) {
            Edge edge = graph.incoming(origin).get(0);
            if (!edge.link().isWire() || edge.link().negative()) {
                break;
            }
            origin = edge.from();
        }
        return origin;
    }

    /** Returns the edges to cut, which all carry one signal. */
    Optional<List<Edge>> outermost() {
        List<Integer> inputs = inputs();
        List<Integer> outputs = withRole(Node.Role.OUTPUT);
        if (inputs.isEmpty() || outputs.isEmpty()) {
            return Optional.empty();
        }
        // Noise that enters an inner feedback path makes a forward path of it; then the reference alone decides.
        return controlled(inputs.get(0), outputs)
                .flatMap(output -> outermost(inputs, output).or(() -> outermost(inputs.subList(0, 1), output)).stream())
                .findFirst();
    }

    /** Returns the wires and branches that lead back to a node on the way to them, in a depth-first walk from the inputs. */
    List<Edge> closingEdges() {
        List<Edge> closing = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        Set<Integer> onWay = new HashSet<>();
        Deque<Map.Entry<Integer, Iterator<Edge>>> way = new ArrayDeque<>();
        IntConsumer enter = node -> {
            if (seen.add(node)) {
                onWay.add(node);
                way.push(Map.entry(node, graph.outgoing(node).iterator()));
            }
        };
        for (int start :
                Stream.concat(inputs().stream(), onLoops.stream().map(Edge::to)).toList()) {
            enter.accept(start);
            while (!way.isEmpty()) {
                if (!way.element().getValue().hasNext()) {
                    onWay.remove(way.pop().getKey());
                    continue;
                }
                Edge edge = way.element().getValue().next();
                if (onWay.contains(edge.to())) {
                    closing.add(connectionAt(edge));
                }
                enter.accept(edge.to());
            }
        }
        return closing;
    }

    /** A way through a block is cut at the wire that feeds it. */
    private Edge connectionAt(Edge edge) {
        return edge.link().item() instanceof Connection
                        && !edge.link().item().id().isEmpty()
                ? edge
                : connectionAt(graph.incoming(edge.from()).get(0));
    }

    /** The first is the reference: the first input, of those that reach the chosen output. */
    private List<Integer> inputs() {
        List<Integer> inputs = new ArrayList<>(withRole(Node.Role.INPUT));
        if (!to.isEmpty()) {
            Set<Integer> upstream = graph.reach(List.of(graph.signal(to).index()), false, edge -> true);
            inputs.sort(Comparator.comparing(input -> !upstream.contains(input)));
        }
        return inputs;
    }

    /**
     * Returns the signals that the loop may control, the likeliest first. A chosen signal that only watches the way to
     * an output of the same loop, as the error does, gives way to that output. The last resort is the farthest output.
     */
    private Stream<Integer> controlled(int reference, List<Integer> outputs) {
        List<Integer> byDistance = new ArrayList<>(graph.reach(List.of(reference), true, edge -> true));
        Comparator<Integer> nearFirst = Comparator.comparingInt(node -> byDistance.indexOf(origin(graph, node)));
        int chosen = to.isEmpty() ? outputs.get(0) : graph.signal(to).index();
        int origin = origin(graph, chosen);
        Set<Integer> returning = graph.reach(List.of(origin), false, edge -> true);
        boolean onLoop = onLoops.stream().anyMatch(edge -> edge.from() == origin);
        Dominators before = new Dominators(graph, List.of(reference), true);
        Optional<Integer> watched = outputs.stream()
                .filter(output -> before.of(output).contains(origin))
                .filter(output -> !onLoop || returning.contains(origin(graph, output)))
                .max(nearFirst);
        return Stream.of(watched.orElse(chosen), Collections.max(outputs, nearFirst))
                .distinct();
    }

    private Optional<List<Edge>> outermost(List<Integer> inputs, int output) {
        Dominators before = new Dominators(graph, inputs, true);
        Dominators after = new Dominators(graph, List.of(output), false);
        Set<Edge> feedback = Collections.newSetFromMap(new IdentityHashMap<>());
        onLoops.stream()
                .filter(edge -> graph.incoming(edge.to()).size() > 1 || inputs.contains(edge.to()))
                .filter(edge -> !Collections.disjoint(before.of(edge.from()), after.of(edge.to())))
                .forEach(feedback::add);
        Predicate<Edge> forward = edge -> !feedback.contains(edge);
        Set<Integer> onPath = graph.reach(inputs, true, forward);
        onPath.retainAll(graph.reach(List.of(output), false, forward));

        List<Edge> candidates = onLoops.stream()
                .filter(edge -> feedback.contains(edge) && onPath.contains(edge.to()))
                .toList();
        List<Set<Integer>> spans = new ArrayList<>();
        for (Edge candidate : candidates) {
            Cancellation.check();
            List<Integer> measured =
                    graph.reach(List.of(candidate.from()), false, edge -> !onPath.contains(edge.to())).stream()
                            .filter(onPath::contains)
                            .map(node -> origin(graph, node))
                            .toList();
            Set<Integer> span = graph.reach(List.of(candidate.to()), true, forward);
            span.retainAll(graph.reach(measured, false, forward));
            spans.add(span);
        }
        return IntStream.range(0, spans.size())
                .boxed()
                .max(Comparator.comparingInt(i -> spans.get(i).size()))
                .filter(widest -> IntStream.range(0, spans.size())
                        .allMatch(i -> i == widest
                                || spans.get(i).size() < spans.get(widest).size()
                                        && spans.get(widest).containsAll(spans.get(i))))
                .map(widest -> outsideController(candidates.get(widest), onPath, forward));
    }

    private List<Edge> outsideController(Edge feedback, Set<Integer> onPath, Predicate<Edge> forward) {
        Map<Integer, List<Edge>> taps =
                graph.reach(List.of(feedback.from()), false, edge -> !onPath.contains(edge.to())).stream()
                        .filter(node -> !onPath.contains(node))
                        .flatMap(node -> graph.incoming(node).stream())
                        .filter(edge -> onPath.contains(edge.from()))
                        .collect(Collectors.groupingBy(edge -> origin(graph, edge.from())));
        return taps.entrySet().stream()
                .filter(last -> taps.size() > 1
                        && graph.reach(List.of(last.getKey()), false, forward).containsAll(taps.keySet())
                        && last.getValue().stream().allMatch(edge -> edge.link().item() instanceof Connection))
                .map(last -> last.getValue().stream().map(this::pastTakeOffs).toList())
                .findFirst()
                .orElse(List.of(feedback));
    }

    /** Follows a wire to the last stretch that carries all its loops, so that what only watches the signal stays ahead of the cut. */
    private Edge pastTakeOffs(Edge edge) {
        List<Edge> onward =
                graph.outgoing(edge.to()).stream().filter(onLoops::contains).toList();
        boolean handsOn = edge.link().isWire()
                && graph.incoming(edge.to()).size() == 1
                && onward.size() == 1
                && onward.get(0).link().isWire();
        return handsOn ? pastTakeOffs(onward.get(0)) : edge;
    }

    private List<Integer> withRole(Node.Role role) {
        return graph.signals().stream()
                .filter(signal -> signal.role() == role)
                .map(Signal::index)
                .toList();
    }
}
