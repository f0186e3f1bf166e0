package org.loopwright.notation.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.drawing.Box;

/** Turns the centres that a layout has found into a diagram. */
final class Arrangement {

    private static final int MARGIN = 40;
    private static final int NOTE_GAP = 20;

    private Arrangement() {}

    /**
     * Moves the centres to the top left of the page, turns the blocks of backward tracks, frees all connections of their
     * adjustments, and stacks the notes, which have no centre, above it all.
     */
    static Diagram apply(Diagram diagram, Tracks tracks, Spacing spacing, Map<String, Point> centres) {
        Box drawn = Box.enclosing(centres.entrySet().stream()
                .map(entry -> spacing.extent(entry.getKey())
                        .moved(entry.getValue().x(), entry.getValue().y())));
        int dx = Spacing.upToGrid(MARGIN - drawn.x());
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
        int dy = Spacing.upToGrid(top - Math.min(0, drawn.y()));
        elements.replaceAll(element -> {
            Point centre = centres.get(element.id());
            return centre == null
                    ? element
                    : facing(element, tracks.of(element.id()).backward()).at(centre.translate(dx, dy));
        });
        return new Diagram(
                diagram.kind(),
                elements,
                diagram.connections().stream().map(Arrangement::automatic).toList());
    }

    private static Element facing(Element element, boolean left) {
        if (element instanceof Block block) {
            return block.withFlipped(left);
        }
        return element instanceof Subsystem subsystem ? subsystem.withFlipped(left) : element;
    }

    private static Connection automatic(Connection connection) {
        return connection instanceof Wire wire
                ? wire.withRoute(List.of())
                : ((Branch) connection).withBend(OptionalInt.empty());
    }
}
