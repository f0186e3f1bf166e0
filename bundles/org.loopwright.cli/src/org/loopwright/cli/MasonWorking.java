package org.loopwright.cli;

import java.util.List;
import java.util.StringJoiner;
import org.loopwright.algebra.Expression;
import org.loopwright.io.Transfers;
import org.loopwright.reduction.mason.Mason;
import org.loopwright.reduction.mason.MasonEquations;

/** Writes out Mason's working, as text or as LaTeX for math mode. */
final class MasonWorking {
    private MasonWorking() {}

    static String asText(Mason mason, Transfers.Transfer result) {
        StringJoiner text = new StringJoiner("\n");
        new MasonEquations(mason).sections(line(mason, result)).forEach((title, lines) -> {
            List<List<String>> rows = lines.stream()
                    .map(line -> List.of(line.join(Expression::toText, " = "), String.join(" → ", line.route())))
                    .toList();
            text.add(title + "\n" + (rows.isEmpty() ? "  none\n" : Columns.align(rows, "  ")));
        });
        return text.toString();
    }

    static String asLatex(Mason mason, Transfers.Transfer result) {
        return new MasonEquations(mason).toLatex(line(mason, result), true);
    }

    private static MasonEquations.Line line(Mason mason, Transfers.Transfer result) {
        return new MasonEquations.Line(
                List.of(result.ratio(), mason.inLabels(), result.function().toExpression()), List.of());
    }
}
