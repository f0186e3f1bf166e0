package org.loopwright.analysis.result;

import java.util.List;

/** Rows of cells. The title and the header may be empty, and a row may be shorter than the others. */
public record Table(String title, List<Text> header, List<List<Text>> rows) implements Part {
    /** Copies the cells. */
    public Table {
        header = List.copyOf(header);
        rows = rows.stream().map(List::copyOf).toList();
    }

    /** Returns a table whose header is plain words. */
    public static Table of(String title, List<String> header, List<List<Text>> rows) {
        return new Table(title, header.stream().map(Text::plain).toList(), rows);
    }
}
