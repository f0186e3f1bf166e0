package org.loopwright.views.analysis;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.analysis.result.Formula;
import org.loopwright.analysis.result.Part;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Value;
import org.loopwright.views.sheet.Entry;

/**
 * The figures and the working of a result, typeset when they are first wanted. Typesetting costs more than most
 * analyses, and behind a plot nobody sees it.
 */
final class ResultDetails {
    /** Typesetting this much LaTeX takes about a tenth of a second, which a click on a tab can bear. */
    private static final int QUICK_CHARACTERS = 5000;

    private final List<Part> parts;
    private final Supplier<List<Entry>> typesetter;
    private volatile @Nullable List<Entry> entries;

    ResultDetails(List<Part> parts, Supplier<List<Entry>> typesetter) {
        this.parts = parts;
        this.typesetter = typesetter;
    }

    List<Entry> entries() {
        List<Entry> made = entries;
        if (made == null) {
            made = typesetter.get();
            entries = made;
        }
        return made;
    }

    int size() {
        return parts.size();
    }

    boolean areQuickToTypeset() {
        return parts.stream()
                        .flatMap(ResultDetails::texts)
                        .mapToInt(ResultDetails::latexLength)
                        .sum()
                <= QUICK_CHARACTERS;
    }

    private static Stream<Text> texts(Part part) {
        if (part instanceof Formula formula) {
            return Stream.of(formula.math());
        } else if (part instanceof Value value) {
            return Stream.of(value.value());
        }
        return part instanceof Table table ? table.rows().stream().flatMap(List::stream) : Stream.empty();
    }

    private static int latexLength(Text text) {
        String latex = text.latex();
        return latex == null ? 0 : latex.length();
    }
}
