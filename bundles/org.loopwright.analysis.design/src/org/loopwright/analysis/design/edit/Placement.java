package org.loopwright.analysis.design.edit;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.loopwright.algebra.Expression;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Wire;

/** Keeps the layout of a page that gains a controller, or else clears it so that the page is laid out anew. */
final class Placement {
    private static final int GRID = 10;

    /** The width of a block is estimated from its text, generously: real sizes are known only where it is drawn. */
    private static final int CHARACTER_WIDTH = 9;

    private static final int MARGINS = 80;

    /** From the centre of a junction to the end of the name on the wire that leaves it. */
    private static final int LEAD_IN = 30;

    private Placement() {}

    /** Puts a block just right of a junction, and moves all that lies further right to make room. */
    static Diagram afterJunction(Diagram page, Wire wire, Block block, Expression gain) {
        Optional<Point> start = page.element(wire.source().element()).position();
        Optional<Point> end = page.element(wire.target().element()).position();
        if (start.isEmpty()
                || end.isEmpty()
                || start.get().y() != end.get().y()
                || start.get().x() >= end.get().x()
                || !(page.element(wire.source().element()) instanceof Junction)) {
            return page.withoutLayout();
        }
        int half = (MARGINS + CHARACTER_WIDTH * characters(gain)) / (2 * GRID) * GRID;
        int edge = start.get().x() + LEAD_IN;
        UnaryOperator<Point> move = point -> point.x() > edge ? point.translate(2 * half, 0) : point;
        DiagramBuilder builder = page.toBuilder();
        page.elements()
                .forEach(element ->
                        builder.put(element.withPosition(element.position().map(move))));
        page.connections(Wire.class)
                .forEach(each -> builder.put(
                        each.withRoute(each.route().stream().map(move).toList())));
        builder.put(block.at(new Point(edge + half, start.get().y())));
        return builder.build();
    }

    /** Counts the characters along the longer line of each fraction. */
    private static int characters(Expression gain) {
        if (gain instanceof Expression.Product product) {
            int[] lines = new int[2];
            product.factors().forEach(factor -> lines[factor.divides() ? 1 : 0] += characters(factor.value()));
            return Math.max(lines[0], lines[1]);
        }
        if (gain.children().isEmpty()) {
            return gain.toText().length();
        }
        int operators = gain instanceof Expression.Sum ? 2 * (gain.children().size() - 1) : 2;
        return operators
                + gain.children().stream().mapToInt(Placement::characters).sum();
    }
}
