package org.loopwright.notation.layout;

import org.loopwright.model.snapshot.Diagram;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.routing.BoxIndex;
import org.loopwright.notation.routing.Polylines;
import org.loopwright.notation.scene.DrawnConnection;
import org.loopwright.notation.scene.Look;
import org.loopwright.notation.scene.Scene;

/** How hard the wires of a laid-out block diagram are to follow. */
record WireClutter(int crossings, int bends) {

    private static final int BENDS_PER_CROSSING = 4;

    static WireClutter of(Diagram diagram) {
        BoxIndex<Box> earlier = new BoxIndex<>();
        int crossings = 0;
        int bends = 0;
        for (DrawnConnection link : Scene.of(diagram, Look.EXPRESSIONS).links()) {
            bends += link.route().size() - 2;
            for (Box segment : Polylines.segments(link.route())) {
                crossings += (int) earlier.near(segment).stream()
                        .filter(segment::intersects)
                        .count();
                earlier.add(segment, segment);
            }
        }
        return new WireClutter(crossings, bends);
    }

    boolean isLessThan(WireClutter other) {
        return crossings < other.crossings
                && BENDS_PER_CROSSING * crossings + bends < BENDS_PER_CROSSING * other.crossings + other.bends;
    }
}
