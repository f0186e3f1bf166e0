package org.loopwright.notation.imported;

import java.util.EnumSet;
import java.util.Set;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Side;
import org.loopwright.notation.routing.BoxIndex;
import org.loopwright.notation.routing.Polylines;
import org.loopwright.notation.scene.DrawnConnection;
import org.loopwright.notation.scene.Scene;

/** How hard the wires of a drawn page are to follow, counted in bends. */
final class Untidiness {
    private static final double CROSSING = 3;
    private static final double IDLE_DOT = 2.5;
    private static final double UNUSUAL_END = 0.6;
    private static final double PIXELS_PER_BEND = 300;

    private Untidiness() {}

    static double of(Diagram page, Scene scene) {
        BoxIndex<Box> earlier = new BoxIndex<>();
        double sum = 0;
        for (DrawnConnection link : scene.links()) {
            sum += link.route().size() - 2 + Polylines.length(link.route()) / PIXELS_PER_BEND;
            for (Box segment : Polylines.segments(link.route())) {
                sum += CROSSING
                        * earlier.near(segment).stream()
                                .filter(segment::intersects)
                                .count();
                earlier.add(segment, segment);
            }
        }
        for (Element element : page.elements()) {
            if (element instanceof TakeOff && sides(element, page, scene).size() < 3) {
                sum += IDLE_DOT;
            } else if (element instanceof Output && !sides(element, page, scene).contains(Side.LEFT)) {
                sum += UNUSUAL_END;
            }
        }
        return sum;
    }

    private static Set<Side> sides(Element element, Diagram page, Scene scene) {
        Set<Side> sides = EnumSet.noneOf(Side.class);
        page.incoming(element.id())
                .forEach(wire ->
                        sides.add(Polylines.targetSide(scene.link(wire.id()).route())));
        page.outgoing(element.id())
                .forEach(wire ->
                        sides.add(Polylines.sourceSide(scene.link(wire.id()).route())));
        return sides;
    }
}
