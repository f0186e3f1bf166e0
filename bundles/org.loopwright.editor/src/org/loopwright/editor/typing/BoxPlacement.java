package org.loopwright.editor.typing;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.loopwright.editor.edits.FreePlaces;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.PagePoint;

/**
 * Finds the place for the typing box, in pixels of the canvas. It stands on the item that is edited if it covers no
 * neighbour there, and else as near to it as there is room, over as few wires as may be. Where nothing is free it covers
 * least.
 */
final class BoxPlacement {

    private static final int STEP = 8;
    private static final int FARTHEST = 400;
    private static final int AIR = 3;

    /** How far the box goes, in pixels, to uncover a square pixel of a neighbour, and to uncover the wires. */
    private static final double PER_AREA = 10;

    private static final double FOR_WIRES = 60;

    private final FreePlaces neighbours;
    private final FreePlaces wires;
    private final Box own;
    private Optional<PagePoint> shift = Optional.empty();

    /** @param own what is edited, or the place of what is being added */
    BoxPlacement(Stream<Box> neighbours, Stream<Box> wires, Box own) {
        this.neighbours = new FreePlaces(neighbours.map(box -> box.grown(AIR)));
        this.wires = new FreePlaces(wires);
        this.own = own.grown(AIR);
    }

    /** The place for a box that would like to stand at {@code wanted}. It stays put while its place is still free. */
    Box place(Box wanted, Box area) {
        UnaryOperator<Box> inside = box -> new Box(
                Math.max(0, Math.min(box.x(), area.width() - box.width())),
                Math.max(0, Math.min(box.y(), area.height() - box.height())),
                box.width(),
                box.height());
        Function<PagePoint, Box> shifted = by -> inside.apply(wanted.moved(by.x(), by.y()));
        PagePoint present = shift.orElse(new PagePoint(0, 0));
        if (!neighbours.isFree(shifted.apply(present))) {
            present = FreePlaces.shifts(STEP, FARTHEST)
                    .min(Comparator.comparingDouble(by -> cost(shifted.apply(by), wanted)))
                    .orElseThrow();
        }
        shift = Optional.of(present);
        return shifted.apply(present);
    }

    private double cost(Box box, Box wanted) {
        return PER_AREA * neighbours.overlap(box)
                + (box.intersects(own) ? 2 * FOR_WIRES : 0)
                + (wires.isFree(box) ? 0 : FOR_WIRES)
                + box.centre().distance(wanted.centre());
    }
}
