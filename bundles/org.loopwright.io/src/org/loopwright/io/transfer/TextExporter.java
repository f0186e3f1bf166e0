package org.loopwright.io.transfer;

import java.util.List;
import java.util.stream.Collectors;

/** One line for each equation, in the syntax that Loopwright reads. */
public final class TextExporter extends ReadableExporter {
    @Override
    String spell(List<Equation> equations) {
        return equations.stream()
                .map(each -> each.left().toText() + " = " + each.right().toText() + "\n")
                .collect(Collectors.joining());
    }
}
