package org.loopwright.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.print.LatexPrinter;
import org.loopwright.io.Transfers;
import org.loopwright.reduction.mason.Labelled;
import org.loopwright.reduction.mason.Mason;

/** Writes out Mason's working, as text or as LaTeX for math mode. */
final class MasonWorking {
    /** A chain of equal expressions, with the way through the graph that it stands for, if any. */
    private record Line(List<Expression> sides, List<String> route) {
        String join(Function<Expression, String> spelling, String firstEquals) {
            List<String> texts = sides.stream().map(spelling).distinct().toList();
            return texts.get(0)
                    + (texts.size() == 1 ? "" : firstEquals + String.join(" = ", texts.subList(1, texts.size())));
        }
    }

    private MasonWorking() {}

    static String asText(Mason mason, Transfers.Transfer result) {
        StringJoiner text = new StringJoiner("\n");
        sections(mason, result).forEach((title, lines) -> {
            List<List<String>> rows = lines.stream()
                    .map(line -> List.of(line.join(Expression::toText, " = "), String.join(" → ", line.route())))
                    .toList();
            text.add(title + "\n" + (rows.isEmpty() ? "  none\n" : Columns.align(rows, "  ")));
        });
        return text.toString();
    }

    static String asLatex(Mason mason, Transfers.Transfer result) {
        StringJoiner rows = new StringJoiner(" \\\\\n", "\\begin{aligned}\n", "\n\\end{aligned}\n");
        sections(mason, result).values().stream()
                .flatMap(List::stream)
                .forEach(line -> rows.add(line.join(Expression::toLatex, " &= ")
                        + (line.route().isEmpty()
                                ? ""
                                : line.route().stream()
                                        .map(LatexPrinter::name)
                                        .collect(Collectors.joining(" \\to ", " && ", "")))));
        return LatexPrinter.forPdflatex(rows.toString());
    }

    private static Map<String, List<Line>> sections(Mason mason, Transfers.Transfer result) {
        Map<String, List<Line>> sections = new LinkedHashMap<>();
        sections.put(
                "Forward paths from " + result.from() + " to " + result.to(),
                mason.paths().stream().map(MasonWorking::lineOf).toList());
        sections.put("Loops", mason.loops().stream().map(MasonWorking::lineOf).toList());
        sections.put(
                "Non-touching loops",
                mason.nonTouching().stream()
                        .map(set -> equal(set.inLabels(), set.inGains()))
                        .toList());
        sections.put(
                "Determinant and cofactors",
                Stream.concat(Stream.of(mason.determinant()), mason.cofactors().stream())
                        .map(delta -> equal(delta.label(), delta.inLabels(), delta.inGains()))
                        .toList());
        sections.put(
                "Transfer function",
                List.of(equal(
                        result.ratio(), mason.inLabels(), result.function().toExpression())));
        return sections;
    }

    private static Line lineOf(Labelled labelled) {
        return new Line(
                List.of(labelled.label(), labelled.walk().expression()),
                List.of(labelled.walk().route().split(" → ")));
    }

    private static Line equal(Expression... sides) {
        return new Line(List.of(sides), List.of());
    }
}
