package org.loopwright.io.foreign.assembly;

import java.util.List;
import java.util.stream.IntStream;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.ForeignBlock;

/** Marks the blocks whose signals do not have the widths that they need, rather than guess which channel is which. */
final class WidthMismatches {
    private WidthMismatches() {}

    /** Returns whether any block was marked, after which the widths have to be found again. */
    static boolean mark(Netlist netlist, Widths widths) {
        List<ForeignBlock> misfits = netlist.parts().stream()
                .filter(part -> !fits(part, netlist, widths))
                .toList();
        misfits.forEach(part -> part.become(part.marked("the file does not tell which channels its input has")));
        return !misfits.isEmpty();
    }

    private static boolean fits(ForeignBlock part, Netlist netlist, Widths widths) {
        Behaviour behaviour = part.behaviour();
        int entering = widths.entering(part.port(0));
        int leaving = widths.leaving(part.port(0));
        if (behaviour instanceof Behaviour.Sum sum) {
            return sum.negative().size() == 1
                    || IntStream.range(0, part.inputs()).allMatch(i -> spreads(widths.entering(part.port(i)), leaving));
        } else if (behaviour instanceof Behaviour.Gain gain) {
            return spreads(entering, leaving) && spreads(gain.gains().size(), leaving);
        } else if (netlist.origin(part.port(0))
                .filter(origin -> !(origin.part().behaviour() instanceof Behaviour.Omitted))
                .isEmpty()) {
            return true;
        }
        return behaviour instanceof Behaviour.Coupled
                ? entering == Widths.needed(part)
                : entering >= Widths.needed(part);
    }

    private static boolean spreads(int width, int over) {
        return width == 1 || width == over;
    }
}
