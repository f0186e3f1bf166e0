package org.loopwright.editor.edits;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.drawing.Side;
import org.loopwright.notation.routing.Polylines;

/**
 * A take-off point that is let go on another wire. The line that it sat on heals, and its branches start at the new place.
 *
 * @param before the page before the drop
 * @param branches the wires that leave the point, but for the one that runs straight on
 */
public record TakeOffDrop(DrawnPage before, String takeOff, List<Wire> branches, Spot.Line landing) {

    private static final int REACH = 10;

    /** The drop of an element at a point, if it is a take-off point and a wire that it can tap runs there. */
    public static Optional<TakeOffDrop> at(DrawnPage sheet, String id, Point point) {
        Picker picker = new Picker(sheet);
        if (!branches(sheet.diagram(), id)
                || picker.line(point, 1, wire -> touches(wire, id)).isPresent()) {
            return Optional.empty();
        }
        return picker.line(point, REACH, wire -> true).flatMap(line -> on(sheet, id, line));
    }

    /** Empty for the point's own wires, and for those that only its branches feed. */
    public static Optional<TakeOffDrop> on(DrawnPage sheet, String id, Spot.Line landing) {
        Diagram diagram = sheet.diagram();
        if (!branches(diagram, id) || touches(diagram.connection(landing.id()), id)) {
            return Optional.empty();
        }
        List<Wire> branches = sideWires(sheet, id);
        boolean feedsItself = Signals.upstream(diagram, diagram.connection(landing.id())).stream()
                .anyMatch(branches::contains);
        return feedsItself ? Optional.empty() : Optional.of(new TakeOffDrop(sheet, id, branches, landing));
    }

    /** Whether the id is that of a take-off point that is fed and has a branch to move. */
    public static boolean branches(Diagram diagram, String id) {
        return diagram.find(id).filter(TakeOff.class::isInstance).isPresent()
                && diagram.incoming(id).size() == 1
                && diagram.outgoing(id).size() > 1;
    }

    private static boolean touches(Connection wire, String id) {
        return wire.source().element().equals(id) || wire.target().element().equals(id);
    }

    private static List<Wire> sideWires(DrawnPage sheet, String id) {
        Diagram diagram = sheet.diagram();
        Side entry = Polylines.targetSide(
                sheet.scene().link(diagram.incoming(id).get(0).id()).route());
        Connection main = diagram.outgoing(id).stream()
                .min(Comparator.comparingDouble((Connection wire) -> Polylines.sourceSide(
                                        sheet.scene().link(wire.id()).route())
                                .outward()
                                .dot(entry.outward()))
                        .thenComparingInt(wire -> sheet.line(wire.id()).size()))
                .orElseThrow();
        return diagram.outgoing(id).stream()
                .filter(wire -> !wire.equals(main))
                .map(Wire.class::cast)
                .toList();
    }

    /** Whether the branches carry another signal afterwards. */
    public boolean changesSignal() {
        return !Signals.origin(before.diagram(), branches.get(0))
                .equals(Signals.origin(before.diagram(), before.diagram().connection(landing.id())));
    }

    public Edit edit() {
        PageDraft draft = new PageDraft(before);
        Port tap =
                Connecting.open(draft, Connecting.resolve(before, landing, true).orElseThrow(), true);
        Set<String> namesLeftBehind = Signals.net(before.diagram(), branches.get(0)).stream()
                .filter(item -> !branches.contains(item) && changesSignal())
                .map(Item::name)
                .collect(Collectors.toSet());
        for (Wire branch : branches) {
            draft.put(branch.withSource(tap)
                    .withRoute(List.of())
                    .withName(namesLeftBehind.contains(branch.name()) ? "" : branch.name()));
        }
        Splicing.dissolve(draft, takeOff);
        return draft.finish("Move Take-off Point", List.of(tap.element()));
    }
}
