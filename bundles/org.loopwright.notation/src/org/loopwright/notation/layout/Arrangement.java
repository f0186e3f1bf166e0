package org.loopwright.notation.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.scene.Positions;

/** What a layout has found: the centres of all elements but notes, and the corners of wires that it holds in place. */
record Arrangement(Map<String, Point> centres, Map<String, List<Point>> corners) {

    private static final int MARGIN = 40;
    private static final int NOTE_GAP = 20;

    /**
     * Moves the centres to the top left of the page, turns the blocks of backward tracks, drops the connections' old
     * adjustments, and stacks the notes, which have no centre, above it all.
     */
    Diagram applyTo(Diagram diagram, Tracks tracks, Clearances spacing) {
        Box drawn = Box.enclosing(centres.entrySet().stream()
                .map(entry -> spacing.extent(entry.getKey())
                        .moved(entry.getValue().x(), entry.getValue().y())));
        int dx = Positions.upToGrid(MARGIN - drawn.x());
        double top = MARGIN;
        List<Element> elements = new ArrayList<>(diagram.elements());
        for (int i = 0; i < elements.size(); i++) {
            Element element = elements.get(i);
            if (!centres.containsKey(element.id())) {
                Box note = spacing.extent(element.id());
                Point centre = new Point((int) (MARGIN + note.width() / 2), (int) (top + note.height() / 2));
                elements.set(i, element.at(centre));
                top += note.height() + NOTE_GAP;
            }
        }
        int dy = Positions.upToGrid(top - Math.min(0, drawn.y()));
        elements.replaceAll(element -> {
            Point centre = centres.get(element.id());
            return centre == null
                    ? element
                    : element.withFlipped(tracks.of(element.id()).backward()).at(centre.translate(dx, dy));
        });
        return new Diagram(
                diagram.kind(),
                elements,
                diagram.connections().stream()
                        .map(connection -> reset(connection, dx, dy))
                        .toList());
    }

    private Connection reset(Connection connection, int dx, int dy) {
        return connection instanceof Wire wire
                ? wire.withRoute(corners.getOrDefault(wire.id(), List.of()).stream()
                        .map(corner -> corner.translate(dx, dy))
                        .toList())
                : ((Branch) connection).withBend(OptionalInt.empty());
    }
}
