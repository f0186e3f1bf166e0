package org.loopwright.io.report.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Value;
import org.loopwright.io.report.pages.ColumnPlan;
import org.loopwright.notation.drawing.Ink;

/** Sets tables and lists of values, row by row. */
final class TableSetter {
    private static final TextStyle CELL = new TextStyle(14, false, Ink.TEXT);
    private static final TextStyle HEAD = new TextStyle(13, true, Ink.TEXT);
    private static final TextStyle LABEL = TextStyle.BODY.in(Ink.MUTED);
    private static final double COLUMN_GAP = 22;
    private static final double PADDING = 2;
    private static final double ABOVE = 14;
    private static final double MOST_FOR_LABELS = 0.5;

    private TableSetter() {}

    /** The header stands again on each page that the table runs onto. */
    static void set(Table table, double line, Galley galley) {
        List<ColumnPlan> parts = ColumnPlan.of(
                table,
                line,
                COLUMN_GAP,
                text -> style(text, table).block(text, Double.POSITIVE_INFINITY).width(),
                text -> style(text, table).leastWidth(text));
        for (ColumnPlan part : parts) {
            List<List<Text>> shown = part.rows(table);
            double width = part.widths().stream()
                    .mapToDouble(each -> each + COLUMN_GAP)
                    .sum();
            List<Slab> head = new ArrayList<>(List.of(Slab.filled(width, 1, Ink.LINE)));
            if (!table.header().isEmpty()) {
                head.add(row(part, table.header(), HEAD));
                head.add(Slab.filled(width, 0.7, Ink.GUIDE));
            }
            List<Slab> top = new ArrayList<>();
            HEAD.lines(part.title(table), line)
                    .forEach(words -> top.add(words.centred(line).padded(0, 0, 0, PADDING)));
            Slab header = Slab.column(head).centred(line);
            top.add(header);
            galley.add(ABOVE, Slab.column(top));
            List<Slab> rows = new ArrayList<>();
            for (List<Text> cells : shown) {
                Slab row = row(part, cells, CELL);
                boolean last = rows.size() == shown.size() - 1;
                rows.add((last ? Slab.column(List.of(row, Slab.filled(width, 1, Ink.LINE), Slab.space(0, 6))) : row)
                        .centred(line));
            }
            if (!rows.isEmpty()) {
                galley.tie();
                galley.add(0, rows, Optional.of(header));
            }
        }
    }

    /** Labels on the left, and the values aligned beside them. A value of many lines gives a slab for each. */
    static List<Slab> values(List<Value> values, double line) {
        double labels = values.stream()
                .mapToDouble(value -> LABEL.block(Text.plain(value.label()), MOST_FOR_LABELS * line)
                        .width())
                .max()
                .orElse(0);
        List<Slab> rows = new ArrayList<>();
        for (Value value : values) {
            Slab label = LABEL.block(Text.plain(value.label()), labels);
            List<Slab> lines = TextStyle.BODY.lines(List.of(value.value()), line - labels - COLUMN_GAP);
            for (Slab each : lines.isEmpty() ? List.of(Slab.space(0, 0)) : lines) {
                rows.add(Slab.row(List.of(label.widened(labels + COLUMN_GAP), each))
                        .padded(0, 1, 0, 1));
                label = Slab.space(0, 0);
            }
        }
        return rows;
    }

    private static TextStyle style(Text cell, Table table) {
        return table.header().contains(cell) ? new TextStyle(CELL.size(), true, CELL.ink()) : CELL;
    }

    private static Slab row(ColumnPlan part, List<Text> row, TextStyle style) {
        List<Slab> cells = new ArrayList<>();
        for (Text cell : part.cells(row)) {
            double width = part.widths().get(cells.size());
            cells.add(style.block(cell, width).widened(width).padded(COLUMN_GAP / 2, PADDING, COLUMN_GAP / 2, PADDING));
        }
        return Slab.row(cells);
    }
}
