package org.loopwright.io.report;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.print.LatexPrinter;
import org.loopwright.analysis.result.Text;
import org.loopwright.io.report.pages.LineBreaks;
import org.loopwright.io.report.pages.Pages;
import org.loopwright.notation.typeset.LatexTerms;

/** Builds the formulas of a report. */
final class Equations {

    private static final int MOST_LINES = 4;

    private Equations() {}

    static Text name(String name) {
        return Text.math(name, LatexPrinter.name(name));
    }

    /** What the user typed: as mathematics if it parses. */
    static Text typed(String text) {
        return InputException.unlessBadInput(() -> Text.of(Expression.parse(text)))
                .orElseGet(() -> name(text));
    }

    /** Equal expressions joined by equals signs, leaving out those that only put an earlier one in another order. */
    static Text chain(List<Expression> sides) {
        Set<List<Integer>> seen = new HashSet<>();
        return sides.stream()
                .map(Text::of)
                .filter(side -> seen.add(side.plain().chars().sorted().boxed().toList()))
                .reduce(Text::equalTo)
                .orElseThrow();
    }

    /** Whether a formula is short enough for someone to read it through. */
    static boolean isReadable(Text formula) {
        return LineBreaks.fitsLines(String.valueOf(formula.latex()), MOST_LINES);
    }

    /** Writes a {@link #chain} without those of its middle forms that nobody would read, and says so. */
    static void writeBriefly(List<Expression> sides, Pages pages) {
        List<Expression> kept = IntStream.range(0, sides.size())
                .filter(i -> i == sides.size() - 1 || isReadable(Text.of(sides.get(i))))
                .mapToObj(sides::get)
                .toList();
        pages.formula(chain(kept));
        if (kept.size() < sides.size()) {
            pages.paragraph("A form in symbols that takes more than " + MOST_LINES + " lines is left out.");
        }
    }

    /** Two formulas with a comma between them. */
    static Text listed(Text first, Text second) {
        return Text.math(first.plain() + ", " + second.plain(), first.latex() + LatexTerms.COMMA + second.latex());
    }

    /** A form that the report can do without, if it is past the limits of exact arithmetic. */
    static <T> Optional<T> unlessTooLarge(Supplier<T> form) {
        try {
            return Optional.of(form.get());
        } catch (LimitException tooLarge) {
            return Optional.empty();
        }
    }
}
