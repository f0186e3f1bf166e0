package org.loopwright.notation.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Point;
import org.loopwright.notation.routing.BoxIndex;
import org.loopwright.notation.scene.Positions;

/** Finds room for elements that have no position in a diagram whose other elements must stay where they are. */
final class NewElementPlacer {

    private static final double GAP = 20;
    private static final double STEP = 100;

    private final Diagram diagram;
    private final Clearances spacing;
    private final Map<String, Point> centres = new HashMap<>();
    private final BoxIndex<Box> taken = new BoxIndex<>();

    NewElementPlacer(Diagram diagram) {
        this.diagram = diagram;
        spacing = new Clearances(diagram);
        diagram.elements().stream()
                .filter(element -> element.position().isPresent())
                .forEach(element -> put(element.id(), Positions.centre(element)));
    }

    /** Puts each newcomer between its neighbours, or as near below as there is room. */
    Diagram place() {
        Box drawn = Box.enclosing(centres.values().stream().map(centre -> Box.around(centre, 0, 0)));
        List<Element> elements = new ArrayList<>(diagram.elements());
        elements.replaceAll(element -> {
            if (element.position().isPresent()) {
                return element;
            }
            Point wish = wish(element.id(), new Point(drawn.x(), drawn.bottom() + STEP));
            Point centre = new Point(Positions.upToGrid(wish.x()), Positions.upToGrid(wish.y()));
            while (!taken.near(box(element.id(), centre).grown(GAP)).isEmpty()) {
                centre = centre.plus(0, GAP);
            }
            put(element.id(), centre);
            return element.at(Positions.stored(centre));
        });
        return new Diagram(diagram.kind(), elements, diagram.connections());
    }

    private Point wish(String id, Point otherwise) {
        List<Point> wishes = Stream.concat(
                        beside(
                                diagram.incoming(id).stream()
                                        .map(in -> in.source().element()),
                                STEP),
                        beside(
                                diagram.outgoing(id).stream()
                                        .map(out -> out.target().element()),
                                -STEP))
                .toList();
        return wishes.stream()
                .reduce(Point::plus)
                .map(sum -> sum.times(1.0 / wishes.size()))
                .orElse(otherwise);
    }

    private Stream<Point> beside(Stream<String> neighbours, double dx) {
        return neighbours
                .filter(centres::containsKey)
                .map(id -> Objects.requireNonNull(centres.get(id)).plus(dx, 0));
    }

    private void put(String id, Point centre) {
        centres.put(id, centre);
        taken.add(box(id, centre), box(id, centre));
    }

    private Box box(String id, Point centre) {
        return spacing.extent(id).moved(centre.x(), centre.y());
    }
}
