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
    private final ReducibleCopy copy;
    private final PageRewriter start;
    private final StepLayout layout;
    private int itemsKept;

    Reducer(Document document, List<String> inputs, String output, StepLayout layout) {
        this.layout = layout;
        copy = ReducibleCopy.of(document, inputs, output);
        Optional<Step> redrawing = copy.redrawing().map(step -> step.arranged(layout));
        redrawing.ifPresent(steps::add);
        start = new PageRewriter(redrawing.map(Step::after).orElse(copy.document()), "");
    }

    List<Step> steps() {
        return List.copyOf(steps);
    }

    /** Returns the final gain for each input, given its value. */
    List<Expression> reduce(List<RationalFunction> transfers) {
        List<Document> results = new ArrayList<>();
        for (int i = 0; i < transfers.size(); i++) {
            results.add(reduce(copy.inputs().get(i), transfers.get(i)));
        }
        List<Expression> gains = results.stream()
                .map(result -> Expression.parse(Superposition.gainOf(result).formula()))
                .toList();
        if (results.size() > 1) {
            steps.add(Superposition.of(results, copy, gains).arranged(layout));
        }
        return gains;
    }

    private Document reduce(String input, RationalFunction transfer) {
        PageRewriter rewriter = start;
        Isolation isolation = new Isolation(rewriter.page(), input, copy.output());
        Optional<Move> move = isolation.move().or(rewriter::nextMove);
        while (move.isPresent() && itemsKept < MOST_ITEMS_KEPT && steps.size() < MOST_STEPS) {
            Cancellation.check();
            rewriter = take(rewriter, move.get());
            move = rewriter.nextMove();
        }
        Diagram left = rewriter.document().diagram();
        if (left.elements().size() != (left.kind() == Diagram.Kind.BLOCKS ? 3 : 2)
                || left.connections().size() >= left.elements().size()
                || left.elements().stream().anyMatch(Junction.class::isInstance)) {
            rewriter = take(rewriter, solve(rewriter, input, transfer, move.isPresent()));
        }
        return rewriter.document();
    }

    private PageRewriter take(PageRewriter rewriter, Move move) {
        Step step = rewriter.make(move).arranged(layout);
        Document after = step.after();
        steps.add(step.with(after, true));
        itemsKept += after.diagram().elements().size()
                + after.diagram().connections().size();
        return rewriter.at(after);
    }

    /** The last resort. No rule closes a loop whose gain is exactly 1, although the whole diagram may have a solution. */
    private Move solve(PageRewriter rewriter, String input, RationalFunction transfer, boolean tooLarge) {
        WorkingPage page = rewriter.page();
        Isolation isolation = new Isolation(page, input, copy.output());
        if (page.elements().size() == 2 && page.connections().stream().allMatch(Wire.class::isInstance)) {
            return isolation.replaceAll(Rule.REDRAW, "A direct wire is a block of gain 1.", Gain.ONE);
        }
        RationalFunction result = transfer;
        if (page.elements().size() <= MOST_ELEMENTS_TO_SOLVE_IN_NAMES) {
            FlowGraph graph = FlowGraph.of(rewriter.document(), Expansion.NAMES);
            result = Solver.standard().transfer(graph, graph.signal(input), graph.signal(copy.output()));
        }
        String why = tooLarge
                ? "The diagram is too large to go on rule by rule"
                : "What is left has a loop of gain exactly 1, which no rule can close";
        return isolation.replaceAll(
                Rule.SOLVE, why + ", so its equations are solved together.", rewriter.gain(result::toExpression));
    }
}
