package org.loopwright.analysis.statespace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.analysis.result.StateModel;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.solver.Solver;

/**
 * The state-space model of a diagram, with the states of its blocks. The blocks are set side by side, and the wiring,
 * with each block replaced by its direct feed-through, is solved as a graph of constants.
 *
 * @param notes what the user must know about how the model came about
 */
public record Realisation(StateModel model, List<String> notes) {
    /** Copies the notes. */
    public Realisation {
        notes = List.copyOf(notes);
    }

    /**
     * Realises a diagram between some of its signals. If an improper block leaves the diagram without states of its
     * own, the result is a minimal realisation of the transfer functions.
     *
     * @param withoutDelays is given each gain that has a delay, and replaces it or refuses
     */
    public static Realisation of(
            Document document,
            Expansion expansion,
            List<String> from,
            List<String> to,
            UnaryOperator<RationalFunction> withoutDelays) {
        Scope scope = Scope.of(document);
        String variable = scope.variable();
        FlowGraph graph = FlowGraph.of(document, expansion, Detail.WIRES);
        List<Signal> inputs = from.stream().map(graph::signal).toList();
        List<Signal> outputs = to.stream().map(graph::signal).toList();
        BlockModels models = new BlockModels(scope, expansion, variable, withoutDelays);
        StateSpace blocks = Interconnections.none();
        List<Ports> dynamic = new ArrayList<>();
        List<Edge> direct = new ArrayList<>(
                graph.edges().stream().filter(edge -> edge.link().isWire()).toList());
        StateNames names = new StateNames(userNames(graph));
        for (Ports ports : Ports.of(graph)) {
            Cancellation.check();
            Optional<StateSpace> model = models.of(ports.item());
            if (model.isEmpty()) {
                return ofTransfers(
                        graph,
                        inputs,
                        outputs,
                        variable,
                        withoutDelays,
                        Descriptions.capitalised(ports.item()) + " is improper");
            }
            ports.edges()
                    .forEach(edge -> direct.add(edge.withGain(model.get()
                            .d()
                            .get(edge.link().output(), edge.link().input()))));
            if (model.get().states() > 0) {
                blocks = Interconnections.beside(blocks, ports.connected(model.get()));
                dynamic.add(ports);
                Signal output = ports.outputs().get(0);
                boolean isOutput = output.named()
                        && model.get().d().isZero()
                        && model.get().c().equals(ExactMatrix.identity(1));
                if (isOutput
                        && ports.item().name().isBlank()
                        && graph.incoming(output.index()).size() == 1) {
                    names.addSignal(output);
                } else {
                    names.add(ports.item().name(), model.get().states());
                }
            }
        }
        FlowGraph wiring = graph.withEdges(direct);
        if (Solver.standard().determinant(wiring).isZero()) {
            return ofTransfers(
                    graph, inputs, outputs, variable, withoutDelays, "A loop has a direct gain of exactly 1");
        }
        ExactMatrix links = Ports.transfers(
                wiring,
                Stream.concat(dynamic.stream().flatMap(ports -> ports.outputs().stream()), inputs.stream())
                        .toList(),
                Stream.concat(dynamic.stream().flatMap(ports -> ports.inputs().stream()), outputs.stream())
                        .toList());
        return new Realisation(new StateModel(wired(blocks, links), names.all(), from, to), List.of());
    }

    /** Takes the links from the blocks' outputs and then the inputs, to the blocks' inputs and then the outputs. */
    private static StateSpace wired(StateSpace blocks, ExactMatrix links) {
        int inner = blocks.inputs();
        int outer = links.rows() - inner;
        int sources = blocks.outputs();
        int inputs = links.columns() - sources;
        return new StateSpace(
                blocks.a()
                        .add(blocks.b()
                                .multiply(links.block(0, 0, inner, sources))
                                .multiply(blocks.c())),
                blocks.b().multiply(links.block(0, sources, inner, inputs)),
                links.block(inner, 0, outer, sources).multiply(blocks.c()),
                links.block(inner, sources, outer, inputs));
    }

    /** Leaves out the names that the graph has made up for its nodes. */
    private static Set<String> userNames(FlowGraph graph) {
        Set<String> names = new HashSet<>(graph.userNames());
        graph.signals().stream().filter(signal -> !signal.named()).forEach(signal -> names.remove(signal.name()));
        return names;
    }

    private static Realisation ofTransfers(
            FlowGraph graph,
            List<Signal> inputs,
            List<Signal> outputs,
            String variable,
            UnaryOperator<RationalFunction> withoutDelays,
            String cause) {
        FlowGraph rational = graph.withEdges(graph.edges().stream()
                .map(edge -> edge.gain().hasDelay() ? edge.withGain(withoutDelays.apply(edge.gain())) : edge)
                .toList());
        StateSpace minimal = CanonicalForms.minimal(Ports.transfers(rational, inputs, outputs), variable);
        return new Realisation(
                new StateModel(
                        minimal,
                        StateNames.numbered(minimal.states(), userNames(graph)),
                        inputs.stream().map(Signal::name).toList(),
                        outputs.stream().map(Signal::name).toList()),
                List.of(
                        cause
                                + ", so the blocks have no states of their own. This is a minimal realisation, without any hidden modes."));
    }
}
