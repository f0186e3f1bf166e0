package org.loopwright.views.sheet;

import java.util.List;
import java.util.stream.Collectors;

/** Cells below one another, as one cell of a row. */
public record CellStack(List<Cell> cells) implements Cell {
    private static final int GAP = 5;

    @Override
    public TypesetBox set(SheetLayout page, int width) {
        List<TypesetBox> boxes =
                cells.stream().map(cell -> cell.set(page, width)).toList();
        return new TypesetBox(
                boxes.stream().mapToInt(TypesetBox::width).max().orElse(0),
                boxes.stream().mapToInt(box -> box.height() + GAP).sum() - GAP,
                (gc, x, y) -> {
                    int top = y;
                    for (TypesetBox box : boxes) {
                        box.painter().paint(gc, x, top);
                        top += box.height() + GAP;
                    }
                });
    }

    @Override
    public String plain() {
        return cells.stream().map(Cell::plain).collect(Collectors.joining("\n"));
    }
}
