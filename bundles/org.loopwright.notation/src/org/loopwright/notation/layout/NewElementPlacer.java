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
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.routing.BoxIndex;
import org.loopwright.notation.scene.Positions;

/** Finds room for elements that have no position in a diagram whose other elements must stay where they are. */
final class NewElementPlacer {

    private static final double GAP = 20;
    private static final double STEP = 100;

    private final Diagram diagram;
    private final Clearances spacing;
    private final Map<String, PagePoint> centres = new HashMap<>();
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
            PagePoint wish = wish(element.id(), new PagePoint(drawn.x(), drawn.bottom() + STEP));
            PagePoint centre = new PagePoint(Positions.upToGrid(wish.x()), Positions.upToGrid(wish.y()));
            while (!taken.near(box(element.id(), centre).grown(GAP)).isEmpty()) {
                centre = centre.plus(0, GAP);
            }
            put(element.id(), centre);
            return element.at(Positions.stored(centre));
        });
        return new Diagram(diagram.kind(), elements, diagram.connections());
    }

    private PagePoint wish(String id, PagePoint otherwise) {
        List<PagePoint> wishes = Stream.concat(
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
                .reduce(PagePoint::plus)
                .map(sum -> sum.times(1.0 / wishes.size()))
                .orElse(otherwise);
    }

    private Stream<PagePoint> beside(Stream<String> neighbours, double dx) {
        return neighbours
                .filter(centres::containsKey)
                .map(id -> Objects.requireNonNull(centres.get(id)).plus(dx, 0));
    }

    private void put(String id, PagePoint centre) {
        centres.put(id, centre);
        taken.add(box(id, centre), box(id, centre));
    }

    private Box box(String id, PagePoint centre) {
        return spacing.extent(id).moved(centre.x(), centre.y());
    }
}
