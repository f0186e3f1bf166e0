package org.loopwright.editor.edits;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.scene.Positions;

/**
 * Finds the {@link Spot} at a point of a page. Small things win over the large ones they lie on: signs and the ends of
 * selected connections, then ports, bodies, lines and captions. One search takes time linear in the page's size.
 */
public final class Picker {
    private static final int PORT_REACH = 11;
    /** An unwired port shows a short arrow, all of which can be taken hold of. */
    private static final int FREE_PORT_REACH = 17;

    private static final int END_REACH = 7;
    private static final int LINE_REACH = 6;
    /** Dots are too small to aim at, so each counts as a disc of this radius. */
    private static final int DOT_RADIUS = 8;

    private final DrawnPage sheet;
    private final Diagram diagram;

    public Picker(DrawnPage sheet) {
        this.sheet = sheet;
        diagram = sheet.diagram();
    }

    /** The spot that a press at this point takes hold of. */
    public Spot press(Point point, Collection<String> selection) {
        return selectedEnd(point, selection)
                .or(() -> sign(point))
                .or(() -> element(point).map(this::endIfWired))
                .or(() -> line(point, LINE_REACH, connection -> true).map(Spot.class::cast))
                .or(() -> label(point))
                .orElse(new Spot.Blank(point));
    }

    /** The spot on which the loose end of a connection would land, passing over the connection with the given id. */
    public Spot drop(Point point, String ignored) {
        return element(point)
                .map(spot -> spot instanceof Spot.End
                        ? new Spot.Body(diagram.connection(spot.id()).target().element(), point)
                        : spot)
                .filter(spot -> !(diagram.element(spot.id()) instanceof Note))
                .or(() -> line(point, PORT_REACH, c -> c instanceof Wire && !c.id().equals(ignored)))
                .orElse(new Spot.Blank(point));
    }

    /** The nearest point, within reach, on the accepted connections. */
    public Optional<Spot.Line> line(Point point, double reach, Predicate<Connection> accepted) {
        Optional<Spot.Line> best = Optional.empty();
        double least = reach;
        Box around = Box.around(Positions.drawn(point), 2 * reach + 2, 2 * reach + 2);
        for (Connection connection : sheet.connections(sheet.scene().linksMeeting(around))) {
            if (!accepted.test(connection)) {
                continue;
            }
            List<Point> line = sheet.line(connection.id());
            for (int i = 0; i + 1 < line.size(); i++) {
                Point foot = foot(point, line.get(i), line.get(i + 1));
                if (PageGrid.distance(point, foot) < least) {
                    least = PageGrid.distance(point, foot);
                    best = Optional.of(new Spot.Line(connection.id(), i, foot));
                }
            }
        }
        return best;
    }

    /** Where a connection is pulled off its element: the end of a wire, and on a branch just outside the node's ring. */
    public Point grip(String connectionId, boolean source) {
        List<Point> line = new ArrayList<>(sheet.line(connectionId));
        if (!source) {
            Collections.reverse(line);
        }
        if (diagram.kind() == Diagram.Kind.BLOCKS) {
            return line.get(0);
        }
        double left = DOT_RADIUS + PORT_REACH + END_REACH;
        for (int i = 1; i < line.size(); i++) {
            double length = PageGrid.distance(line.get(i - 1), line.get(i));
            if (length > left) {
                return Positions.stored(
                        Positions.drawn(line.get(i - 1)).towards(Positions.drawn(line.get(i)), left / length));
            }
            left -= length;
        }
        return line.get(0);
    }

    /** The ports of an element, outputs first. */
    public List<Spot.Pin> pins(Element element) {
        List<Spot.Pin> pins = new ArrayList<>();
        for (int i = 0; i < element.outputs() + element.inputs(); i++) {
            boolean output = i < element.outputs();
            Port port = new Port(element.id(), output ? i : i - element.outputs());
            pins.add(new Spot.Pin(port, output, sheet.port(port, output)));
        }
        return pins;
    }

    private Optional<Spot> selectedEnd(Point point, Collection<String> selection) {
        if (selection.size() != 1) {
            return Optional.empty();
        }
        String id = selection.iterator().next();
        if (diagram.find(id).filter(Connection.class::isInstance).isEmpty()) {
            return Optional.empty();
        }
        return Stream.of(false, true)
                .<Spot>map(source -> new Spot.End(id, source, grip(id, source)))
                .filter(end -> PageGrid.distance(end.at(), point) <= END_REACH)
                .findFirst();
    }

    private Optional<Spot> sign(Point point) {
        return diagram.connections().stream()
                .filter(wire ->
                        sheet.sign(wire.id()).filter(box -> near(box, point, 2)).isPresent())
                .<Spot>map(wire -> new Spot.Sign(wire.id(), point))
                .findFirst();
    }

    private Optional<Spot> label(Point point) {
        Stream<Spot> captions = diagram.connections().stream()
                .filter(c ->
                        sheet.caption(c.id()).filter(box -> near(box, point, 2)).isPresent())
                .map(c -> new Spot.Caption(c.id(), point));
        Stream<Spot> names = diagram.elements().stream()
                .filter(element -> sheet.caption(element.id())
                        .filter(box -> near(box, point, 2))
                        .isPresent())
                .map(element -> new Spot.Body(element.id(), point));
        return Stream.concat(captions, names).findFirst();
    }

    private Optional<Spot> element(Point point) {
        Optional<Spot> found = Optional.empty();
        for (Element element : diagram.elements()) {
            if (near(sheet.body(element.id()), point, DOT_RADIUS + PORT_REACH)) {
                Optional<Spot> spot = isRound(element) ? onRound(element, point) : onBox(element, point);
                // The last element is drawn on top, but its port does not hide a neighbour's body.
                if (spot.isPresent() && (found.isEmpty() || spot.get() instanceof Spot.Body)) {
                    found = spot;
                }
            }
        }
        return found;
    }

    /** Whether an element takes wires on any side. */
    public static boolean isRound(Element element) {
        return element instanceof Junction || element instanceof TakeOff || element instanceof Node;
    }

    private Optional<Spot> onBox(Element element, Point point) {
        Box body = sheet.body(element.id());
        Optional<Spot> inside =
                near(body, point, 1) ? Optional.of(new Spot.Body(element.id(), point)) : Optional.empty();
        if (near(body, point, -4)) {
            return inside;
        }
        return pins(element).stream()
                .filter(pin -> PageGrid.distance(pin.at(), point)
                        <= (Connecting.wireAt(diagram, pin.port(), pin.output()).isPresent()
                                ? END_REACH
                                : FREE_PORT_REACH))
                .min(Comparator.comparingDouble(pin -> PageGrid.distance(pin.at(), point)))
                .map(Spot.class::cast)
                .or(() -> inside);
    }

    /** The middle of a round element moves it; the ring about it is its port. */
    private Optional<Spot> onRound(Element element, Point point) {
        Point centre = PageGrid.centre(element);
        double radius = Math.max(DOT_RADIUS, sheet.body(element.id()).width() / 2 - 2);
        double distance = PageGrid.distance(centre, point);
        Port port = Port.of(element.id());
        if (distance <= radius) {
            return Optional.of(new Spot.Body(element.id(), point));
        }
        if (distance > radius + PORT_REACH) {
            return Optional.empty();
        }
        if (element instanceof Node) {
            return Optional.of(new Spot.Pin(port, true, centre));
        }
        Optional<Spot.Line> wire = line(point, LINE_REACH, connection -> true);
        if (wire.isPresent()) {
            boolean arrowHead = element instanceof Junction
                    && diagram.connection(wire.get().id()).target().equals(port);
            return arrowHead ? Optional.of(new Spot.End(wire.get().id(), false, point)) : Optional.empty();
        }
        Point exit = sheet.port(port, true);
        boolean output = element instanceof TakeOff
                || diagram.outgoing(element.id()).isEmpty() && PageGrid.distance(exit, point) <= PORT_REACH + 2;
        return Optional.of(new Spot.Pin(port, output, output ? exit : rim(centre, point, radius + 2)));
    }

    private static Point rim(Point centre, Point towards, double radius) {
        int dx = towards.x() - centre.x();
        int dy = towards.y() - centre.y();
        return Math.abs(dx) > Math.abs(dy)
                ? centre.translate((int) Math.copySign(radius, dx), 0)
                : centre.translate(0, (int) Math.copySign(radius, dy));
    }

    /** A wired input is the arrow head of its wire. */
    private Spot endIfWired(Spot spot) {
        if (spot instanceof Spot.Pin pin && !pin.output() && !isRound(diagram.element(pin.id()))) {
            return Connecting.wireAt(diagram, pin.port(), false)
                    .<Spot>map(wire -> new Spot.End(wire.id(), false, pin.at()))
                    .orElse(spot);
        }
        return spot;
    }

    private static boolean near(Box box, Point point, double margin) {
        return box.grown(margin).contains(Positions.drawn(point));
    }

    private static Point foot(Point point, Point a, Point b) {
        var along = Positions.drawn(b).minus(Positions.drawn(a));
        double fraction = a.equals(b)
                ? 0
                : Positions.drawn(point).minus(Positions.drawn(a)).dot(along) / along.dot(along);
        return Positions.stored(Positions.drawn(a).towards(Positions.drawn(b), Math.max(0, Math.min(1, fraction))));
    }
}
