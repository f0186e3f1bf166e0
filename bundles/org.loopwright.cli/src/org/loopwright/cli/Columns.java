package org.loopwright.cli;

import java.util.List;

/** Lines up the cells of a table for a terminal. */
final class Columns {
    /** A cell longer than this runs on, and does not push its whole column aside. */
    private static final int WIDEST = 60;

    private static final int GAP = 3;

    private Columns() {}

    static String align(List<List<String>> rows, String indent) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = width(row.get(i)) > WIDEST ? widths[i] : Math.max(widths[i], width(row.get(i)));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i)).append(" ".repeat(GAP + Math.max(0, widths[i] - width(row.get(i)))));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
