package org.loopwright.views.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Rectangle;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.notation.drawing.Ink;

/**
 * Rows of cells in aligned columns. If they are too wide for the page, the widest columns wrap.
 *
 * @param ruled whether a line runs under the first row
 */
public record CellGrid(List<Row> rows, boolean ruled) implements Entry {
    private static final int COLUMN_GAP = 16;
    private static final int PAD = 3;
    private static final int NARROWEST_WRAP = 90;
    private static final int ONE_LINE = 30;

    /** Short cells are centred on this much of a tall row, so that a label stays beside the start of its formula. */
    private static final int CENTRED_HEIGHT = 64;

    /** A row, which may be shorter than the others, and what choosing it does. */
    public record Row(List<Cell> cells, Optional<Runnable> action) {
        public static Row of(Cell... cells) {
            return new Row(List.of(cells), Optional.empty());
        }

        public Row chosenBy(Runnable choice) {
            return new Row(cells, Optional.of(choice));
        }

        String plain() {
            return cells.stream().map(Cell::plain).collect(Collectors.joining("\t"));
        }
    }

    @Override
    public void layOut(SheetLayout page) {
        List<List<TypesetBox>> settings = set(page, column -> page.width());
        int[] widths = widths(settings);
        if (total(widths) > page.width()) {
            int[] narrowest = widths(set(page, column -> NARROWEST_WRAP));
            int limit = wrapWidth(narrowest, widths, page.width());
            settings = set(page, column -> Math.max(narrowest[column], limit));
            widths = widths(settings);
        }
        for (int i = 0; i < rows.size(); i++) {
            layOut(page, rows.get(i), settings.get(i), widths);
            if (ruled && i == 0) {
                page.place(rule(total(widths)), 0, 0);
                page.advance(PAD);
            }
        }
        page.advance(SheetLayout.GAP);
    }

    @Override
    public String plain() {
        return rows.stream().map(Row::plain).collect(Collectors.joining("\n"));
    }

    private static void layOut(SheetLayout page, Row row, List<TypesetBox> cells, int[] widths) {
        int tallest = cells.stream().mapToInt(TypesetBox::height).max().orElse(0);
        int pad = tallest > ONE_LINE ? 2 * PAD : PAD;
        int height = tallest + 2 * pad;
        int x = 0;
        for (int i = 0; i < cells.size(); i++) {
            page.place(
                    cells.get(i),
                    x,
                    Math.max(
                            pad,
                            (Math.min(height, CENTRED_HEIGHT) - cells.get(i).height()) / 2));
            x += widths[i] + COLUMN_GAP;
        }
        Rectangle area = new Rectangle(0, page.top(), Math.max(x, page.width()) + 2 * SheetLayout.MARGIN, height);
        row.action().ifPresent(action -> page.add(new SheetLayout.Spot(area, row.plain(), true, action)));
        page.advance(height);
    }

    private List<List<TypesetBox>> set(SheetLayout page, IntUnaryOperator width) {
        List<List<TypesetBox>> settings = new ArrayList<>();
        for (Row row : rows) {
            settings.add(IntStream.range(0, row.cells().size())
                    .mapToObj(i -> row.cells().get(i).set(page, width.applyAsInt(i)))
                    .toList());
        }
        return settings;
    }

    private static int[] widths(List<List<TypesetBox>> settings) {
        int[] widths = new int[settings.stream().mapToInt(List::size).max().orElse(0)];
        for (List<TypesetBox> row : settings) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).width());
            }
        }
        return widths;
    }

    /** The largest limit on the width of a column at which all fit, given that none gets below its narrowest. */
    private static int wrapWidth(int[] narrowest, int[] natural, int available) {
        int[] widths = natural.clone();
        int limit = available;
        while (limit > NARROWEST_WRAP && total(widths) > available) {
            limit--;
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(narrowest[i], Math.min(widths[i], limit));
            }
        }
        return limit;
    }

    private static int total(int[] widths) {
        return Arrays.stream(widths).sum() + COLUMN_GAP * (widths.length - 1);
    }

    private static TypesetBox rule(int width) {
        return new TypesetBox(width, 1, (gc, x, y) -> {
            gc.setBackground(Appearance.color(Ink.GUIDE));
            gc.fillRectangle(x, y, width, 1);
        });
    }
}
