package org.loopwright.views.mason;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.mason.Determinant;
import org.loopwright.reduction.mason.Labelled;
import org.loopwright.reduction.mason.Mason;
import org.loopwright.reduction.mason.MasonEquations;
import org.loopwright.views.sheet.CellGrid;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Mathematics;
import org.loopwright.views.sheet.Prose;

/** Typesets Mason's working in the order in which it is done by hand. */
final class MasonEntries {
    private static final int MOST_ROWS = 100;
    private static final int MOST_COFACTORS = 20;

    private final MasonEquations equations;
    private final Mason mason;
    private final Consumer<Collection<String>> light;
    private final List<Entry> entries = new ArrayList<>();
    private final boolean routesNamed;

    MasonEntries(MasonEquations equations, Consumer<Collection<String>> light) {
        this.equations = equations;
        this.light = light;
        mason = equations.mason();
        routesNamed = routesAreNamed(mason);
    }

    /** Routes are left out if they pass signals whose names the drawing does not show. */
    static boolean routesAreNamed(Mason mason) {
        return Stream.concat(mason.paths().stream(), mason.loops().stream())
                .flatMap(each -> each.walk().nodes().stream())
                .allMatch(Signal::named);
    }

    List<Entry> entries() {
        return entries("Result");
    }

    List<Entry> entries(String lastHeading) {
        entries.add(Prose.muted("Click a path or a loop to light it up."));
        list(
                "Forward paths",
                mason.paths().size(),
                MOST_ROWS,
                k -> walk(equations.path(k), mason.paths().get(k)));
        list(
                "Loops",
                mason.loops().size(),
                MOST_ROWS,
                k -> walk(equations.loop(k), mason.loops().get(k)));
        list("Non-touching loops", mason.nonTouching().size(), MOST_ROWS, this::nonTouching);
        entries.add(Prose.heading("Determinant"));
        entries.add(equation(equations.determinant().sides()));
        list("Cofactors", mason.cofactors().size(), MOST_COFACTORS, this::cofactor);
        entries.add(Prose.heading(lastHeading));
        List<Expression> result = equations.result().sides();
        result.stream().skip(1).forEach(side -> entries.add(equation(List.of(result.get(0), side))));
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

    private CellGrid.Row walk(MasonEquations.Line line, Labelled walk) {
        Mathematics gain = equation(line.sides());
        CellGrid.Row row =
                routesNamed ? CellGrid.Row.of(gain, Prose.muted(walk.walk().route())) : CellGrid.Row.of(gain);
        return row.chosenBy(() -> light.accept(walk.walk().ids()));
    }

    private CellGrid.Row nonTouching(int k) {
        return CellGrid.Row.of(equation(equations.nonTouching(k).sides()))
                .chosenBy(() -> light.accept(mason.nonTouching().get(k).ids()));
    }

    /** Choosing a cofactor lights its path and the loops that are clear of it. */
    private CellGrid.Row cofactor(int k) {
        Determinant cofactor = mason.cofactors().get(k);
        return CellGrid.Row.of(equation(equations.cofactor(k).sides()))
                .chosenBy(() -> light.accept(Stream.concat(
                                mason.paths().get(k).walk().ids().stream(),
                                cofactor.terms().stream()
                                        .filter(set -> set.size() == 1)
                                        .flatMap(set -> set.ids().stream()))
                        .toList()));
    }

    private static Mathematics equation(List<Expression> sides) {
        return Mathematics.equation(Mathematics.NORMAL, sides.toArray(Expression[]::new));
    }
}
