package org.loopwright.io.transfer;

import java.util.stream.Collectors;
import org.loopwright.algebra.print.LatexPrinter;
import org.loopwright.io.TransferExporter;
import org.loopwright.io.Transfers;

/** LaTeX to paste into math mode; several functions are aligned with amsmath. */
public final class LatexExporter implements TransferExporter {
    @Override
    public String write(Transfers transfers) {
        boolean several = transfers.functions().size() > 1;
        String equations = transfers.functions().stream()
                .map(each -> each.ratio().toLatex()
                        + (several ? " &= " : " = ")
                        + each.function().toLatex())
                .collect(Collectors.joining(" \\\\\n"));
        return LatexPrinter.forPdflatex(
                several ? "\\begin{aligned}\n" + equations + "\n\\end{aligned}\n" : equations + "\n");
    }
}
