package org.loopwright.notation.layout;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.scene.Inscriptions;
import org.loopwright.notation.scene.Look;
import org.loopwright.notation.scene.Positions;
import org.loopwright.notation.scene.Symbols;

/** The room that elements and labels need, whether names or expressions are shown. */
final class Clearances {

    private static final double WIRE = 36;
    private static final double WIRE_AT_TAKE_OFF = 26;
    private static final double BRANCH = 88;
    private static final double LABEL_MARGIN = 26;
    private static final double FAN = 50;
    private static final double SIGN = 14;
    private static final double NAME_HEIGHT = 24;

    private final Diagram diagram;
    private final Map<String, Box> extents = new HashMap<>();

    Clearances(Diagram diagram) {
        this.diagram = diagram;
        Symbols expressions = new Symbols(diagram, Look.EXPRESSIONS);
        Symbols names = new Symbols(diagram, Look.NAMES);
        for (Element placed : diagram.elements()) {
            Element element = placed.withPosition(Optional.empty());
            Box extent = expressions.of(element).extent();
            if (element instanceof Block && !element.name().isBlank()) {
                extent = extent.union(names.of(element).extent());
            } else if (isRound(element.id()) && !element.name().isBlank()) {
                double width = Inscriptions.name(element.name()).width() - WIRE;
                extent = extent.union(new Box(
                        -Math.max(0, width) / 2,
                        extent.y() - NAME_HEIGHT,
                        Math.max(0, width),
                        extent.height() + 2 * NAME_HEIGHT));
            }
            extents.put(element.id(), extent);
        }
    }

    boolean isGraph() {
        return diagram.kind() == Diagram.Kind.GRAPH;
    }

    /** The box that an element and its name fill when its centre is at the origin. */
    Box extent(String element) {
        return Objects.requireNonNull(extents.get(element));
    }

    double halfWidth(String element) {
        return extent(element).width() / 2;
    }

    /** Whether wires must meet the element at its left and right, and so cannot drop straight from it. */
    boolean hasFixedPins(String element) {
        return diagram.element(element) instanceof Block || diagram.element(element) instanceof Subsystem;
    }

    /** The length of a connection between neighbours in a row. */
    double length(Connection connection) {
        if (connection instanceof Branch) {
            long parallel = diagram.incoming(connection.target().element()).stream()
                    .filter(other -> other.source().equals(connection.source()))
                    .count();
            long opposed = diagram.outgoing(connection.target().element()).stream()
                    .filter(other -> other.target().equals(connection.source()))
                    .count();
            // Curves rise from both nodes beside a tall gain.
            Box gain = label(connection);
            return Math.max(BRANCH, gain.width() + LABEL_MARGIN + 2 * Math.max(0, gain.height() - NAME_HEIGHT))
                    + FAN * Math.max(0, parallel + opposed - 2);
        }
        Element source = diagram.element(connection.source().element());
        Element target = diagram.element(connection.target().element());
        double sign = target instanceof Junction ? SIGN : 0;
        double bare = target instanceof TakeOff || source instanceof TakeOff && sign == 0 ? WIRE_AT_TAKE_OFF : WIRE;
        return Math.max(
                target instanceof Output ? WIRE + Positions.GRID : bare,
                label(connection).width() + LABEL_MARGIN + sign);
    }

    /** The size of a connection's label, as a box at the origin. */
    Box label(Connection connection) {
        if (connection instanceof Branch branch) {
            return box(Inscriptions.gain(branch, Look.EXPRESSIONS)).union(box(Inscriptions.gain(branch, Look.NAMES)));
        }
        return connection.name().isBlank() ? new Box(0, 0, 0, 0) : box(Inscriptions.name(connection.name()));
    }

    private boolean isRound(String id) {
        Element element = diagram.element(id);
        return element instanceof Junction || element instanceof TakeOff || element instanceof Node;
    }

    private static Box box(Lettering lettering) {
        return new Box(0, 0, lettering.width(), lettering.height());
    }
}
