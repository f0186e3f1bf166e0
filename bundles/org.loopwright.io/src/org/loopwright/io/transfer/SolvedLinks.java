package org.loopwright.io.transfer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Node;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.solver.Solver;

/**
 * The links of a script, solved for the numerators and denominators of its blocks. This is for diagrams that state
 * space does not suit. A formula in whole blocks, such as G/(1 + GH), would leave the poles of G in a toolbox's result.
 */
final class SolvedLinks {
    /** Each block may double the terms of a formula. With more than so many, their expressions go in instead. */
    private static final int MOST_FRACTIONS = 8;

    /** The symbols for the two polynomials of a block. */
    record Fraction(String above, String below) {}

    /** A gain between two signals. */
    private record Channel(int from, int to, RationalFunction gain, boolean closing) {}

    private final NamedValues names;
    private final boolean followsBlocks;
    private final Map<String, Fraction> fractions = new LinkedHashMap<>();
    private final Map<String, RationalFunction> polynomials = new HashMap<>();
    private final List<Channel> channels = new ArrayList<>();
    private final Map<Boolean, FlowGraph> graphs = new HashMap<>();

    SolvedLinks(LinkTable table, NamedValues names) {
        this.names = names;
        followsBlocks = canFollowBlocks(table, names);
        for (ScriptLink link : table.links()) {
            ExactMatrix gains = gains(link.gain());
            RationalFunction delay = RationalFunction.exp(link.delay()
                    .toRationalFunction()
                    .multiply(RationalFunction.symbol("s"))
                    .negate());
            for (int output = 0; output < gains.rows(); output++) {
                for (int input = 0; input < gains.columns(); input++) {
                    channels.add(new Channel(
                            link.from().get(input),
                            link.to().get(output),
                            gains.get(output, input).multiply(link.negative() ? delay.negate() : delay),
                            table.closing().equals(Optional.of(link))));
                }
            }
        }
    }

    static boolean canFollowBlocks(LinkTable table, NamedValues names) {
        List<Expression> blocks = table.links().stream()
                .flatMap(link -> link.gain().symbols().stream())
                .distinct()
                .filter(names::isBlock)
                .map(names::definition)
                .toList();
        return blocks.size() <= MOST_FRACTIONS && blocks.stream().noneMatch(GainLinks::isModel);
    }

    /** Returns whether the formulas are in the blocks' polynomials, and not just in the parameters. */
    boolean followsBlocks() {
        return followsBlocks;
    }

    /** Returns the fraction of each block that is a transfer function, by its name. */
    Map<String, Fraction> fractions() {
        return fractions;
    }

    /** Returns what the symbols of the fractions stand for, up to a constant factor. */
    Map<String, RationalFunction> polynomials() {
        return polynomials;
    }

    RationalFunction transfer(int from, int to, boolean closed) {
        FlowGraph graph = graphs.computeIfAbsent(closed, this::graph);
        boolean linked = List.of(from, to).stream()
                .allMatch(signal ->
                        graph.signals().stream().anyMatch(each -> each.name().equals(label(signal))));
        if (!linked) {
            return from == to ? RationalFunction.ONE : RationalFunction.ZERO;
        }
        return Solver.standard().transfer(graph, graph.signal(label(from)), graph.signal(label(to)));
    }

    private ExactMatrix gains(Expression gain) {
        Expression definition =
                gain instanceof Expression.Symbol symbol && !symbol.name().equals("pi")
                        ? names.definition(symbol.name())
                        : gain;
        if (GainLinks.isModel(definition)) {
            return StateSpace.of((Expression.Call) definition.ungrouped(), names::symbolic)
                    .transfer(names.variable());
        }
        RationalFunction value = gain.toRationalFunction();
        if (gain instanceof Expression.Symbol symbol && names.isBlock(symbol.name())) {
            if (!followsBlocks) {
                value = names.symbolic(definition);
            } else if (names.isSystem(definition)) {
                value = fraction(symbol.name(), names.symbolic(definition));
            }
        }
        return ExactMatrix.identity(1).multiply(value);
    }

    private RationalFunction fraction(String block, RationalFunction function) {
        Fraction fraction = fractions.computeIfAbsent(
                block, name -> new Fraction(names.fresh(name + "_num"), names.fresh(name + "_den")));
        polynomials.put(fraction.above(), function.numerator());
        polynomials.put(fraction.below(), function.denominator());
        return RationalFunction.symbol(fraction.above()).divide(RationalFunction.symbol(fraction.below()));
    }

    /** The gains are put in afterwards, as the names in them need not be ones that can be typed. */
    private FlowGraph graph(boolean closed) {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.GRAPH);
        Map<Integer, Node> nodes = new HashMap<>();
        Map<String, RationalFunction> gains = new HashMap<>();
        for (Channel channel : channels) {
            List.of(channel.from(), channel.to())
                    .forEach(signal -> nodes.computeIfAbsent(signal, key -> builder.node(label(key), Node.Role.INPUT)));
            if (closed || !channel.closing()) {
                gains.put(
                        builder.branch(nodes.get(channel.from()), nodes.get(channel.to()), "1")
                                .id(),
                        channel.gain());
            }
        }
        FlowGraph shape = FlowGraph.of(new Document(builder.build()), Expansion.NAMES);
        return shape.withEdges(shape.edges().stream()
                .map(edge -> edge.withGain(gains.get(edge.link().item().id())))
                .toList());
    }

    private static String label(int signal) {
        return "n" + signal;
    }
}
