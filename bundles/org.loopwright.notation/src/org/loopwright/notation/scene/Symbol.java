package org.loopwright.notation.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Pin;
import org.loopwright.notation.routing.Obstacle;

/**
 * An element as it is drawn, in page coordinates.
 *
 * @param body the rectangle, circle or dot itself, centred on the element's position
 * @param caption where the name stands, if it stands outside the body
 * @param inputs one pin for each input port. Only blocks and subsystems hold their wires to these; the others take a
 *     wire on whichever side suits it, and their pins lie on a side that is still free
 * @param outputs one pin for each output port
 */
public record Symbol(String id, Box body, Optional<Box> caption, List<Pin> inputs, List<Pin> outputs, Drawing drawing) {

    /** A box that holds the body and all that is painted. */
    public Box bounds() {
        return drawing.marks().isEmpty() ? body : body.union(drawing.bounds());
    }

    /** The body and the caption together. */
    public Box extent() {
        return caption.map(body::union).orElse(body);
    }

    Symbol withCaption(Mark.Label label) {
        return new Symbol(id, body, Optional.of(label.bounds()), inputs, outputs, drawing.with(label));
    }

    /** The bodies and captions, which connections must go round. */
    static List<Obstacle> obstacles(Collection<Symbol> symbols) {
        List<Obstacle> obstacles = new ArrayList<>();
        for (Symbol symbol : symbols) {
            obstacles.add(new Obstacle(symbol.id, symbol.body));
            symbol.caption.ifPresent(caption -> obstacles.add(new Obstacle(symbol.id, caption)));
        }
        return obstacles;
    }
}
