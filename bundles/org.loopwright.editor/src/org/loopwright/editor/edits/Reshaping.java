package org.loopwright.editor.edits;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.scene.Adjustments;
import org.loopwright.notation.scene.DrawnConnection;
import org.loopwright.notation.scene.Positions;

/** Fixes the course of wires and branches by hand, and gives it back to the router. */
public final class Reshaping {
    private Reshaping() {}

    /** Moves the segment of a wire, or bends a branch, so that it passes through the pointer. */
    public static Edit drag(DrawnPage sheet, Spot.Line held, Point pointer) {
        PageDraft draft = new PageDraft(sheet);
        Connection connection = sheet.diagram().connection(held.id());
        DrawnConnection link = sheet.scene().link(held.id());
        if (connection instanceof Wire wire) {
            draft.put(Adjustments.moveSegment(wire, link, held.segment(), Positions.drawn(PageGrid.snap(pointer))));
        } else {
            draft.put(Adjustments.bendThrough((Branch) connection, link, Positions.drawn(pointer)));
        }
        return draft.finish(connection instanceof Wire ? "Move Wire" : "Bend Branch", List.of(held.id()));
    }

    /** Moves a branch's middle, or a wire's longest run that lies across the step. */
    public static Edit nudge(DrawnPage sheet, String id, int dx, int dy) {
        Spot.Line held = sheet.middle(id);
        if (!sheet.isGraph()) {
            List<Point> line = sheet.line(id);
            int segment = longestRun(line, dy != 0);
            held = new Spot.Line(id, segment, line.get(segment));
            if ((line.get(segment).y() == line.get(segment + 1).y()) != (dy != 0)) {
                return new Edit("Move Wire", sheet.document(), List.of(id));
            }
        }
        return drag(sheet, held, held.at().translate(dx, dy));
    }

    /** The number of the longest level segment, or of the longest upright one. */
    static int longestRun(List<Point> line, boolean level) {
        ToIntFunction<Point> along = level ? Point::x : Point::y;
        return IntStream.range(0, line.size() - 1)
                .boxed()
                .max(Comparator.comparingInt(
                        i -> Math.abs(along.applyAsInt(line.get(i + 1)) - along.applyAsInt(line.get(i)))))
                .orElseThrow();
    }

    public static boolean isAdjusted(Connection connection) {
        return !automatic(connection).equals(connection);
    }

    public static Edit reset(DrawnPage sheet, Collection<String> ids) {
        PageDraft draft = new PageDraft(sheet);
        sheet.connections(ids).forEach(connection -> draft.put(automatic(connection)));
        return draft.finish("Route Automatically", ids);
    }

    static Connection automatic(Connection connection) {
        return connection instanceof Wire wire
                ? wire.withRoute(List.of())
                : ((Branch) connection).withBend(OptionalInt.empty());
    }
}
