package org.loopwright.io.foreign.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.routing.BoxIndex;

/** Finds each note the nearest place that covers no symbol, no other note and no likely path of a wire. */
final class NotePlaces {
    private static final int STEP = 10;
    private static final int STEPS = 12;
    private static final double GAP = 3;
    private static final List<Point> SHIFTS = IntStream.rangeClosed(-STEPS, STEPS)
            .boxed()
            .flatMap(y -> IntStream.rangeClosed(-STEPS, STEPS).mapToObj(x -> new Point(STEP * x, STEP * y)))
            .sorted(Comparator.comparing(shift -> Math.hypot(2 * shift.x(), shift.y())))
            .toList();

    private final Map<String, Box> extents;
    private final BoxIndex<Box> taken = new BoxIndex<>();
    private double bottom;

    /** The extents are those of the elements at the origin. */
    NotePlaces(Diagram page, Map<String, Box> extents) {
        this.extents = extents;
        page.elements().stream()
                .filter(element -> !(element instanceof Note))
                .forEach(element -> element.position().ifPresent(centre -> occupy(box(element, centre))));
        for (Wire wire : page.connections(Wire.class)) {
            List<Point> path = Stream.of(
                            page.element(wire.source().element()).position().stream(),
                            wire.route().stream(),
                            page.element(wire.target().element()).position().stream())
                    .flatMap(points -> points)
                    .toList();
            for (int i = 1; i < path.size(); i++) {
                Point from = path.get(i - 1);
                Point to = path.get(i);
                occupy(new Box(Math.min(from.x(), to.x()), from.y(), Math.abs(to.x() - from.x()), 0));
                occupy(new Box(to.x(), Math.min(from.y(), to.y()), 0, Math.abs(to.y() - from.y())));
            }
        }
    }

    Point take(Note note, Point wish) {
        Point centre = SHIFTS.stream()
                .map(shift -> wish.translate(shift.x(), shift.y()))
                .filter(place -> taken.near(box(note, place).grown(GAP)).isEmpty())
                .findFirst()
                .orElseGet(() -> new Point(
                        wish.x(),
                        STEP * (int) (2 + (bottom + extents.get(note.id()).height() / 2) / STEP)));
        occupy(box(note, centre));
        return centre;
    }

    private Box box(Element element, Point centre) {
        return extents.get(element.id()).moved(centre.x(), centre.y());
    }

    private void occupy(Box box) {
        taken.add(box, box);
        bottom = Math.max(bottom, box.bottom());
    }
}
