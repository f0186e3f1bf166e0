package org.loopwright.reduction.mason;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.print.LatexPrinter;
import org.loopwright.reduction.graph.Edge;

/**
 * Mason's working as chains of equal expressions, such as {@code L1 = -G*H = -K/(s + 1)}: first in labels, then in the
 * gains of the graph, and then spelled out where that is asked for and differs.
 */
public final class MasonEquations {

    /** Up to this many terms in Δ and this many paths, multiplying out is quick. */
    private static final int MOST_TERMS_TO_SIMPLIFY = 40;

    private static final int MOST_PATHS_TO_SIMPLIFY = 20;

    /** A chain of equal expressions, with the names of the signals on the way that it stands for, if any. */
    public record Line(List<Expression> sides, List<String> route) {

        public String join(Function<Expression, String> spelling, String firstEquals) {
            List<String> texts = sides.stream().map(spelling).distinct().toList();
            return texts.get(0)
                    + (texts.size() == 1 ? "" : firstEquals + String.join(" = ", texts.subList(1, texts.size())));
        }
    }

    private final Mason mason;
    private final Mason spelled;

    public MasonEquations(Mason mason) {
        this(mason, mason);
    }

    /** @param spelled the working for the same signals of the same diagram, with expressions or values for the names */
    public MasonEquations(Mason named, Mason spelled) {
        boolean alike = routes(named.paths()).equals(routes(spelled.paths()))
                && routes(named.loops()).equals(routes(spelled.loops()));
        mason = alike && !gains(named).equals(gains(spelled)) ? named : spelled;
        this.spelled = spelled;
    }

    private static List<Set<String>> routes(List<Labelled> walks) {
        return walks.stream().map(each -> each.walk().ids()).toList();
    }

    private static List<RationalFunction> gains(Mason working) {
        return working.graph().edges().stream().map(Edge::gain).toList();
    }

    public Mason mason() {
        return mason;
    }

    public Line path(int k) {
        return walk(working -> working.paths().get(k));
    }

    public Line loop(int k) {
        return walk(working -> working.loops().get(k));
    }

    public Line nonTouching(int k) {
        LoopSet set = mason.nonTouching().get(k);
        return line(List.of(), working -> working.nonTouching().get(k).gain(), set.inLabels(), set.inGains());
    }

    public Line determinant() {
        return determinant(Mason::determinant);
    }

    public Line cofactor(int k) {
        return determinant(working -> working.cofactors().get(k));
    }

    /** The formula in labels and, where that is quick, in lowest terms. */
    public Line result() {
        Expression ratio = Expressions.divide(
                Expressions.symbol(mason.to().name()),
                mason.from().name().equals(Mason.UNIT)
                        ? Expressions.ONE
                        : Expressions.symbol(mason.from().name()));
        if (!isSmall()) {
            return new Line(List.of(ratio, mason.inLabels()), List.of());
        }
        RationalFunction named = mason.transfer();
        return line(
                List.of(),
                working -> working == mason ? named : working.transfer(),
                ratio,
                mason.inLabels(),
                named.toExpression());
    }

    /** All lines under their headings, with a last one that the caller has made. */
    public Map<String, List<Line>> sections(Line result) {
        Map<String, List<Line>> sections = new LinkedHashMap<>();
        sections.put(
                "Forward paths from " + mason.from().name() + " to "
                        + mason.to().name(),
                lines(mason.paths(), this::path));
        sections.put("Loops", lines(mason.loops(), this::loop));
        sections.put("Non-touching loops", lines(mason.nonTouching(), this::nonTouching));
        sections.put(
                "Determinant and cofactors",
                Stream.concat(Stream.of(determinant()), lines(mason.cofactors(), this::cofactor).stream())
                        .toList());
        sections.put("Transfer function", List.of(result));
        return sections;
    }

    /** All lines as one {@code aligned} block for math mode. */
    public String toLatex(Line result, boolean withRoutes) {
        StringJoiner rows = new StringJoiner(" \\\\\n", "\\begin{aligned}\n", "\n\\end{aligned}\n");
        sections(result).values().stream()
                .flatMap(List::stream)
                .forEach(line -> rows.add(line.join(Expression::toLatex, " &= ")
                        + (line.route().isEmpty() || !withRoutes
                                ? ""
                                : line.route().stream()
                                        .map(LatexPrinter::name)
                                        .collect(Collectors.joining(" \\to ", " && ", "")))));
        return LatexPrinter.forPdflatex(rows.toString());
    }

    private static List<Line> lines(List<?> items, IntFunction<Line> line) {
        return IntStream.range(0, items.size()).mapToObj(line).toList();
    }

    private Line walk(Function<Mason, Labelled> pick) {
        Labelled walk = pick.apply(mason);
        return line(
                walk.walk().names(),
                working -> pick.apply(working).walk().gain(),
                walk.label(),
                walk.walk().expression());
    }

    private Line determinant(Function<Mason, Determinant> pick) {
        Determinant delta = pick.apply(mason);
        if (delta.terms().isEmpty()) {
            return new Line(List.of(delta.label(), delta.inLabels()), List.of());
        }
        return isSmall()
                ? line(
                        List.of(),
                        working -> pick.apply(working).value(),
                        delta.label(),
                        delta.inLabels(),
                        delta.inGains())
                : new Line(List.of(delta.label(), delta.inLabels(), delta.inGains()), List.of());
    }

    private boolean isSmall() {
        return mason.determinant().terms().size() <= MOST_TERMS_TO_SIMPLIFY
                && mason.paths().size() <= MOST_PATHS_TO_SIMPLIFY;
    }

    private Line line(List<String> route, Function<Mason, RationalFunction> value, Expression... sides) {
        List<Expression> all = new ArrayList<>(List.of(sides));
        if (spelled != mason) {
            Optional.of(value.apply(spelled))
                    .filter(each -> !each.equals(value.apply(mason)))
                    .ifPresent(each -> all.add(each.toExpression()));
        }
        return new Line(all, route);
    }
}
