package org.loopwright.editor.edits;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;

/**
 * Draws and redraws wires and branches. A wire that starts on a wire gets a take-off point there, and one that ends on a
 * wire gets a summing junction; a port that already has a wire counts as that wire.
 */
public final class Connecting {
    /** A wire that lands this near a junction or take-off point uses that one. */
    private static final int REUSE_DISTANCE = 24;

    private Connecting() {}

    /** Connects two spots, or gives nothing if no signal can run from the first to the second. */
    public static Optional<Edit> connect(DrawnPage sheet, Spot from, Spot to) {
        PageDraft draft = new PageDraft(sheet);
        if (sheet.isGraph()) {
            if (!isNode(sheet, from) || !isNode(sheet, to)) {
                return Optional.empty();
            }
            return Optional.of(addBranch(draft, from.id(), to.id(), "Add Branch"));
        }
        Optional<Spot> source = resolve(sheet, from, true);
        Optional<Spot> target = resolve(sheet, to, false);
        if (source.isEmpty()
                || target.isEmpty()
                || from.id().equals(to.id())
                || source.get().id().equals(target.get().id())) {
            return Optional.empty();
        }
        Port start = open(draft, source.get(), true);
        Port end = open(draft, target.get(), false);
        join(draft, start, end);
        BlockFacing.follow(draft, start.element());
        BlockFacing.follow(draft, end.element());
        if (target.get() instanceof Spot.Line) {
            Spreading.makeRoom(draft, end.element());
        }
        return Optional.of(draft.finish("Add Wire", List.of()));
    }

    static Edit addBranch(PageDraft draft, String from, String to, String label) {
        Branch branch = draft.put(new Branch(draft.ids().next(Branch.class), from, to, "1"));
        CourseKeeping.keepSides(draft, branch.id());
        return draft.finish(label, List.of(branch.id()));
    }

    /** Moves one end of a connection to another spot. */
    public static Optional<Edit> reconnect(DrawnPage sheet, Spot.End end, Spot to) {
        Connection connection = sheet.diagram().connection(end.id());
        Port old = end.source() ? connection.source() : connection.target();
        Port other = end.source() ? connection.target() : connection.source();
        PageDraft draft = new PageDraft(sheet);
        Port port;
        if (connection instanceof Wire wire) {
            Optional<Spot> landing = resolve(sheet, to, end.source())
                    .filter(spot -> !spot.id().equals(wire.id()) && !spot.id().equals(other.element()));
            if (landing.isEmpty()) {
                return Optional.empty();
            }
            port = open(draft, landing.get(), end.source());
            boolean signed = end.source() || draft.diagram().element(port.element()) instanceof Junction;
            connection = wire.withNegative(wire.negative() && signed);
        } else if (isNode(sheet, to)) {
            port = Port.of(to.id());
        } else {
            return Optional.empty();
        }
        if (port.equals(old)) {
            return Optional.empty();
        }
        draft.put(Reshaping.automatic(end.source() ? connection.withSource(port) : connection.withTarget(port)));
        BlockFacing.follow(draft, port.element());
        Splicing.dissolve(draft, old.element());
        if (sheet.isGraph()) {
            CourseKeeping.keepSides(draft, end.id());
        }
        return Optional.of(draft.finish("Reconnect", List.of()));
    }

    public static Edit flipSign(DrawnPage sheet, String wireId) {
        PageDraft draft = new PageDraft(sheet);
        Wire wire = (Wire) sheet.diagram().connection(wireId);
        draft.put(wire.withNegative(!wire.negative()));
        return draft.finish("Flip Sign", List.of());
    }

    /** Adds a wire. One that runs back to a junction and closes a loop is subtracted, as feedback mostly is. */
    static void join(PageDraft draft, Port source, Port target) {
        Diagram diagram = draft.diagram();
        boolean feedback = diagram.element(target.element()) instanceof Junction
                && !diagram.incoming(target.element()).isEmpty()
                && draft.centre(source.element()).x()
                        >= draft.centre(target.element()).x() - REUSE_DISTANCE
                && reaches(diagram, target.element(), source.element());
        draft.put(draft.wire(source, target).withNegative(feedback));
    }

    private static boolean reaches(Diagram diagram, String from, String to) {
        Set<String> seen = new HashSet<>(Set.of(from));
        Deque<String> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            diagram.outgoing(open.pop()).stream()
                    .map(wire -> wire.target().element())
                    .filter(seen::add)
                    .forEach(open::push);
        }
        return seen.contains(to);
    }

    /** Narrows a spot to a port that can take one more wire, or to a place on a wire. */
    static Optional<Spot> resolve(DrawnPage sheet, Spot spot, boolean output) {
        Diagram diagram = sheet.diagram();
        if (spot instanceof Spot.Blank) {
            return Optional.empty();
        }
        if (spot instanceof Spot.Line line) {
            return Optional.of(nearbyPin(sheet, line, output).orElse(line));
        }
        Element element = diagram.element(spot.id());
        boolean shared = output ? element instanceof TakeOff : element instanceof Junction;
        Comparator<Spot.Pin> wiredLast = Comparator.comparing(
                pin -> !pin.equals(spot) && wireAt(diagram, pin.port(), output).isPresent());
        return new Picker(sheet)
                .pins(element).stream()
                        .filter(pin -> pin.output() == output)
                        .min(wiredLast.thenComparingDouble(pin -> PageGrid.distance(pin.at(), spot.at())))
                        .map(pin -> wireAt(diagram, pin.port(), output)
                                .filter(wire -> !shared)
                                .<Spot>map(wire -> new Spot.Line(
                                        wire.id(),
                                        output ? 0 : sheet.line(wire.id()).size() - 2,
                                        pin.at()))
                                .orElse(pin));
    }

    private static Optional<Spot> nearbyPin(DrawnPage sheet, Spot.Line line, boolean output) {
        Connection wire = sheet.diagram().connection(line.id());
        return (output ? Stream.of(wire.source(), wire.target()) : Stream.of(wire.target()))
                .map(port -> sheet.diagram().element(port.element()))
                .filter(element -> output ? element instanceof TakeOff : element instanceof Junction)
                .filter(element -> PageGrid.distance(PageGrid.centre(element), line.at()) <= REUSE_DISTANCE)
                .<Spot>map(element -> new Spot.Pin(Port.of(element.id()), output, PageGrid.centre(element)))
                .findFirst();
    }

    /** The port at a resolved spot; on a wire, that of a new take-off point or junction. */
    static Port open(PageDraft draft, Spot resolved, boolean output) {
        if (resolved instanceof Spot.Pin pin) {
            return pin.port();
        }
        Element element = (output ? Preset.TAKE_OFF : Preset.JUNCTION).create(draft);
        Splicing.insert(draft, element, (Spot.Line) resolved);
        return Port.of(element.id());
    }

    /** The connection at a port, if it has any. */
    public static Optional<Connection> wireAt(Diagram diagram, Port port, boolean output) {
        return (output ? diagram.outgoing(port.element()) : diagram.incoming(port.element()))
                .stream()
                        .filter(c -> (output ? c.source() : c.target()).equals(port))
                        .findFirst();
    }

    private static boolean isNode(DrawnPage sheet, Spot spot) {
        return sheet.diagram().find(spot.id()).filter(Node.class::isInstance).isPresent();
    }
}
