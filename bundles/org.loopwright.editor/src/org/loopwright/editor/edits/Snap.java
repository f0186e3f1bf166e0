package org.loopwright.editor.edits;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Point;

/**
 * Where a dragged element comes to rest: in line with another element's centre if one is near, or else on the grid.
 *
 * @param guides for each such alignment, the centre of the element that gave it
 */
public record Snap(Point centre, List<Point> guides) {
    private static final int MAGNET = 7;

    /** Snaps a centre, ignoring the elements that move with it. */
    public static Snap of(DrawnPage sheet, Point wanted, Collection<String> moving, boolean toGrid) {
        Set<String> ignored = Set.copyOf(moving);
        List<Point> others = sheet.diagram().elements().stream()
                .filter(element -> !ignored.contains(element.id()) && !(element instanceof Note))
                .map(PageGrid::centre)
                .toList();
        Optional<Point> column = nearest(others, wanted, Point::x);
        Optional<Point> row = nearest(others, wanted, Point::y);
        Point free = toGrid ? PageGrid.snap(wanted) : wanted;
        return new Snap(
                new Point(column.orElse(free).x(), row.orElse(free).y()),
                Stream.concat(column.stream(), row.stream()).toList());
    }

    private static Optional<Point> nearest(List<Point> others, Point wanted, ToIntFunction<Point> coordinate) {
        ToIntFunction<Point> offset = other -> Math.abs(coordinate.applyAsInt(other) - coordinate.applyAsInt(wanted));
        return others.stream()
                .filter(other -> offset.applyAsInt(other) <= MAGNET)
                .min(Comparator.comparingInt(offset).thenComparingDouble(other -> PageGrid.distance(other, wanted)));
    }
}
