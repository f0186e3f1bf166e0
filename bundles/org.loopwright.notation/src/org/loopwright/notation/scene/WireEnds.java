package org.loopwright.notation.scene;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pin;
import org.loopwright.notation.drawing.Side;
import org.loopwright.notation.routing.End;

/**
 * The pins at which a wire may meet a symbol, and how much each is liked. A block offers one; the other symbols offer all
 * four sides. A junction with more wires than sides grows, and has several pins on each.
 */
final class WireEnds {

    static final double SMALL_JUNCTION = 12;

    private static final double PIN_PITCH = 12;
    private static final double FEEDBACK_ABOVE = 55;

    private static final double FORWARD_BELOW = 4;
    private static final double UNUSUAL_SIDE = 12;
    private static final double OFF_CENTRE = 15;

    private WireEnds() {}

    static double junctionRadius(Diagram diagram, Element junction) {
        int wires = diagram.incoming(junction.id()).size() + 1;
        // With n pins either side of each axis there are 8n + 4; only half are counted on, as wires come from few
        // sides.
        return wires <= 4 ? SMALL_JUNCTION : 2 * PIN_PITCH * Math.max(1, Math.ceil((wires - 4) / 4.0));
    }

    static Pin middleOf(Box body, Side side) {
        PagePoint outward = side.outward();
        return new Pin(body.centre().plus(outward.x() * body.width() / 2, outward.y() * body.height() / 2), side);
    }

    /** The end of a wire that leaves or enters a port; {@code backward} if the wire runs from right to left. */
    static End of(Diagram diagram, Symbol symbol, int port, boolean leaving, boolean backward) {
        Element element = diagram.element(symbol.id());

        List<Pin> pins = leaving ? symbol.outputs() : symbol.inputs();
        if ((element instanceof Block || element instanceof Subsystem) && port >= 0 && port < pins.size()) {
            return new End(element.id(), List.of(new End.Choice(pins.get(port), 0)));
        }
        boolean horizontalPreferred = !(element instanceof TakeOff) && (leaving || !(element instanceof Junction));
        List<End.Choice> choices = new ArrayList<>();
        for (Side side : Side.values()) {
            double cost = horizontalPreferred && !side.isHorizontal() ? UNUSUAL_SIDE : 0;
            cost += backward && side == Side.TOP ? FEEDBACK_ABOVE : 0;
            cost += !backward && side == Side.BOTTOM ? FORWARD_BELOW : 0;
            choices.add(new End.Choice(middleOf(symbol.body(), side), cost));
            if (element instanceof Junction) {
                addOffCentre(
                        choices,
                        symbol.body(),
                        side,
                        cost + (leaving || diagram.incoming(element.id()).size() <= 4 ? OFF_CENTRE : 0));
            }
        }
        return new End(element.id(), choices);
    }

    private static void addOffCentre(List<End.Choice> choices, Box body, Side side, double cost) {
        double radius = body.width() / 2;
        for (double offset = PIN_PITCH; offset <= radius / 2; offset += PIN_PITCH) {
            PagePoint onAxis =
                    body.centre().plus(side.outward().times(Math.rint(Math.sqrt(radius * radius - offset * offset))));
            for (int sign = -1; sign <= 1; sign += 2) {
                Pin pin = new Pin(onAxis.plus(side.outward().left().times(sign * offset)), side);
                choices.add(new End.Choice(pin, cost + 1));
            }
        }
    }
}
