package org.loopwright.notation.imported;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;

/**
 * Reduces each drawn line to the lane that it ran along: its longest horizontal run away from both ends. The corners near
 * the ends were made for other symbols, so the router does better without them.
 */
final class Lanes {
    private static final int NEAR = 20;
    private static final int SHORTEST = 60;

    private Lanes() {}

    static Wire of(Wire wire, Element source, Element target) {
        if (source.position().isEmpty() || target.position().isEmpty()) {
            return wire.withRoute(List.of());
        }
        List<Point> corners = wire.route();
        Optional<Integer> longest = IntStream.range(1, corners.size())
                .boxed()
                .filter(i ->
                        Math.abs(corners.get(i).y() - corners.get(i - 1).y()) <= 1 && length(corners, i) >= SHORTEST)
                .filter(i -> Stream.of(source, target)
                        .allMatch(end -> Math.abs(end.position().orElseThrow().y()
                                        - corners.get(i).y())
                                > NEAR))
                .max(Comparator.comparing(i -> length(corners, i)));
        return wire.withRoute(longest.map(i -> List.of(
                        end(source, corners.get(i - 1), corners.get(i).y()),
                        end(target, corners.get(i), corners.get(i).y())))
                .orElse(List.of()));
    }

    private static int length(List<Point> corners, int segment) {
        return Math.abs(corners.get(segment).x() - corners.get(segment - 1).x());
    }

    /** A round symbol is met from straight above or below. */
    private static Point end(Element element, Point corner, int y) {
        int x = element.position().orElseThrow().x();
        boolean round = element instanceof TakeOff || element instanceof Junction;
        return new Point(round && Math.abs(x - corner.x()) < SHORTEST ? x : corner.x(), y);
    }
}
