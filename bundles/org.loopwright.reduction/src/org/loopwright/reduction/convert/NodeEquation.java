package org.loopwright.reduction.convert;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.model.snapshot.Node;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

/** One signal as the sum of what enters it, such as {@code E = R - H*Y}. */
public record NodeEquation(Signal signal, Expression right) {

    /** An equation for each signal that a branch enters. An input among them also has a term for what is fed in. */
    public static List<NodeEquation> of(FlowGraph graph) {
        List<NodeEquation> equations = new ArrayList<>();
        for (Signal signal : graph.signals()) {
            List<Expression> terms = new ArrayList<>();
            for (Edge edge : graph.incoming(signal.index())) {
                terms.add(Expressions.multiply(
                        edge.expression(),
                        Expressions.symbol(graph.signals().get(edge.from()).name())));
            }
            if (!terms.isEmpty()) {
                terms.sort(
                        Comparator.comparing(term -> Expressions.unsigned(term).negative()));
                if (signal.role() == Node.Role.INPUT) {
                    terms.add(0, Expressions.symbol(signal.name() + "_in"));
                }
                equations.add(new NodeEquation(signal, Expressions.sum(terms)));
            }
        }
        return equations;
    }

    public Expression left() {
        return Expressions.symbol(signal.name());
    }
}
