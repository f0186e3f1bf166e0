package org.loopwright.reduction.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.solver.Solver;

/** Runs the steps of a {@link Derivation}. */
final class Reducer {

    /** Each step keeps a whole diagram. Past this many items in all of them, the rest is solved in one go. */
    private static final int MOST_ITEMS_KEPT = 400_000;

    private static final int MOST_STEPS = 2000;
    private static final int MOST_ELEMENTS_TO_SOLVE_IN_NAMES = 60;

    private final List<Step> steps = new ArrayList<>();
    private final Terminals terminals;
    private final Workbench start;
    private int itemsKept;

    Reducer(Document document, List<String> inputs, String output) {
        terminals = Terminals.of(document, inputs, output);
        terminals.redrawing().ifPresent(steps::add);
        start = new Workbench(terminals.document(), "");
    }

    List<Step> steps() {
        return List.copyOf(steps);
    }

    /** Returns the final gain for each input, given its value. */
    List<Expression> reduce(List<RationalFunction> transfers) {
        List<Document> results = new ArrayList<>();
        for (int i = 0; i < transfers.size(); i++) {
            results.add(reduce(terminals.inputs().get(i), transfers.get(i)));
        }
        List<Expression> gains = results.stream()
                .map(result -> Expression.parse(Superposition.gainOf(result).formula()))
                .toList();
        if (results.size() > 1) {
            steps.add(Superposition.of(results, terminals, gains));
        }
        return gains;
    }

    private Document reduce(String input, RationalFunction transfer) {
        Workbench bench = start;
        Isolation isolation = new Isolation(bench.sheet(), input, terminals.output());
        Optional<Move> move = isolation.move().or(bench::nextMove);
        while (move.isPresent() && itemsKept < MOST_ITEMS_KEPT && steps.size() < MOST_STEPS) {
            Cancellation.check();
            bench = take(bench, move.get());
            move = bench.nextMove();
        }
        Diagram left = bench.document().diagram();
        if (left.elements().size() != (left.kind() == Diagram.Kind.BLOCKS ? 3 : 2)
                || left.connections().size() >= left.elements().size()
                || left.elements().stream().anyMatch(Junction.class::isInstance)) {
            bench = take(bench, solve(bench, input, transfer, move.isPresent()));
        }
        return bench.document();
    }

    private Workbench take(Workbench bench, Move move) {
        Step step = bench.make(move);
        Document after = step.after().withDiagram(step.after().diagram().withoutLayout());
        steps.add(step.withAfter(after));
        itemsKept += after.diagram().elements().size()
                + after.diagram().connections().size();
        return bench.at(after);
    }

    /** The last resort. No rule closes a loop whose gain is exactly 1, although the whole diagram may have a solution. */
    private Move solve(Workbench bench, String input, RationalFunction transfer, boolean tooLarge) {
        Sheet sheet = bench.sheet();
        Isolation isolation = new Isolation(sheet, input, terminals.output());
        if (sheet.elements().size() == 2 && sheet.connections().stream().allMatch(Wire.class::isInstance)) {
            return isolation.replaceAll(Rule.REDRAW, "A direct wire is a block of gain 1.", Gain.ONE);
        }
        RationalFunction result = transfer;
        if (sheet.elements().size() <= MOST_ELEMENTS_TO_SOLVE_IN_NAMES) {
            FlowGraph graph = FlowGraph.of(bench.document(), Expansion.NAMES);
            result = Solver.standard().transfer(graph, graph.signal(input), graph.signal(terminals.output()));
        }
        String why = tooLarge
                ? "The diagram is too large to go on rule by rule"
                : "What is left has a loop of gain exactly 1, which no rule can close";
        return isolation.replaceAll(
                Rule.SOLVE, why + ", so its equations are solved together.", bench.gain(result::toExpression));
    }
}
