package org.loopwright.views.mason;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.mason.Determinant;
import org.loopwright.reduction.mason.Labelled;
import org.loopwright.reduction.mason.LoopSet;
import org.loopwright.reduction.mason.Mason;
import org.loopwright.views.sheet.CellGrid;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Mathematics;
import org.loopwright.views.sheet.Prose;

/** Typesets Mason's working in the order in which it is done by hand. */
final class Working {
    private static final int MOST_ROWS = 100;
    private static final int MOST_COFACTORS = 20;

    /** Up to this many terms in Δ, multiplying the result out is quick. */
    private static final int MOST_TERMS_TO_SIMPLIFY = 40;

    private final Mason mason;
    private final Consumer<Collection<String>> light;
    private final List<Entry> entries = new ArrayList<>();

    /** Routes are left out if they pass signals whose names the drawing does not show. */
    private final boolean routesNamed;

    Working(Mason mason, Consumer<Collection<String>> light) {
        this.mason = mason;
        this.light = light;
        routesNamed = Stream.concat(mason.paths().stream(), mason.loops().stream())
                .flatMap(each -> each.walk().nodes().stream())
                .allMatch(Signal::named);
    }

    List<Entry> entries() {
        entries.add(Prose.muted("Click a path or a loop to light it up."));
        list(
                "Forward paths",
                mason.paths().size(),
                MOST_ROWS,
                k -> walk(mason.paths().get(k)));
        list("Loops", mason.loops().size(), MOST_ROWS, k -> walk(mason.loops().get(k)));
        list(
                "Non-touching loops",
                mason.nonTouching().size(),
                MOST_ROWS,
                k -> set(mason.nonTouching().get(k)));
        entries.add(Prose.heading("Determinant"));
        entries.add(equation(mason.determinant()));
        list("Cofactors", mason.cofactors().size(), MOST_COFACTORS, this::cofactor);
        entries.add(Prose.heading("Result"));
        Expression ratio = Expressions.divide(
                Expressions.symbol(mason.to().name()),
                Expressions.symbol(mason.from().name()));
        entries.add(equation(ratio, mason.inLabels()));
        if (mason.determinant().terms().size() <= MOST_TERMS_TO_SIMPLIFY
                && mason.paths().size() <= MOST_COFACTORS) {
            entries.add(equation(ratio, mason.transfer().toExpression()));
        }
        return entries;
    }

    private void list(String title, int count, int most, IntFunction<CellGrid.Row> row) {
        entries.add(Prose.heading(title + (count == 0 ? ": none" : " (" + count + ")")));
        if (count > 0) {
            entries.add(new CellGrid(
                    IntStream.range(0, Math.min(count, most)).mapToObj(row).toList(), false));
        }
        if (count > most) {
            entries.add(Prose.muted("… and " + (count - most) + " more. The command mason lists them all."));
        }
    }

    private CellGrid.Row walk(Labelled walk) {
        Mathematics gain = equation(walk.label(), walk.walk().expression());
        CellGrid.Row row =
                routesNamed ? CellGrid.Row.of(gain, Prose.muted(walk.walk().route())) : CellGrid.Row.of(gain);
        return row.chosenBy(() -> light.accept(walk.walk().ids()));
    }

    private CellGrid.Row set(LoopSet set) {
        return CellGrid.Row.of(equation(set.inLabels(), set.inGains())).chosenBy(() -> light.accept(set.ids()));
    }

    /** Choosing a cofactor lights its path and the loops that are clear of it. */
    private CellGrid.Row cofactor(int k) {
        Determinant cofactor = mason.cofactors().get(k);
        return CellGrid.Row.of(equation(cofactor))
                .chosenBy(() -> light.accept(Stream.concat(
                                mason.paths().get(k).walk().ids().stream(),
                                cofactor.terms().stream()
                                        .filter(set -> set.size() == 1)
                                        .flatMap(set -> set.ids().stream()))
                        .toList()));
    }

    private static Mathematics equation(Determinant determinant) {
        return determinant.terms().isEmpty()
                ? equation(determinant.label(), determinant.inLabels())
                : equation(determinant.label(), determinant.inLabels(), determinant.inGains());
    }

    private static Mathematics equation(Expression... sides) {
        return Mathematics.equation(Mathematics.NORMAL, sides);
    }
}
