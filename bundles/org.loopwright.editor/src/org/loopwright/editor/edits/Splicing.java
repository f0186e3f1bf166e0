package org.loopwright.editor.edits;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.scene.Positions;

/** Puts an element into a wire, and takes one out again so that the wire heals. */
final class Splicing {
    /** How far a take-off point or junction stays from the element at the end of the wire. */
    private static final int CLEARANCE = 20;

    private Splicing() {}

    /** The place on the grid, along the wire, for an element that is dropped on it. */
    static Point seat(DrawnPage sheet, Spot.Line spot) {
        List<Point> line = sheet.line(spot.id());
        Point a = line.get(spot.segment());
        Point b = line.get(spot.segment() + 1);
        int fromA = spot.segment() == 0 ? CLEARANCE : 0;
        int fromB = spot.segment() == line.size() - 2 ? CLEARANCE : 0;
        return a.y() == b.y()
                ? new Point(between(spot.at().x(), a.x(), b.x(), fromA, fromB), a.y())
                : new Point(a.x(), between(spot.at().y(), a.y(), b.y(), fromA, fromB));
    }

    private static int between(int wanted, int a, int b, int fromA, int fromB) {
        int low = a < b ? a + fromA : b + fromB;
        int high = a < b ? b - fromB : a - fromA;
        return Positions.snap(low > high ? (a + b) / 2.0 : Math.max(low, Math.min(high, wanted)));
    }

    /**
     * Cuts the wire and joins both halves to the element, which turns to face the way the signal runs. The first half
     * keeps the signal's name and the second its sign.
     */
    static Element insert(PageDraft draft, Element element, Spot.Line spot) {
        Wire wire = (Wire) draft.diagram().connection(spot.id());
        List<Point> line = draft.before().line(spot.id());
        int run = line.get(spot.segment() + 1).x() - line.get(spot.segment()).x();
        boolean leftwards =
                run == 0 ? line.get(line.size() - 1).x() < line.get(0).x() : run < 0;
        Point seat = seat(draft.before(), spot);
        Element seated = draft.put(element.at(seat).withFlipped(leftwards));
        Port port = Port.of(element.id());
        draft.put(wire.withTarget(port)
                .withNegative(false)
                .withRoute(corners(wire, line.subList(1, spot.segment() + 1), seat)));
        draft.put(draft.wire(port, wire.target())
                .withNegative(wire.negative())
                .withRoute(corners(wire, line.subList(spot.segment() + 1, line.size() - 1), seat)));
        return seated;
    }

    private static List<Point> corners(Wire wire, List<Point> corners, Point seat) {
        return wire.route().isEmpty()
                ? List.of()
                : corners.stream().filter(corner -> !corner.equals(seat)).toList();
    }

    /** Removes an element and makes one wire of these two, which entered and left it. */
    static void heal(PageDraft draft, Wire in, Wire out) {
        List<Point> route = new ArrayList<>(in.route());
        route.addAll(out.route());
        draft.put(in.withTarget(out.target())
                .withName(in.name().isEmpty() ? out.name() : in.name())
                .withNegative(out.negative())
                .withRoute(route));
        draft.succeed(out.id(), in.id());
        draft.remove(in.target().element());
    }

    /** Removes a take-off point, if that is what the id names, once it no longer branches. */
    static void dissolve(PageDraft draft, String id) {
        Diagram diagram = draft.diagram();
        if (diagram.find(id)
                .filter(item -> item instanceof TakeOff && item.name().isEmpty())
                .isEmpty()) {
            return;
        }
        List<Connection> in = diagram.incoming(id);
        List<Connection> out = diagram.outgoing(id);
        if (out.isEmpty()) {
            draft.remove(id);
            in.forEach(wire -> dissolve(draft, wire.source().element()));
        } else if (in.size() == 1 && out.size() == 1 && !in.equals(out)) {
            Wire first = (Wire) in.get(0);
            Wire second = (Wire) out.get(0);
            // Two names for one signal need two wires.
            if (first.name().isEmpty()
                    || second.name().isEmpty()
                    || first.name().equals(second.name())) {
                heal(draft, first, second);
            }
        }
    }
}
