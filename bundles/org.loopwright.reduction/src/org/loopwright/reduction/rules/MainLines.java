package org.loopwright.reduction.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Wire;

/** What the rules read from the drawing. */
final class MainLines {

    private static final int GRID = 10;

    private MainLines() {}

    /** The element halfway to another on the same line; if they are not on one, where it is. */
    static Element between(Element element, Element other) {
        return element.position()
                .flatMap(here -> other.position()
                        .filter(there -> there.y() == here.y())
                        .map(there -> here.translate((there.x() - here.x()) / (2 * GRID) * GRID, 0)))
                .map(element::at)
                .orElse(element);
    }

    /**
     * All wires at a junction or take-off point but the main line, which is the one that runs straight on. If some of the
     * wires, or what they lead to, are selected, those are the side wires.
     */
    static List<Wire> sideWires(WorkingPage page, Element element, Set<String> selection) {
        boolean entering = element instanceof Junction;
        Function<Wire, Element> farEnd = entering ? page::sourceOf : page::targetOf;
        List<Wire> wires = (entering ? page.incoming(element.id()) : page.outgoing(element.id()))
                .stream().map(Wire.class::cast).toList();
        List<Wire> selected =
                wires.stream().filter(wire -> selection.contains(wire.id())).toList();
        if (!selected.isEmpty() && selected.size() < wires.size()) {
            return selected;
        }
        Comparator<Wire> straightness = Comparator.comparingLong((Wire wire) -> offset(element, farEnd.apply(wire)))
                .thenComparing(Wire::negative)
                .thenComparing(wire -> !(farEnd.apply(wire) instanceof Output));
        Optional<Wire> main = wires.stream().min(straightness);
        return wires.stream().filter(wire -> wire != main.get()).toList();
    }

    /** How far from straight on the far end lies. A wire that turns back along the same line is a feedback wire. */
    private static long offset(Element element, Element far) {
        if (element.position().isEmpty() || far.position().isEmpty()) {
            return 0;
        }
        Point here = element.position().get();
        Point there = far.position().get();
        boolean turnsBack = element instanceof Junction ? there.x() > here.x() : there.x() < here.x();
        return Math.abs((long) there.y() - here.y()) + (turnsBack ? Integer.MAX_VALUE : 0);
    }
}
