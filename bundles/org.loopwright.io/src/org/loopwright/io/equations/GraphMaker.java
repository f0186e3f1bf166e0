package org.loopwright.io.equations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.parse.DifferentialEquation;
import org.loopwright.model.sampling.GainKind;
import org.loopwright.model.sampling.GainKinds;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Node;

/**
 * Draws equations as a signal-flow graph: a node for each signal and a branch for each term. A sum in brackets gets a
 * node of its own, as multiplying it out would copy the gain before it, and with that gain its modes.
 */
final class GraphMaker {
    private final EquationSystem system;
    private final Map<String, String> places;
    private final Set<String> taken;
    private final Optional<GainKinds> kinds;
    private final DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.GRAPH);
    private final Map<String, Node> nodes = new HashMap<>();
    private int brackets;
    private String line = "";

    private GraphMaker(
            EquationSystem system, Set<String> taken, Optional<GainKinds> kinds, Map<String, String> places) {
        this.system = system;
        this.taken = taken;
        this.kinds = kinds;
        this.places = places;
    }

    /**
     * @param taken the names that a new node must not have
     * @param kinds present if the order of the gains matters
     * @param places receives the line that each branch comes from, by id
     */
    static Diagram draw(
            EquationSystem system, Set<String> taken, Optional<GainKinds> kinds, Map<String, String> places) {
        return new GraphMaker(system, taken, kinds, places).draw();
    }

    private Diagram draw() {
        system.inputs().forEach(name -> nodes.put(name, builder.node(name, Node.Role.INPUT)));
        // The order of the outputs is kept: the first is the one that analyses take.
        Stream.concat(
                        system.flows().keySet().stream()
                                .filter(name -> !system.outputs().contains(name)),
                        system.outputs().stream())
                .forEach(this::addNode);
        system.flows().forEach((name, flow) -> {
            line = system.lineOf(name);
            fill(node(name), flow);
        });
        return builder.build();
    }

    private void addNode(String name) {
        boolean output = system.outputs().contains(name);
        if (!nodes.containsKey(name)) {
            nodes.put(name, builder.node(name, output ? Node.Role.OUTPUT : Node.Role.MIXED));
        } else if (output) {
            builder.branch(node(name), builder.node(freshName(name + "_out"), Node.Role.OUTPUT), "1");
        }
    }

    private void fill(Node target, Flow flow) {
        if (flow instanceof Flow.Sum sum) {
            sum.addends().forEach(addend -> addBranch(target, addend.flow(), addend.negative()));
        } else {
            addBranch(target, flow, false);
        }
    }

    private void addBranch(Node target, Flow term, boolean negative) {
        List<Flow.Gain> gains = new ArrayList<>();
        Flow source = term;
        while (source instanceof Flow.Chain chain) {
            gains.addAll(0, chain.gains());
            source = chain.source();
        }
        Node start = nodeOf(source);
        int first = 0;
        for (int end : cuts(gains)) {
            Node between = builder.node(freshName("v" + ++brackets), Node.Role.MIXED);
            addBranch(start, between, gains.subList(first, end), false);
            start = between;
            first = end;
        }
        addBranch(start, target, gains.subList(first, gains.size()), negative);
    }

    /** Where order matters, a sampler has a branch to itself, and any other block shares one only with plain gains. */
    private List<Integer> cuts(List<Flow.Gain> gains) {
        List<Integer> cuts = new ArrayList<>();
        GainKind soFar = GainKind.PLAIN;
        for (int i = 0; kinds.isPresent() && i < gains.size(); i++) {
            GainKind own = kinds.get().of(Expression.parse(gains.get(i).value().toExplicitText()));
            boolean shares = (soFar == GainKind.PLAIN || own == GainKind.PLAIN)
                    && EnumSet.range(GainKind.PLAIN, GainKind.DIGITAL).contains(soFar.with(own));
            if (i > 0 && !shares) {
                cuts.add(i);
            }
            soFar = shares ? soFar.with(own) : own;
        }
        return cuts;
    }

    private void addBranch(Node source, Node target, List<Flow.Gain> inOrder, boolean negative) {
        List<Flow.Gain> gains = new ArrayList<>(inOrder);
        Collections.reverse(gains);
        String block = gains.size() == 1 ? system.blockName(gains.get(0)) : "";
        String sign = negative ? "-" : "";
        Branch branch = builder.branch(source, target, "");
        if (system.expressionOf(block).isEmpty()) {
            builder.put(branch.withExpression(textOf(gains, negative)));
        } else {
            String expression = system.expressionOf(block);
            builder.put(branch.withName(sign + block).withExpression(negative ? negated(expression) : expression));
        }
        places.put(branch.id(), line);
    }

    private static String negated(String expression) {
        return DifferentialEquation.isEquation(expression)
                ? Expressions.negate(Expression.parse(expression)).toExplicitText()
                : "-(" + expression + ")";
    }

    private static String textOf(List<Flow.Gain> gains, boolean negative) {
        if (gains.size() == 1 && !negative) {
            return gains.get(0).text();
        }
        Expression product =
                Expressions.product(gains.stream().map(Flow.Gain::value).toList());
        return (negative ? Expressions.negate(product) : product).toExplicitText();
    }

    private Node nodeOf(Flow flow) {
        if (flow instanceof Flow.Signal signal) {
            return node(signal.name());
        }
        Node node = builder.node(freshName("v" + ++brackets), Node.Role.MIXED);
        fill(node, flow);
        return node;
    }

    private String freshName(String wish) {
        String name = wish;
        while (!taken.add(name)) {
            name += "a";
        }
        return name;
    }

    private Node node(String name) {
        return Objects.requireNonNull(nodes.get(name));
    }
}
