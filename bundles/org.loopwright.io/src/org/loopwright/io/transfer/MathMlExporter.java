package org.loopwright.io.transfer;

import java.util.List;
import java.util.stream.Collectors;
import org.loopwright.algebra.Expression;
import org.loopwright.io.TransferExporter;
import org.loopwright.io.Transfers;

/** One element of presentation MathML, which word processors and browsers take; several functions form a table. */
public final class MathMlExporter implements TransferExporter {
    @Override
    public String write(Transfers transfers) {
        List<String> equations = transfers.functions().stream()
                .map(each -> "<mrow>" + content(each.ratio()) + "<mo>=</mo>"
                        + content(each.function().toExpression()) + "</mrow>")
                .toList();
        String body = equations.size() == 1
                ? equations.get(0)
                : equations.stream()
                        .map(equation -> "<mtr><mtd>" + equation + "</mtd></mtr>\n")
                        .collect(Collectors.joining("", "<mtable>\n", "</mtable>"));
        return "<math xmlns=\"http://www.w3.org/1998/Math/MathML\" display=\"block\">\n" + body + "\n</math>\n";
    }

    private static String content(Expression expression) {
        String math = expression.toMathMl();
        return math.substring(math.indexOf('>') + 1, math.lastIndexOf('<'));
    }
}
