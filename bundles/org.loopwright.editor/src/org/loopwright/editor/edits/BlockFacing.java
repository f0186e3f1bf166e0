package org.loopwright.editor.edits;

import java.util.List;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Point;

/** Turns a block the way that its wires run. */
final class BlockFacing {

    /** What stands this nearly above or below a block is on neither side of it. */
    private static final int IN_LINE = 20;

    private BlockFacing() {}

    /**
     * Turns an element, if it has a direction, to face from what feeds it to what it feeds. A feeder in its own row
     * decides alone, because the last block of a row also has a wire that runs back.
     */
    static void follow(PageDraft draft, String id) {
        Diagram diagram = draft.diagram();
        Element element = diagram.element(id);
        Point centre = draft.centre(id);
        List<Point> feeders = diagram.incoming(id).stream()
                .map(wire -> draft.centre(wire.source().element()))
                .toList();
        List<Point> fed = diagram.outgoing(id).stream()
                .map(wire -> draft.centre(wire.target().element()))
                .toList();
        double start = feeders.stream().mapToInt(Point::x).average().orElse(centre.x());
        double end = fed.stream().mapToInt(Point::x).average().orElse(centre.x());
        boolean fedInRow = feeders.stream().anyMatch(feeder -> Math.abs(feeder.y() - centre.y()) <= IN_LINE);
        double run = (fedInRow ? centre.x() : end) - start;
        if (Math.abs(run) > IN_LINE) {
            draft.put(element.withFlipped(run < 0));
        }
    }
}
