package org.loopwright.views.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.reduction.history.WorkedReduction;
import org.loopwright.reduction.rules.GainSpelling;
import org.loopwright.reduction.rules.Step;
import org.loopwright.views.sheet.Cell;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Mathematics;
import org.loopwright.views.sheet.Prose;

/** Typesets the parts of a reduction, for the view and for the window of steps. It belongs in a job. */
final class StepEntries {

    private StepEntries() {}

    /** What a step does, the gains that it makes, and its warning. */
    static List<Cell> of(WorkedReduction working, int index, Expansion expansion) {
        Step step = working.steps().get(index);
        List<Cell> cells = new ArrayList<>(List.of(Prose.of(step.description())));
        GainSpelling spelling = GainSpelling.of(step.after(), expansion);
        step.gains().forEach(gain -> cells.add(equation(List.of(gain), spelling)));
        if (!working.warnings().get(index).isEmpty()) {
            cells.add(Prose.warning(working.warnings().get(index)));
        }
        return cells;
    }

    /** The transfer function from each input: as the steps give it, then in lowest terms, as far as is asked. */
    static List<Cell> results(WorkedReduction working, Expansion expansion) {
        return working.results(expansion).stream()
                .<Cell>map(sides -> Mathematics.equation(Mathematics.NORMAL, sides.toArray(Expression[]::new)))
                .toList();
    }

    static List<Entry> definitions(WorkedReduction working, Expansion expansion) {
        GainSpelling spelling =
                GainSpelling.of(working.problem(), expansion == Expansion.VALUES ? expansion : Expansion.NAMES);
        Set<String> given = Scope.of(working.problem()).namedGains().keySet();
        return working.definitions().entrySet().stream()
                .<Entry>map(each -> given.contains(each.getKey())
                        ? equation(List.of(Expressions.symbol(each.getKey()), each.getValue()), spelling)
                        : Mathematics.equation(Mathematics.NORMAL, Expressions.symbol(each.getKey()), each.getValue()))
                .toList();
    }

    /** The sides, and the last of them spelled out if that differs and has a value. */
    private static Mathematics equation(List<Expression> sides, GainSpelling spelling) {
        Optional<Expression> spelled = InputException.unlessBadInput(() -> spelling.of(sides.get(sides.size() - 1)))
                .flatMap(Function.identity());
        return Mathematics.equation(
                Mathematics.NORMAL,
                Stream.concat(sides.stream(), spelled.stream()).toArray(Expression[]::new));
    }
}
