package org.loopwright.analysis.starred;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.Hold;
import org.loopwright.analysis.sampled.HybridGraph;
import org.loopwright.analysis.sampled.Sampler;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.graph.Trace;
import org.loopwright.reduction.solver.Solver;

/**
 * The equations of the samplers' inputs and of one output, each in terms of the input and of the samplers' outputs. They
 * come from solving the diagram with its samplers taken out, in the symbols of its blocks. In each term only the blocks in
 * s need a transform, since [G(s) E*(s)]* = G*(s) E*(s). Samplers that are on no way from the input to the output are left out.
 */
final class StarredEquations {
    /** The number of the input among the signals. */
    static final int INPUT = -1;

    /**
     * One term of an equation.
     *
     * @param source the signal that is sampled, or {@link #INPUT}
     * @param hold absent for an input that is not sampled
     * @param factor plain gains and blocks in z
     * @param blocks those in s
     * @param trace what the signal passes in the drawing
     */
    record Term(int source, Optional<Hold> hold, RationalFunction factor, List<String> blocks, Trace trace) {}

    /** Blocks in s commute, so a product has one name wherever it is met. Books put the feedback last: G1G2H. */
    private static final Comparator<String> AS_IN_BOOKS = Comparator.comparing((String name) -> name.startsWith("H"))
            .thenComparing(TransformNames::stem, Names.ORDER);

    private final HybridGraph diagram;
    private final TransformNames names;
    private final Signal from;
    private final Signal to;
    private final List<Sampler> samplers;
    private final Map<Integer, List<Term>> equations = new LinkedHashMap<>();
    private final Optional<String> obstacle;

    StarredEquations(NamedDiagram named, TransformNames names, String input, String output) {
        this.names = names;
        diagram = named.hybrid();
        FlowGraph whole = diagram.whole();
        from = whole.signal(input);
        to = whole.signal(output);

        obstacle = named.outline().whyNoPulseTransfer(from, to);
        List<Integer> driven = List.copyOf(whole.reach(List.of(from.index()), true, edge -> true));
        Set<Integer> seen = whole.reach(List.of(to.index()), false, edge -> true);
        samplers = diagram.samplers().stream()
                .filter(each -> driven.contains(each.edge().from())
                        && seen.contains(each.edge().to()))
                .sorted(Comparator.comparing(each -> driven.indexOf(each.edge().from())))
                .toList();
        Stream.concat(samplers.stream().map(each -> each.edge().from()), Stream.of(to.index()))
                .filter(node -> number(node) != INPUT)
                .forEach(node -> equations.putIfAbsent(node, new ArrayList<>()));
        addTerms(
                INPUT,
                Optional.ofNullable(named.outline().held(false).get(from.index())),
                RationalFunction.ONE,
                RationalFunction.ONE,
                from.index(),
                Trace.NONE);
        for (Sampler each : samplers) {
            addTerms(
                    number(each.edge().from()),
                    Optional.of(each.hold()),
                    each.digital(),
                    each.continuous(),
                    each.edge().to(),
                    each.edge().link().trace());
        }
    }

    FlowGraph graph() {
        return diagram.whole();
    }

    Signal from() {
        return from;
    }

    Signal to() {
        return to;
    }

    List<Sampler> samplers() {
        return samplers;
    }

    /** Returns the terms of each signal, by its number. */
    Map<Integer, List<Term>> terms() {
        return equations;
    }

    /** Returns why there is no pulse transfer function, if there is none. */
    Optional<String> obstacle() {
        return obstacle;
    }

    /** Returns the number of a node. An input that nothing else enters is its own signal. */
    int number(int node) {
        return node == from.index() && graph().incoming(node).isEmpty() ? INPUT : node;
    }

    /** Returns the symbol of a signal, such as E(z). */
    String symbol(int signal, String variable) {
        Signal node = signal == INPUT ? from : graph().signals().get(signal);
        boolean fedIn = signal == INPUT && number(from.index()) != INPUT;
        TransformNames.OfSignal meaning = new TransformNames.OfSignal(fedIn ? -1 - node.index() : node.index());
        long unnamed = equations.keySet().stream()
                .filter(each -> !graph().signals().get(each).named())
                .count();
        String inZ = node.named() || node == from || node == to
                ? names.claim(meaning, "z", TransformNames.stem(node.name()) + (fedIn ? "_in" : ""))
                : names.claim(meaning, "z", TransformNames.numbered("E", unnamed == 1, graph().userNames()));
        return variable.equals("z") ? inZ : names.claim(meaning, variable, TransformNames.stem(inZ));
    }

    /** Returns the gain of a term in z. For an input that passes a block unsampled, it has that input in it. */
    Expression gain(Term term) {
        Expression factor = term.factor().toExpression();
        if (term.blocks().isEmpty()) {
            return factor;
        }
        String transform = term.hold()
                .map(hold -> names.behind(hold, term.blocks()))
                .orElseGet(() -> names.driven(Stream.concat(Stream.of(symbol(INPUT, "s")), term.blocks().stream())
                        .toList()));
        return Expressions.multiply(factor, Expressions.symbol(transform));
    }

    /** Returns whether the input of a term cannot be taken out of its transform. */
    static boolean holdsInput(Term term) {
        return term.hold().isEmpty() && !term.blocks().isEmpty();
    }

    private void addTerms(
            int source, Optional<Hold> hold, RationalFunction digital, RationalFunction first, int start, Trace lead) {
        Cancellation.check();
        List<Signal> targets =
                equations.keySet().stream().map(graph().signals()::get).toList();
        if (targets.isEmpty()) {
            return;
        }
        List<RationalFunction> ways = Solver.standard()
                .transfers(diagram.unsampled(), List.of(graph().signals().get(start)), targets)
                .get(0);
        for (int i = 0; i < targets.size(); i++) {
            int target = targets.get(i).index();
            List<Edge> between = between(start, target);
            RationalFunction way = first.multiply(ways.get(i));
            List<String> order = way.symbols().stream()
                    .filter(TransformNames::isInS)
                    .sorted(AS_IN_BOOKS)
                    .toList();
            boolean looped = isLooped(way);
            products(way, order)
                    .forEach((blocks, factor) -> equations
                            .get(target)
                            .add(new Term(
                                    source,
                                    hold,
                                    digital.multiply(factor),
                                    blocks,
                                    between.stream()
                                            .filter(edge -> looped
                                                    || !NamedDiagram.isInS(edge.gain())
                                                    || !Collections.disjoint(
                                                            blocks, edge.gain().symbols()))
                                            .map(edge -> graph().signals()
                                                    .get(edge.from())
                                                    .trace()
                                                    .then(edge.link().trace()))
                                            .reduce(lead, Trace::then))));
        }
    }

    /** The edges on the ways from one node to another that pass no sampler, the nearest first. */
    private List<Edge> between(int start, int end) {
        Set<Integer> before = diagram.unsampled().reach(List.of(end), false, edge -> true);
        return diagram.downstream(List.of(start)).stream()
                .flatMap(node -> diagram.unsampled().outgoing(node).stream())
                .filter(edge -> before.contains(edge.to()))
                .toList();
    }

    private static boolean isLooped(RationalFunction way) {
        return NamedDiagram.isInS(way.denominator());
    }

    /** Takes a way apart into products of blocks in s, each with its plain factor. A way with a loop gets one name. */
    private Map<List<String>, RationalFunction> products(RationalFunction way, List<String> order) {
        Map<List<String>, RationalFunction> products = new LinkedHashMap<>();
        expand(isLooped(way) ? way.numerator() : way, order, List.of(), products);
        if (!isLooped(way)) {
            return products;
        }
        RationalFunction factor = products.values().iterator().next();
        if (products.size() > 1) {
            factor = Expressions.unsigned(way.numerator().toExpression()).negative()
                    ? RationalFunction.ONE.negate()
                    : RationalFunction.ONE;
        }
        String name = names.claim(
                new TransformNames.OfLoop(way.divide(factor)),
                "s",
                TransformNames.numbered("F", false, graph().userNames()));
        return Map.of(List.of(name), factor);
    }

    private static void expand(
            RationalFunction sum, List<String> left, List<String> taken, Map<List<String>, RationalFunction> products) {
        Cancellation.check();
        if (sum.isZero()) {
            return;
        }
        if (left.isEmpty()) {
            products.put(taken, sum);
            return;
        }
        List<String> blocks = new ArrayList<>(taken);
        for (RationalFunction coefficient : sum.coefficients(left.get(0))) {
            expand(coefficient, left.subList(1, left.size()), List.copyOf(blocks), products);
            blocks.add(left.get(0));
        }
    }
}
