package org.loopwright.analysis.sampled;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.Hold;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Link;
import org.loopwright.reduction.solver.Solver;

/**
 * The graph that relates the samples of a diagram's signals, with the same nodes and with gains in z.
 *
 * <p>A plain gain commutes with sampling, so its edge stays, and so does that of a block in z. A signal is <em>held</em>
 * if only holds of one kind feed it, through plain gains; its samples then tell all of it. An edge in s gives way to one
 * from each held signal that drives it, whose gain is the pulse transfer function of the whole continuous way between
 * them. So G1 G2 with no sampler between becomes G1G2(z). The inputs count as held too.
 */
final class SampledGraph {
    private final HybridGraph diagram;
    private final ZTransform transform;
    private final Map<Integer, Hold> held = new HashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Set<Integer> impulsive = new HashSet<>();

    SampledGraph(HybridGraph diagram, ZTransform transform) {
        this.diagram = diagram;
        this.transform = transform;
        held.putAll(diagram.held(true));
        FlowGraph graph = diagram.whole();
        List<Sampler> sources = new ArrayList<>(diagram.samplers());
        List<Edge> continuous = new ArrayList<>();
        for (Edge edge : diagram.unsampled().edges()) {
            if (held.containsKey(edge.from())) {
                sources.add(new Sampler(edge, RationalFunction.ONE, held.get(edge.from()), edge.gain()));
            } else {
                continuous.add(edge);
            }
        }
        continuous.stream().filter(edge -> !edge.gain().dependsOn("s")).forEach(edges::add);
        List<Edge> dynamic =
                continuous.stream().filter(edge -> edge.gain().dependsOn("s")).toList();
        FlowGraph between = graph.withEdges(continuous);
        for (Sampler source : sources) {
            Cancellation.check();
            add(source, source.edge(), source.continuous());
            if (!held.containsKey(source.edge().to()) && !dynamic.isEmpty()) {
                List<RationalFunction> ways = Solver.standard()
                        .transfers(
                                between,
                                List.of(graph.signals().get(source.edge().to())),
                                dynamic.stream()
                                        .map(edge -> graph.signals().get(edge.from()))
                                        .toList())
                        .get(0);
                for (int i = 0; i < ways.size(); i++) {
                    if (!ways.get(i).isZero()) {
                        add(
                                source,
                                dynamic.get(i),
                                source.continuous()
                                        .multiply(ways.get(i))
                                        .multiply(dynamic.get(i).gain()));
                    }
                }
            }
        }
    }

    FlowGraph graph() {
        return diagram.whole().withEdges(edges);
    }

    /** Returns the nodes whose signals have impulses in them, and so no samples. The graph lacks the edges that bring those. */
    Set<Integer> impulsive() {
        return diagram.unsampled()
                .reach(List.copyOf(impulsive), true, edge -> !edge.gain().dependsOn("s"));
    }

    private void add(Sampler source, Edge last, RationalFunction way) {
        Optional<RationalFunction> pulse =
                way.dependsOn("s") ? transform.behind(source.hold(), way, RationalFunction.ZERO) : Optional.of(way);
        if (pulse.isEmpty()) {
            impulsive.add(last.to());
            return;
        }
        RationalFunction gain = source.digital().multiply(pulse.get());
        Link link = last.link();
        edges.add(
                last == source.edge() && gain.equals(last.gain())
                        ? last
                        : new Edge(
                                new Link(
                                        source.edge().from(),
                                        link.to(),
                                        link.item(),
                                        link.output(),
                                        link.input(),
                                        link.negative(),
                                        link.trace()),
                                gain,
                                Optional.empty()));
    }
}
