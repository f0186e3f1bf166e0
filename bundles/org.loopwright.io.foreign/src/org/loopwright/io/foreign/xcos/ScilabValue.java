package org.loopwright.io.foreign.xcos;

import java.util.Comparator;
import java.util.List;
import org.loopwright.algebra.InputException;
import org.loopwright.io.foreign.file.FileNode;
import org.loopwright.io.foreign.file.ImportLimits;

/** A stored Scilab value: a matrix of texts or of numbers, column by column, or a list of values. */
record ScilabValue(List<String> texts, List<Double> numbers, List<ScilabValue> items) {
    static final ScilabValue NONE = new ScilabValue(List.of(), List.of(), List.of());

    /** The value that an XML element holds, or points to in the dictionary of a {@code .zcos} file. */
    static ScilabValue of(FileNode element, List<ScilabValue> dictionary, int depth) {
        ImportLimits.check(depth, ImportLimits.VALUE_DEPTH, "Stored values are nested too deeply");
        if (element.get("binary").equals("true")) {
            int position = element.whole("position", Integer.MAX_VALUE);
            if (position >= dictionary.size()) {
                throw new InputException("its parameters are missing from the part " + DictionaryStream.PART);
            }
            return dictionary.get(position);
        } else if (element.kind().equals("Array")) {
            return new ScilabValue(
                    List.of(),
                    List.of(),
                    element.children().stream()
                            .map(item -> of(item, dictionary, depth + 1))
                            .toList());
        }
        List<FileNode> cells = element.children("data").stream()
                .sorted(Comparator.<FileNode>comparingInt(cell -> cell.whole("column", 0))
                        .thenComparingInt(cell -> cell.whole("line", 0)))
                .toList();
        return element.kind().equals("ScilabString")
                ? new ScilabValue(cells.stream().map(cell -> cell.get("value")).toList(), List.of(), List.of())
                : new ScilabValue(
                        List.of(),
                        cells.stream()
                                .map(cell -> number(cell.find("realPart").orElse(cell.get("value"))))
                                .toList(),
                        List.of());
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    ScilabValue item(int index) {
        return index >= 0 && index < items.size() ? items.get(index) : NONE;
    }

    /** A field of a typed list, whose first item names the type and then the fields. */
    ScilabValue field(String name) {
        return item(item(0).texts.indexOf(name));
    }

    String text(int index) {
        return index < texts.size() ? texts.get(index) : "";
    }
}
