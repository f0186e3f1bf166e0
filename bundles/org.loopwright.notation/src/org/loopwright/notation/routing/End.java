package org.loopwright.notation.routing;

import java.util.List;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pin;
import org.loopwright.notation.drawing.Side;

/** One end of a wire: its element and the pins that the router may choose from. */
public record End(String element, List<Choice> choices) {

    /** A pin, with the detour in pixels that it is worth to avoid it. */
    public record Choice(Pin pin, double cost) {}

    /** The mean of the pins, which for a junction or a take-off point is its centre. */
    PagePoint centre() {
        PagePoint sum = new PagePoint(0, 0);
        for (Choice choice : choices) {
            sum = sum.plus(choice.pin().at());
        }
        return new PagePoint(sum.x() / choices.size(), sum.y() / choices.size());
    }

    /** The cost of the pin at this point; nothing if there is none. */
    double costAt(PagePoint point) {
        for (Choice choice : choices) {
            if (choice.pin().at().equals(point)) {
                return choice.cost();
            }
        }
        return 0;
    }

    End without(Side side) {
        return new End(
                element,
                choices.stream().filter(choice -> choice.pin().side() != side).toList());
    }
}
