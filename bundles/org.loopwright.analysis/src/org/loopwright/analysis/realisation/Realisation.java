package org.loopwright.analysis.realisation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.block.CompiledDiagram;
import org.loopwright.analysis.result.StateModel;
import org.loopwright.analysis.sampled.SampledDataSystem;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

/**
 * The state-space model of a diagram, with the states of its blocks.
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
            CompiledDiagram diagram,
            List<String> from,
            List<String> to,
            UnaryOperator<RationalFunction> withoutDelays) {
        String variable = diagram.timeBase().variable();
        FlowGraph graph = diagram.graph(Detail.WIRES);
        List<Signal> inputs = from.stream().map(graph::signal).toList();
        List<Signal> outputs = to.stream().map(graph::signal).toList();
        BlockModels models = new BlockModels(withoutDelays);
        Assembly assembly = new Assembly(graph);
        StateNames names = new StateNames(userNames(graph));
        for (Ports ports : Ports.of(graph)) {

            Optional<StateSpace> model = models.of(diagram.block(ports.item()));
            if (model.isEmpty()) {
                return ofTransfers(
                        graph,
                        inputs,
                        outputs,
                        variable,
                        withoutDelays,
                        Descriptions.capitalised(ports.item()) + " is improper");
            }
            assembly.add(ports, model.get());
            if (model.get().states() > 0) {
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
        return assembly.between(inputs, outputs)
                .map(whole -> new Realisation(new StateModel(whole, names.all(), from, to), List.of()))
                .orElseGet(() -> ofTransfers(
                        graph, inputs, outputs, variable, withoutDelays, "A loop has a direct gain of exactly 1"));
    }

    /** The same for a system. With samplers, it is a minimal realisation of the samples. */
    public static Realisation of(
            LinearSystem system, List<String> from, List<String> to, UnaryOperator<RationalFunction> withoutDelays) {
        Optional<SampledDataSystem> sampled = system.sampledData();
        if (sampled.isEmpty()) {
            return of(system.diagram(), from, to, withoutDelays);
        }
        FlowGraph graph = system.graph();
        List<Signal> inputs = from.stream().map(graph::signal).toList();
        List<Signal> outputs = to.stream().map(graph::signal).toList();
        List<String> held = new ArrayList<>();
        for (Signal input : inputs) {
            for (Signal output : outputs) {
                sampled.get().requireSamples(output);
                if (!sampled.get().hasPulseTransfer(input, output)) {
                    held.add(
                            input.name()
                                    + " passes a block in s before it is sampled. The model takes it as held between its samples.");
                }
            }
        }
        Realisation minimal =
                ofTransfers(graph, inputs, outputs, "z", withoutDelays, "The model is that of the samples");
        return new Realisation(
                minimal.model(),
                Stream.concat(minimal.notes().stream(), held.stream().distinct())
                        .toList());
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
