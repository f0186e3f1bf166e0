package org.loopwright.analysis.starred;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.Span;
import org.loopwright.analysis.result.Text;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Link;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.graph.Trace;
import org.loopwright.reduction.mason.Mason;
import org.loopwright.reduction.solver.Solver;

/**
 * The way from one input to one output by the rules of the starred transform, in the names of the blocks. The starred
 * equations are the sampled graph, on which Mason's formula gives the same. Where there is no pulse transfer function, that
 * graph starts at a node of value 1, and the result is the output's transform.
 */
public final class StarredWorking {
    /**
     * One step of the working.
     *
     * @param key a lasting name for JSON
     */
    public record Stage(String key, String title, String description, List<Text> equations) {}

    private final StarredEquations equations;
    private final TransformNames names;
    private final List<Integer> numbers = new ArrayList<>(List.of(StarredEquations.INPUT));
    private final FlowGraph graph;
    private final Signal start;
    private final List<RationalFunction> solution;

    StarredWorking(StarredEquations equations, TransformNames names) {
        this.equations = equations;
        this.names = names;
        numbers.addAll(equations.terms().keySet());
        graph = sampledGraph();
        start = graph.signals().get(obstacle().isEmpty() ? 0 : numbers.size());
        solution = Solver.standard()
                .transfers(graph, List.of(start), graph.signals())
                .get(0);
    }

    public String from() {
        return equations.from().name();
    }

    public String to() {
        return equations.to().name();
    }

    /** Returns why there is no pulse transfer function, if there is none. */
    public Optional<String> obstacle() {
        return equations.obstacle();
    }

    /** Returns the left side of the result: Y(z)/R(z), or else Y(z). */
    public Expression left() {
        Expression output = Expressions.symbol(end().name());
        return obstacle().isPresent()
                ? output
                : new Expression.Product(
                        List.of(
                                new Expression.Factor(false, output),
                                new Expression.Factor(true, Expressions.symbol(start.name()))),
                        Span.NONE);
    }

    /** Returns its right side, in symbols such as GH(z). */
    public RationalFunction named() {
        return solution.get(end().index());
    }

    /** Returns the right side of Y(z), which has the input in it. */
    public Expression response() {
        return solved(end());
    }

    /** Returns Mason's working on the sampled graph. */
    public Mason mason() {
        return Mason.of(graph, start, end());
    }

    /** Returns the starred equations in z, which are the nodes of the sampled graph. */
    public List<Text> inZ() {
        return each("z", UnaryOperator.identity(), this::inZ);
    }

    /** Returns a sentence that says which signal each sampler takes. */
    public String samplerInputs() {
        Map<Integer, List<String>> takers = new LinkedHashMap<>();
        equations
                .samplers()
                .forEach(sampler -> takers.computeIfAbsent(
                                equations.number(sampler.edge().from()), signal -> new ArrayList<>())
                        .add(Descriptions.of(sampler.edge().link().item())));
        List<String> phrases = new ArrayList<>();
        takers.forEach((signal, items) -> phrases.add(TransformNames.stem(equations.symbol(signal, "z"))
                + " is the input of " + String.join(" and of ", items)));
        return phrases.isEmpty()
                ? "No sampler lies between " + from() + " and " + to() + "."
                : String.join("; ", phrases) + ".";
    }

    public List<Stage> stages() {
        boolean digital = equations.samplers().stream()
                .anyMatch(each -> each.digital().symbols().stream().anyMatch(TransformNames::isInZ));
        return List.of(
                new Stage(
                        "name-sampler-inputs",
                        "Name the samplers' inputs",
                        samplerInputs() + " A star marks the samples of a signal."
                                + (digital
                                        ? " A block in z has a sampler before it and a zero-order hold after it."
                                        : ""),
                        List.of()),
                new Stage(
                        "write-equations",
                        "Write each in terms of starred signals",
                        "Follow each of them, and the output, back to the input and to the samplers.",
                        each("s", TransformNames::starred, this::inS)),
                new Stage(
                        "star-equations",
                        "Star the equations",
                        "A starred factor comes out of the star, and so does a plain gain. Blocks with no sampler between them are transformed as one, with the hold or the input before them.",
                        each("z", TransformNames::starred, this::inZ)),
                new Stage(
                        "solve",
                        "Solve",
                        "With z = exp(Ts), each starred transform is a z-transform.",
                        graph.signals().subList(1, numbers.size()).stream()
                                .map(signal -> Text.of(Expressions.symbol(signal.name()))
                                        .equalTo(Text.of(solved(signal))))
                                .toList()));
    }

    /** Returns the symbols that the equations hold. */
    Set<String> symbols() {
        Set<String> symbols = new LinkedHashSet<>();
        equations.terms().values().stream().flatMap(List::stream).forEach(term -> {
            symbols.addAll(inS(term).symbols());
            symbols.addAll(inZ(term).symbols());
        });
        return symbols;
    }

    private Signal end() {
        return graph.signals()
                .get(numbers.indexOf(equations.number(equations.to().index())));
    }

    private Expression solved(Signal signal) {
        RationalFunction value = solution.get(signal.index());
        if (obstacle().isEmpty()) {
            return Expressions.multiply(value.toExpression(), Expressions.symbol(start.name()));
        }
        // It is linear in the transforms that hold the input, and books give a term for each.
        return Expressions.sum(graph.outgoing(start.index()).stream()
                .flatMap(edge -> edge.gain().symbols().stream())
                .filter(this::holdsInput)
                .distinct()
                .map(symbol ->
                        Expressions.multiply(value.derivative(symbol).toExpression(), Expressions.symbol(symbol)))
                .sorted(Comparator.comparing(term -> Expressions.unsigned(term).negative()))
                .toList());
    }

    private boolean holdsInput(String symbol) {
        return names.meaning(symbol)
                .filter(meaning ->
                        meaning instanceof TransformNames.Driven || meaning instanceof TransformNames.OfSignal)
                .isPresent();
    }

    private List<Text> each(
            String variable, UnaryOperator<String> spelling, Function<StarredEquations.Term, Expression> side) {
        List<Text> lines = new ArrayList<>();
        equations
                .terms()
                .forEach((signal, terms) ->
                        lines.add(Text.of(Expressions.symbol(spelling.apply(equations.symbol(signal, variable))))
                                .equalTo(Text.of(spelled(
                                        Expressions.sum(terms.stream().map(side).toList()), spelling)))));
        return lines;
    }

    private static Expression spelled(Expression side, UnaryOperator<String> spelling) {
        Map<String, Expression> spelled = new HashMap<>();
        side.symbols().forEach(symbol -> spelled.put(symbol, Expressions.symbol(spelling.apply(symbol))));
        return side.substitute(spelled);
    }

    private Expression inS(StarredEquations.Term term) {
        List<Expression> factors = new ArrayList<>(List.of(term.factor().toExpression()));
        Stream.of(
                        term.hold().flatMap(names::hold).stream(),
                        term.blocks().stream(),
                        Stream.of(equations.symbol(term.source(), term.hold().isPresent() ? "z" : "s")))
                .flatMap(symbols -> symbols)
                .forEach(symbol -> factors.add(Expressions.symbol(symbol)));
        return Expressions.product(factors);
    }

    private Expression inZ(StarredEquations.Term term) {
        return StarredEquations.holdsInput(term)
                ? equations.gain(term)
                : Expressions.multiply(equations.gain(term), Expressions.symbol(equations.symbol(term.source(), "z")));
    }

    private FlowGraph sampledGraph() {
        List<Signal> signals = new ArrayList<>();
        for (int number : numbers) {
            Signal node = number == StarredEquations.INPUT
                    ? equations.from()
                    : equations.graph().signals().get(number);
            signals.add(new Signal(
                    signals.size(), equations.symbol(number, "z"), true, Node.Role.MIXED, node.trace(), node.lead()));
        }
        int unit = signals.size();
        List<Edge> edges = new ArrayList<>();
        equations
                .terms()
                .forEach((signal, terms) -> terms.forEach(term -> edges.add(edge(
                        StarredEquations.holdsInput(term) ? unit : numbers.indexOf(term.source()),
                        numbers.indexOf(signal),
                        equations.gain(term),
                        term.trace()))));
        if (obstacle().isPresent()) {
            signals.add(new Signal(
                    unit, Mason.UNIT, true, Node.Role.INPUT, equations.from().trace(), Trace.NONE));
            edges.add(edge(unit, 0, Expressions.symbol(signals.get(0).name()), Trace.NONE));
        }
        return equations.graph().withSignals(signals, edges);
    }

    private static Edge edge(int from, int to, Expression gain, Trace trace) {
        Branch branch = new Branch("", "", "", gain.toText());
        return new Edge(new Link(from, to, branch, 0, 0, false, trace), gain.toRationalFunction(), Optional.of(gain));
    }
}
