package org.loopwright.editor.edits;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.scene.Positions;
import org.loopwright.notation.scene.Symbol;

/** Pushes a drawing apart where a new or grown element would otherwise touch its neighbours. */
final class Spreading {
    private static final int TOO_CLOSE = 18;
    private static final int COMFORTABLE = 40;
    private static final int AIR = 4;
    /** In grid steps. */
    private static final int FARTHEST_STEP = 8;

    private Spreading() {}

    /** Widens the gaps between an element and those that are wired to it in the same row. */
    static void makeRoom(PageDraft draft, String id) {
        DrawnPage sheet = draft.now();
        Diagram diagram = sheet.diagram();
        List<String> neighbours = Stream.concat(
                        diagram.incoming(id).stream().map(c -> c.source().element()),
                        diagram.outgoing(id).stream().map(c -> c.target().element()))
                .distinct()
                .toList();
        Box body = sheet.body(id);
        for (String neighbour : neighbours) {
            Box other = sheet.body(neighbour);
            int here = draft.centre(id).x();
            int there = draft.centre(neighbour).x();
            double gap = Math.abs(here - there) - (body.width() + other.width()) / 2;
            boolean sameRow = other.y() < body.bottom() && body.y() < other.bottom();
            if (sameRow && here != there && gap < TOO_CLOSE) {
                widen(draft, Math.min(here, there), Positions.upToGrid(COMFORTABLE - gap));
            }
        }
    }

    /** Moves an element to the nearest place where it covers no other element or caption, if there is one close by. */
    static void stepAside(PageDraft draft, String id) {
        DrawnPage sheet = draft.now();
        Box extent = sheet.scene().symbol(id).extent().grown(AIR);
        List<Box> near = sheet.scene().symbols().stream()
                .filter(symbol -> !symbol.id().equals(id))
                .map(Symbol::extent)
                .filter(extent.grown(FARTHEST_STEP * PageGrid.STEP)::intersects)
                .toList();
        IntStream.rangeClosed(-FARTHEST_STEP, FARTHEST_STEP)
                .boxed()
                .flatMap(row -> IntStream.rangeClosed(-FARTHEST_STEP, FARTHEST_STEP)
                        .mapToObj(column -> new Point(column * PageGrid.STEP, row * PageGrid.STEP)))
                .filter(step -> near.stream().noneMatch(extent.moved(step.x(), step.y())::intersects))
                .min(Comparator.comparingDouble(step -> Math.hypot(step.x(), step.y())))
                .map(step -> draft.centre(id).translate(step.x(), step.y()))
                .ifPresent(centre -> draft.put(draft.diagram().element(id).at(centre)));
    }

    /** Moves all that lies to the right of a vertical line further to the right. */
    static void widen(PageDraft draft, int x, int amount) {
        stretch(draft, point -> point.x() > x ? point.translate(amount, 0) : point);
    }

    /** Maps every centre and every fixed corner of the page. */
    static void stretch(PageDraft draft, UnaryOperator<Point> map) {
        Diagram diagram = draft.diagram();
        diagram.elements().forEach(element -> draft.put(element.at(map.apply(PageGrid.centre(element)))));
        diagram.connections(Wire.class)
                .forEach(wire ->
                        draft.put(wire.withRoute(wire.route().stream().map(map).toList())));
    }
}
