package org.loopwright.analysis.realisation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.analysis.block.CompiledDiagram;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.solver.Solver;

/**
 * Joins the models of a diagram's blocks. They are set side by side, and the wiring, with each block replaced by its
 * direct feed-through, is solved as a graph of constants.
 */
public final class Assembly {
    private final FlowGraph graph;
    private final List<Ports> dynamic = new ArrayList<>();
    private final List<Edge> direct;
    private StateSpace blocks = Interconnections.none();

    /** Takes a graph with a node for each port. */
    Assembly(FlowGraph graph) {
        this.graph = graph;
        direct = new ArrayList<>(
                graph.edges().stream().filter(edge -> edge.link().isWire()).toList());
    }

    /**
     * Returns Rosenbrock's polynomial matrix T of a diagram, whose free motions are the solutions of T ξ = 0. Unlike
     * sI − A it exists also with improper blocks. There is none if a loop has a direct gain of exactly 1, or the diagram has samplers.
     *
     * @param withoutDelays replaces each gain that has a delay
     */
    public static Optional<ExactMatrix> systemMatrix(
            CompiledDiagram diagram, UnaryOperator<RationalFunction> withoutDelays) {
        if (diagram.isSampledData()) {
            return Optional.empty();
        }
        BlockModels models = new BlockModels(withoutDelays);
        Assembly assembly = new Assembly(diagram.graph(Detail.WIRES));
        Ports.of(assembly.graph).stream()
                .filter(ports -> !diagram.opened().idle().contains(ports.item().id()))
                .forEach(ports -> assembly.add(ports, models.withPartialStates(diagram.block(ports.item()))));
        return assembly.between(List.of(), List.of())
                .map(whole -> ExactMatrix.identity(whole.states())
                        .multiply(diagram.timeBase().symbol())
                        .subtract(whole.a()));
    }

    void add(Ports ports, StateSpace model) {
        Cancellation.check();
        ports.edges()
                .forEach(edge -> direct.add(edge.withGain(
                        model.d().get(edge.link().output(), edge.link().input()))));
        if (model.states() > 0) {
            blocks = Interconnections.beside(blocks, ports.connected(model));
            dynamic.add(ports);
        }
    }

    /** Returns the model with the states of all blocks; nothing if a loop has a direct gain of exactly 1. */
    Optional<StateSpace> between(List<Signal> inputs, List<Signal> outputs) {
        FlowGraph wiring = graph.withEdges(direct);
        if (Solver.standard().determinant(wiring).isZero()) {
            return Optional.empty();
        }
        ExactMatrix links = Ports.transfers(
                wiring,
                Stream.concat(dynamic.stream().flatMap(ports -> ports.outputs().stream()), inputs.stream())
                        .toList(),
                Stream.concat(dynamic.stream().flatMap(ports -> ports.inputs().stream()), outputs.stream())
                        .toList());
        int inner = blocks.inputs();
        int sources = blocks.outputs();
        return Optional.of(new StateSpace(
                blocks.a()
                        .add(blocks.b()
                                .multiply(links.block(0, 0, inner, sources))
                                .multiply(blocks.c())),
                blocks.b().multiply(links.block(0, sources, inner, inputs.size())),
                links.block(inner, 0, outputs.size(), sources).multiply(blocks.c()),
                links.block(inner, sources, outputs.size(), inputs.size())));
    }
}
