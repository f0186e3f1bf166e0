package org.loopwright.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.loopwright.algebra.Cancellation;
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
 */
final class FeedbackFinder {
    private final FlowGraph graph;
    private final List<Edge> onLoops;

    FeedbackFinder(FlowGraph graph, List<Edge> onLoops) {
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

    Optional<Edge> outermost() {
        List<Integer> inputs = withRole(Node.Role.INPUT);
        List<Integer> outputs = withRole(Node.Role.OUTPUT);
        if (inputs.isEmpty() || outputs.isEmpty()) {
            return Optional.empty();
        }
        // The controlled variable is the output farthest from the reference; the others watch signals on the way.
        List<Integer> byDistance = new ArrayList<>(graph.reach(inputs.subList(0, 1), true, edge -> true));
        int output = outputs.stream()
                .max(Comparator.comparingInt(node -> byDistance.indexOf(origin(graph, node))))
                .orElseThrow();
        // Noise that enters an inner feedback path makes a forward path of it; then the first input alone decides.
        return outermost(inputs, output).or(() -> outermost(inputs.subList(0, 1), output));
    }

    private Optional<Edge> outermost(List<Integer> inputs, int output) {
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
                .map(candidates::get);
    }

    private List<Integer> withRole(Node.Role role) {
        return graph.signals().stream()
                .filter(signal -> signal.role() == role)
                .map(Signal::index)
                .toList();
    }
}
