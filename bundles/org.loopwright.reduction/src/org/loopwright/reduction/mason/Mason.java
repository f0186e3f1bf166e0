package org.loopwright.reduction.mason;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.solver.NoSolutionException;
import org.loopwright.reduction.solver.Solver;
import org.loopwright.reduction.terms.TermOrder;
import org.loopwright.reduction.walks.Cycles;
import org.loopwright.reduction.walks.Walk;

/**
 * Mason's gain formula, T = Σ Pk·Δk / Δ, with all its working (S. J. Mason, "Feedback theory: further properties of signal
 * flow graphs", 1956). The number of terms can grow exponentially, so listing stops at a limit, and no gain is multiplied
 * out until it is asked for. For the result alone use a {@link Solver}.
 *
 * @param paths the forward paths, longest first
 * @param loops all loops of the graph, shortest first
 * @param cofactors one for each path
 */
public record Mason(
        FlowGraph graph,
        Signal from,
        Signal to,
        List<Labelled> paths,
        List<Labelled> loops,
        Determinant determinant,
        List<Determinant> cofactors) {

    /** How many paths, and how many loops, are listed unless the caller says otherwise. */
    public static final int DEFAULT_LIMIT = 1000;

    /**
     * The name of a source whose value is 1, so that the formula gives the output itself.
     *
     * @noreference Public only for Loopwright's own use.
     */
    public static final String UNIT = "1";

    private static final int SETS_PER_LOOP = 25;

    /** @throws TooManyLoopsException past {@link #DEFAULT_LIMIT} */
    public static Mason of(FlowGraph graph, Signal from, Signal to) {
        return of(graph, from, to, DEFAULT_LIMIT);
    }

    /** @throws TooManyLoopsException past so many paths or loops, or 25 times as many terms in Δ and the cofactors */
    public static Mason of(FlowGraph graph, Signal from, Signal to, int limit) {
        List<List<Edge>> cycles = Cycles.loops(graph.edges(), limit + 1);
        if (cycles.size() > limit) {
            throw new TooManyLoopsException("loops", limit);
        }
        List<List<Edge>> ways = Cycles.paths(graph.edges(), from.index(), to.index(), limit + 1);
        if (ways.size() > limit) {
            throw new TooManyLoopsException("forward paths", limit);
        }
        Labels labels = Labels.avoiding(graph.userNames());
        Map<Integer, Integer> nearness = new HashMap<>();
        graph.reach(List.of(from.index()), true, edge -> true).forEach(node -> nearness.put(node, nearness.size()));
        Comparator<List<Edge>> byLength = Comparator.comparingInt(List::size);
        List<Labelled> loops = label(
                cycles.stream()
                        .sorted(byLength)
                        .map(edges -> Walk.loop(graph, fromEntry(edges, nearness)))
                        .toList(),
                labels::loop);
        List<Labelled> paths = label(
                ways.stream()
                        .sorted(byLength.reversed())
                        .map(edges -> Walk.path(graph, from, edges))
                        .toList(),
                labels::path);
        NonTouching sets = new NonTouching(loops, SETS_PER_LOOP * limit);
        Determinant determinant = new Determinant(Expressions.symbol(labels.determinant()), sets.all());
        List<Determinant> cofactors = IntStream.range(0, paths.size())
                .mapToObj(k -> new Determinant(
                        labels.cofactor(k), sets.clearOf(paths.get(k).walk())))
                .toList();
        return new Mason(graph, from, to, paths, loops, determinant, cofactors);
    }

    /** As in a textbook, a loop starts where the signal from the input first meets it. */
    private static List<Edge> fromEntry(List<Edge> loop, Map<Integer, Integer> nearness) {
        List<Edge> turned = new ArrayList<>(loop);
        Edge first = Collections.min(
                loop, Comparator.comparing(edge -> nearness.getOrDefault(edge.from(), Integer.MAX_VALUE)));
        Collections.rotate(turned, -loop.indexOf(first));
        return turned;
    }

    private static List<Labelled> label(List<Walk> walks, IntFunction<Expression> labels) {
        return IntStream.range(0, walks.size())
                .mapToObj(i -> new Labelled(labels.apply(i), walks.get(i)))
                .toList();
    }

    /** The sets of two or more non-touching loops, by size. */
    public List<LoopSet> nonTouching() {
        return determinant.terms().subList(loops.size(), determinant.terms().size());
    }

    /** Such as {@code (P1*Δ1 + P2*Δ2)/Δ}. */
    public Expression inLabels() {
        return formula(Labelled::label, Determinant::label);
    }

    /** The formula with all gains put in, unexpanded. */
    public Expression inGains() {
        return TermOrder.sorted(formula(path -> path.walk().expression(), Determinant::inGains));
    }

    private Expression formula(Function<Labelled, Expression> path, Function<Determinant, Expression> delta) {
        List<Expression> terms = IntStream.range(0, paths.size())
                .mapToObj(k -> Expressions.multiply(path.apply(paths.get(k)), delta.apply(cofactors.get(k))))
                .toList();
        return terms.isEmpty()
                ? Expressions.ZERO
                : Expressions.divide(Expressions.sum(terms), delta.apply(determinant));
    }

    /**
     * The transfer function in lowest terms, from the working.
     *
     * @throws NoSolutionException if Δ is identically zero
     */
    public RationalFunction transfer() {
        RationalFunction delta = determinant.value();
        if (delta.isZero()) {
            throw NoSolutionException.of(graph, Solver.standard());
        }
        return RationalFunction.sum(IntStream.range(0, paths.size())
                        .mapToObj(k -> paths.get(k)
                                .walk()
                                .gain()
                                .multiply(cofactors.get(k).value()))
                        .toList())
                .divide(delta);
    }
}
