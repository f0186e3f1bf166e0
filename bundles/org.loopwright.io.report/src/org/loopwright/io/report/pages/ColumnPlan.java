package org.loopwright.io.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;

/**
 * The columns of a table that stand together on a line of paper, with their widths. A table that is too wide has its
 * widest columns wrapped. If that is not enough, it goes on in further parts, each of which repeats the first column.
 *
 * @param widths of the cells, without the gaps between them
 */
public record ColumnPlan(List<Integer> columns, List<Double> widths) {
    /** A column is wrapped even inside its words and fractions when they take more of the line than this. */
    private static final double MOST_SHARE = 0.38;

    /** Nor is it wrapped to less than this share, so that a number stays with its unit. */
    private static final double LEAST_SHARE = 0.2;

    /**
     * @param natural the width of a cell on one line
     * @param least its width when broken wherever that reads well
     */
    public static List<ColumnPlan> of(
            Table table, double line, double gap, ToDoubleFunction<Text> natural, ToDoubleFunction<Text> least) {
        List<List<Text>> rows =
                Stream.concat(Stream.of(table.header()), table.rows().stream()).toList();
        int count = rows.stream().mapToInt(List::size).max().orElse(0);
        double[] wanted = widest(rows, count, natural);
        double[] needed = widest(rows, count, least);
        for (int i = 0; i < count; i++) {
            needed[i] = Math.min(wanted[i], Math.min(MOST_SHARE * line, Math.max(needed[i], LEAST_SHARE * line)));
        }
        List<ColumnPlan> parts = new ArrayList<>();
        List<Integer> columns = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            if (columns.size() > 1 && sum(columns, needed, gap) + needed[i] + gap > line) {
                parts.add(share(columns, needed, wanted, line - sum(columns, needed, gap)));
                columns = new ArrayList<>(List.of(0));
            }
            columns.add(i);
        }
        if (!columns.isEmpty()) {
            parts.add(share(columns, needed, wanted, line - sum(columns, needed, gap)));
        }
        return parts;
    }

    public String title(Table table) {
        return isContinuation() ? (table.title() + " (continued)").strip() : table.title();
    }

    /** A continuation leaves out the rows that have nothing more to show. */
    public List<List<Text>> rows(Table table) {
        return table.rows().stream()
                .filter(row -> !isContinuation()
                        || cells(row).stream()
                                .skip(1)
                                .anyMatch(cell -> !cell.plain().isBlank()))
                .toList();
    }

    private boolean isContinuation() {
        return columns.size() > 1 && columns.get(1) > 1;
    }

    /** The cells of a row in these columns; those that a short row lacks are empty. */
    public List<Text> cells(List<Text> row) {
        return columns.stream()
                .map(column -> column < row.size() ? row.get(column) : Text.plain(""))
                .toList();
    }

    /** The columns that lack least get their spare room first, so that few are wrapped. */
    private static ColumnPlan share(List<Integer> columns, double[] needed, double[] wanted, double spare) {
        double[] widths = needed.clone();
        List<Integer> byLack = new ArrayList<>(columns);
        byLack.sort((a, b) -> Double.compare(wanted[a] - needed[a], wanted[b] - needed[b]));
        double left = spare;
        for (int i = 0; i < byLack.size(); i++) {
            int column = byLack.get(i);
            double extra = Math.min(wanted[column] - needed[column], left / (byLack.size() - i));
            widths[column] += extra;
            left -= extra;
        }
        return new ColumnPlan(
                List.copyOf(columns),
                columns.stream().map(column -> widths[column]).toList());
    }

    private static double sum(List<Integer> columns, double[] widths, double gap) {
        return columns.stream().mapToDouble(column -> widths[column] + gap).sum();
    }

    private static double[] widest(List<List<Text>> rows, int count, ToDoubleFunction<Text> width) {
        return IntStream.range(0, count)
                .mapToDouble(column -> rows.stream()
                        .filter(row -> column < row.size())
                        .mapToDouble(row -> width.applyAsDouble(row.get(column)))
                        .max()
                        .orElse(0))
                .toArray();
    }
}
