package org.loopwright.io.transfer;

import java.util.List;
import java.util.stream.Collectors;
import org.loopwright.algebra.print.LatexPrinter;

/** LaTeX to paste into math mode; several equations are aligned with amsmath. */
public final class LatexExporter extends ReadableExporter {
    @Override
    String spell(List<Equation> equations) {
        boolean several = equations.size() > 1;
        String rows = equations.stream()
                .map(each -> each.left().toLatex()
                        + (several ? " &= " : " = ")
                        + each.right().toLatex())
                .collect(Collectors.joining(" \\\\\n"));
        return LatexPrinter.forPdflatex(several ? "\\begin{aligned}\n" + rows + "\n\\end{aligned}\n" : rows + "\n");
    }
}
