package org.loopwright.io.transfer;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;

/** One line for each equation, in the syntax that Loopwright reads. Many that are zero share the last line. */
public final class TextExporter extends ReadableExporter {
    private static final int MOST_ZERO_LINES = 2;

    @Override
    String spell(List<Equation> equations) {
        List<Equation> zeros =
                equations.stream().filter(TextExporter::isZeroRatio).toList();
        if (zeros.size() <= MOST_ZERO_LINES) {
            return lines(equations.stream());
        }
        return lines(equations.stream().filter(each -> !isZeroRatio(each)))
                + zeros.stream().map(each -> each.left().toText()).collect(Collectors.joining(" = ", "", " = 0\n"));
    }

    private static boolean isZeroRatio(Equation equation) {
        return equation.left() instanceof Expression.Product && Expressions.isZero(equation.right());
    }

    private static String lines(Stream<Equation> equations) {
        return equations
                .map(each -> each.left().toText() + " = " + each.right().toText() + "\n")
                .collect(Collectors.joining());
    }
}
