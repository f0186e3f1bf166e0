package org.loopwright.notation.imported;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Point;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.routing.BoxIndex;
import org.loopwright.notation.routing.Polylines;
import org.loopwright.notation.scene.DrawnConnection;
import org.loopwright.notation.scene.Scene;

/** Finds each note the nearest place that covers no symbol, no other note and no wire. */
final class NotePlaces {
    private static final int STEP = 10;
    private static final int STEPS = 12;
    private static final double GAP = 5;
    private static final List<Point> SHIFTS = IntStream.rangeClosed(-STEPS, STEPS)
            .boxed()
            .flatMap(y -> IntStream.rangeClosed(-STEPS, STEPS).mapToObj(x -> new Point(STEP * x, STEP * y)))
            .sorted(Comparator.comparing(shift -> Math.hypot(2 * shift.x(), shift.y())))
            .toList();

    private final Map<String, Box> extents;
    private final BoxIndex<Box> taken = new BoxIndex<>();
    private double bottom;

    /** The scene is the page without its notes; the extents are those of the notes at the origin. */
    NotePlaces(Scene scene, Map<String, Box> extents) {
        this.extents = extents;
        scene.symbols().forEach(symbol -> occupy(symbol.extent()));
        for (DrawnConnection link : scene.links()) {
            Polylines.segments(link.route()).forEach(this::occupy);
            link.label().ifPresent(this::occupy);
            link.sign().ifPresent(this::occupy);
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
