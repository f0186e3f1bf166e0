package org.loopwright.io.transfer;

import java.util.List;
import java.util.stream.Collectors;
import org.loopwright.algebra.Expression;

/** One element of presentation MathML, which word processors and browsers take; several equations form a table. */
public final class MathMlExporter extends ReadableExporter {
    @Override
    String spell(List<Equation> equations) {
        List<String> rows = equations.stream()
                .map(each -> "<mrow>" + content(each.left()) + "<mo>=</mo>" + content(each.right()) + "</mrow>")
                .toList();
        String body = rows.size() == 1
                ? rows.get(0)
                : rows.stream()
                        .map(row -> "<mtr><mtd>" + row + "</mtd></mtr>\n")
                        .collect(Collectors.joining("", "<mtable>\n", "</mtable>"));
        return "<math xmlns=\"http://www.w3.org/1998/Math/MathML\" display=\"block\">\n" + body + "\n</math>\n";
    }

    private static String content(Expression expression) {
        String math = expression.toMathMl();
        return math.substring(math.indexOf('>') + 1, math.lastIndexOf('<'));
    }
}
