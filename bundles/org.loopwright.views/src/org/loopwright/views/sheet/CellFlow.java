package org.loopwright.views.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Short cells side by side, which wrap where the page ends. */
public record CellFlow(List<Cell> cells) implements Entry {

    private static final int SPACE = 18;

    @Override
    public void layOut(SheetLayout page) {
        List<TypesetBox> line = new ArrayList<>();
        int used = 0;
        for (Cell cell : cells) {
            TypesetBox box = cell.set(page, page.width());
            if (used > 0 && used + box.width() > page.width()) {
                place(line, page);
                line.clear();
                used = 0;
            }
            line.add(box);
            used += box.width() + SPACE;
        }
        place(line, page);
    }

    private static void place(List<TypesetBox> line, SheetLayout page) {
        int height = line.stream().mapToInt(TypesetBox::height).max().orElse(0);
        int x = 0;
        for (TypesetBox box : line) {
            page.place(box, x, (height - box.height()) / 2);
            x += box.width() + SPACE;
        }
        page.advance(height + SheetLayout.GAP);
    }

    @Override
    public String plain() {
        return cells.stream().map(Cell::plain).collect(Collectors.joining("\n"));
    }
}
