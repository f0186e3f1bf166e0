package org.loopwright.analysis.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.nonlinear.Characteristic;
import org.loopwright.algebra.nonlinear.NonlinearType;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.Linearisation;
import org.loopwright.model.scope.Expansion;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.solver.Solver;

/** A diagram with its nonlinear elements taken out: a linear system from their outputs to their inputs. */
final class OpenedDiagram {
    /** No user types this letter. */
    private static final String PLACEHOLDER = "Ꞥ";

    /** An element, the signal that it reads, and the signal that it feeds through the other factors of its block. */
    record Site(String label, Characteristic characteristic, Signal input, Signal fed, RationalFunction rest) {}

    private final Study study;
    private final FlowGraph graph;
    private final List<Site> sites = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private OpenedDiagram(Study study) {
        this.study = study;
        Map<String, Expression.Call> calls = new HashMap<>();
        Map<String, String> symbols = new HashMap<>();
        Study marked = Linearisation.of(study, call -> {
                    String symbol = symbols.computeIfAbsent(call.toText(), text -> PLACEHOLDER + symbols.size());
                    calls.put(symbol, call);
                    return Expressions.symbol(symbol);
                })
                .study();
        FlowGraph whole = FlowGraph.of(marked.document(), Expansion.VALUES, Detail.WIRES);
        List<Edge> linear = new ArrayList<>();
        for (Edge edge : whole.edges()) {
            edge.gain().symbols().stream()
                    .filter(calls::containsKey)
                    .findFirst()
                    .ifPresentOrElse(symbol -> addSite(whole, edge, symbol, calls.get(symbol)), () -> linear.add(edge));
        }
        graph = whole.withEdges(linear);
    }

    static OpenedDiagram of(Study study) {
        return study.shared(OpenedDiagram.class, () -> new OpenedDiagram(study));
    }

    private void addSite(FlowGraph whole, Edge edge, String symbol, Expression.Call call) {
        String text = call.toText();
        RationalFunction rest = edge.gain().divide(RationalFunction.symbol(symbol));
        if (rest.symbols().stream().anyMatch(name -> name.startsWith(PLACEHOLDER))) {
            throw new InputException(
                    "Give " + text + " a block of its own: only as one factor of a gain does it have a meaning.");
        }
        if (!rest.isOne() && !rest.negate().isOne()) {
            warnings.add(text + " shares a block with " + rest.toText()
                    + ", and is taken to act first. For another order, give it a block of its own.");
        }
        double[] arguments = call.arguments().stream()
                .mapToDouble(argument -> numeric(study.evaluate(argument)).doubleValue())
                .toArray();
        long twins =
                sites.stream().filter(site -> site.label().startsWith(text)).count();
        sites.add(new Site(
                twins == 0 ? text : text + " no. " + (twins + 1),
                NonlinearType.of(call).characteristic(arguments),
                whole.signals().get(edge.from()),
                whole.signals().get(edge.to()),
                rest));
    }

    /** What is left without the elements and the blocks that hold them. */
    FlowGraph graph() {
        return graph;
    }

    List<Site> sites() {
        return sites;
    }

    /** @throws InputException if there is no nonlinear element */
    OpenedDiagram requireElement() {
        if (sites.isEmpty()) {
            throw new InputException("The diagram has no nonlinear element: "
                    + Arrays.stream(NonlinearType.values())
                            .map(NonlinearType::function)
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        return this;
    }

    List<String> warnings() {
        return warnings;
    }

    Signal input() {
        return study.chosenFrom().isEmpty() ? graph.inputs().get(0) : graph.signal(study.chosenFrom());
    }

    Signal output() {
        return study.chosenTo().isEmpty() ? graph.outputs().get(0) : graph.signal(study.chosenTo());
    }

    /** From the output of an element. */
    RationalFunction transfer(Site from, Signal to) {
        return numeric(Solver.standard().transfer(graph, from.fed(), to).multiply(from.rest()));
    }

    /** Whether the element's output comes back to its input, perhaps through other elements. */
    boolean isInLoop(Site site) {
        List<Site> reached = new ArrayList<>(List.of(site));
        for (int i = 0; i < reached.size(); i++) {
            Site from = reached.get(i);
            List<Site> fed = sites.stream()
                    .filter(to -> !Solver.standard()
                            .transfer(graph, from.fed(), to.input())
                            .isZero())
                    .toList();
            if (fed.contains(site)) {
                return true;
            }
            reached.addAll(fed.stream().filter(to -> !reached.contains(to)).toList());
        }
        return false;
    }

    /** Returns the function, and refuses one that has a symbol other than the diagram's variable. */
    RationalFunction numeric(RationalFunction function) {

        if (function.dependsOn(study.isDiscrete() ? "s" : "z")) {
            throw new InputException("Every block must be in " + study.variable() + ", as the diagram has "
                    + (study.isDiscrete() ? "a" : "no") + " sample time.");
        }
        return MissingValueException.check(function, study.variable());
    }
}
