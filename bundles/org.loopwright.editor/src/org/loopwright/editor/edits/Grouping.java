package org.loopwright.editor.edits;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.scene.Positions;

/** Gathers elements into a subsystem and spreads one out again. Neither changes a transfer function. */
public final class Grouping {
    private static final int TERMINAL_GAP = 70;

    private Grouping() {}

    /** The elements that can go into a subsystem. Inputs and outputs cannot: they would turn into its ports. */
    public static List<Element> groupable(DrawnPage sheet, Collection<String> ids) {
        return sheet.elements(ids).stream()
                .filter(element -> !(element instanceof Input || element instanceof Output || element instanceof Node))
                .toList();
    }

    /** Each wire that crosses the edge of the group gets a port, in order from top to bottom. */
    public static Edit group(DrawnPage sheet, Collection<String> ids) {
        PageDraft draft = new PageDraft(sheet);
        List<Element> members = groupable(sheet, ids);
        Set<String> inside = members.stream().map(Element::id).collect(Collectors.toSet());
        Box box = Box.enclosing(inside.stream().map(sheet::body));
        String id = draft.ids().next(Subsystem.class);
        DiagramBuilder inner = new DiagramBuilder(Diagram.Kind.BLOCKS, draft.ids());
        members.forEach(inner::put);
        List<Wire> entering = new ArrayList<>();
        List<Wire> leaving = new ArrayList<>();
        for (Wire wire : sheet.diagram().connections(Wire.class)) {
            boolean from = inside.contains(wire.source().element());
            boolean to = inside.contains(wire.target().element());
            if (from && to) {
                inner.put(wire);
            } else if (from || to) {
                (to ? entering : leaving).add(wire);
            }
        }
        entering.sort(Comparator.comparingInt(
                wire -> draft.centre(wire.source().element()).y()));
        leaving.sort(Comparator.comparingInt(
                wire -> draft.centre(wire.target().element()).y()));
        boolean leftwards = members.stream().anyMatch(Element::flipped)
                && members.stream().filter(Block.class::isInstance).allMatch(Element::flipped);
        int left = Positions.snap(box.x() - TERMINAL_GAP);
        int right = Positions.snap(box.right() + TERMINAL_GAP);
        Set<Point> taken = new HashSet<>();
        List<Wire> outer = new ArrayList<>();
        for (Wire wire : entering) {
            Point place = free(
                    taken,
                    leftwards ? right : left,
                    sheet.port(wire.target(), false).y());
            Input input = inner.put(inner.input(draft.names().fresh("u1")).at(place));
            inner.put(inner.wire(Port.of(input.id()), wire.target()).withNegative(wire.negative()));
            outer.add(wire.withTarget(new Port(id, entering.indexOf(wire))).withNegative(false));
        }
        for (Wire wire : leaving) {
            Point place = free(
                    taken,
                    leftwards ? left : right,
                    sheet.port(wire.source(), true).y());
            Output output = inner.put(inner.output(draft.names().fresh("y1")).at(place));
            inner.wire(wire.source(), Port.of(output.id()));
            outer.add(wire.withSource(new Port(id, leaving.indexOf(wire))));
        }
        int row = entering.isEmpty()
                ? Positions.snap(box.centre().y())
                : draft.centre(entering.get(0).target().element()).y();
        draft.put(new Subsystem(id, draft.names().fresh("Subsystem"), inner.build())
                .withFlipped(leftwards)
                .at(new Point(Positions.snap(box.centre().x()), row)));
        outer.forEach(wire -> draft.put(wire.withRoute(List.of())));
        inside.forEach(draft::remove);
        Spreading.makeRoom(draft, id);
        return draft.finish("Group", List.of(id));
    }

    private static Point free(Set<Point> taken, int x, int y) {
        Point place = new Point(x, Positions.snap(y));
        while (!taken.add(place)) {
            place = place.translate(0, 4 * PageGrid.STEP);
        }
        return place;
    }

    /** Puts a subsystem's contents in its place, pushing the rest of the page aside as far as they need. */
    public static Edit ungroup(DrawnPage sheet, Subsystem subsystem) {
        PageDraft draft = new PageDraft(sheet);
        Diagram inner = subsystem.diagram();
        List<Input> inputs = inner.elements(Input.class);
        List<Output> outputs = inner.elements(Output.class);
        DrawnPage innerSheet = sheet.onPage(subsystem.id());
        List<String> members = groupable(
                        innerSheet, inner.elements().stream().map(Element::id).toList())
                .stream()
                .map(Element::id)
                .toList();
        Box box = Box.enclosing(members.stream().map(innerSheet::body));
        Point centre = PageGrid.centre(subsystem);
        int row = inputs.isEmpty()
                ? Positions.snap(box.centre().y())
                : PageGrid.centre(inputs.get(0)).y();
        Point shift = new Point(centre.x() - Positions.snap(box.centre().x()), centre.y() - row);
        Point pushed = clear(draft, subsystem.id(), box.moved(shift.x(), shift.y()));
        int dx = shift.x() + pushed.x();
        int dy = shift.y() + pushed.y();
        // Each port becomes a take-off point, which is a plain joint, and is then dissolved where it can be.
        for (Element element : inner.elements()) {
            Element kept =
                    members.contains(element.id()) ? element : new TakeOff(element.id()).at(PageGrid.centre(element));
            draft.put(Arranging.translated(kept, dx, dy));
        }
        inner.connections().forEach(wire -> draft.put(Arranging.translated(wire, dx, dy)));
        for (Wire wire : draft.diagram().connections(Wire.class)) {
            Port source = joint(wire.source(), subsystem, outputs);
            Port target = joint(wire.target(), subsystem, inputs);
            if (!source.equals(wire.source()) || !target.equals(wire.target())) {
                draft.put(wire.withSource(source).withTarget(target).withRoute(List.of()));
            }
        }
        draft.remove(subsystem.id());
        Stream.concat(inputs.stream(), outputs.stream()).forEach(port -> Splicing.dissolve(draft, port.id()));
        return draft.finish("Ungroup", members);
    }

    private static Port joint(Port port, Subsystem subsystem, List<? extends Element> terminals) {
        return port.element().equals(subsystem.id()) && port.index() < terminals.size()
                ? Port.of(terminals.get(port.index()).id())
                : port;
    }

    /** Opens the page about an element until the box fits, and returns how far the element itself has moved. */
    private static Point clear(PageDraft draft, String id, Box needed) {
        DrawnPage sheet = draft.before();
        Box room = needed.grown(2 * PageGrid.STEP);
        if (sheet.diagram().elements().stream()
                .noneMatch(other ->
                        !other.id().equals(id) && sheet.body(other.id()).intersects(room))) {
            return new Point(0, 0);
        }
        Box body = sheet.body(id);
        Point centre = draft.centre(id);
        int side = Positions.upToGrid(Math.max(0, needed.width() - body.width()) / 2);
        int above = Positions.upToGrid(Math.max(0, body.y() - needed.y()));
        int below = Positions.upToGrid(Math.max(0, needed.bottom() - body.bottom()));
        Spreading.stretch(
                draft,
                point -> point.translate(
                        side * (1 + Integer.signum(point.x() - centre.x())),
                        point.y() < body.y() ? 0 : point.y() > body.bottom() ? above + below : above));
        return new Point(side, above);
    }
}
