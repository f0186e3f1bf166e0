package org.loopwright.reduction.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.sampling.GainKinds;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Document;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.solver.Solver;

/**
 * The reduction of a whole diagram or graph to one block or branch for each input, step by step.
 *
 * @param inputs the names of the inputs, in the order in which they are treated
 * @param transfers in lowest terms, with the blocks' expressions put in; one for each input
 * @param gains the same in the names of the blocks, as the steps arrive at them
 */
public record Derivation(
        List<String> inputs,
        String output,
        List<Step> steps,
        List<RationalFunction> transfers,
        List<Expression> gains) {

    /** From all inputs to the first output. */
    public static Derivation of(Document document) {
        FlowGraph graph = FlowGraph.of(document, Expansion.EXPRESSIONS);
        return of(
                document,
                graph.inputs().stream().map(Signal::name).toList(),
                graph.outputs().get(0).name());
    }

    /**
     * From some named signals to another.
     *
     * @throws InputException if the diagram is unfinished or has no solution
     */
    public static Derivation of(Document document, List<String> from, String to) {
        return of(document, from, to, StepLayout.NONE);
    }

    /** The same for steps that are drawn. */
    public static Derivation of(Document document, List<String> from, String to, StepLayout layout) {
        if (GainKinds.isSampledData(document)) {
            throw new InputException(
                    "A sampler is no gain, so the rules of block algebra cannot take this diagram to one block."
                            + " It is reduced with starred transforms.");
        }
        FlowGraph graph = FlowGraph.of(document, Expansion.EXPRESSIONS);
        List<Signal> inputs = from.stream().map(graph::signal).distinct().toList();
        Signal output = graph.signal(to);
        List<RationalFunction> transfers = Solver.standard().transfers(graph, inputs, List.of(output)).stream()
                .map(row -> row.get(0))
                .toList();
        List<String> names = inputs.stream().map(Signal::name).toList();
        Reducer reducer = new Reducer(document.withReduction(Optional.empty()), names, output.name(), layout);
        List<Expression> gains = reducer.reduce(transfers);
        return new Derivation(names, output.name(), reducer.steps(), transfers, gains);
    }

    /** The transfer function or, with several inputs, the output as their sum: {@code T1*R + T2*D}. */
    public Expression expression() {
        if (inputs.size() == 1) {
            return transfers.get(0).toExpression();
        }
        return Expressions.sum(IntStream.range(0, inputs.size())
                .mapToObj(i -> Expressions.multiply(transfers.get(i).toExpression(), Expressions.symbol(inputs.get(i))))
                .toList());
    }
}
