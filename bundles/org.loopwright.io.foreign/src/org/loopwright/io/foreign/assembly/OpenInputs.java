package org.loopwright.io.foreign.assembly;

import java.util.stream.IntStream;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.ForeignBlock;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Port;

/** Gives an input that no signal reaches one from outside the diagram, if anything depends on it. */
final class OpenInputs {
    private static final int STUB = 40;
    private static final int PITCH = 30;

    private final Netlist netlist;
    private final BlockMaker blocks;

    OpenInputs(Netlist netlist, BlockMaker blocks) {
        this.netlist = netlist;
        this.blocks = blocks;
    }

    /** The other programs take an open input as zero, and so does a transfer function from any other input. */
    void feed(ForeignBlock part, Page page, Port port) {
        if (holdsSink(part) || leadsOn(part)) {
            Point centre = part.frame()
                    .port(0, 1, false)
                    .translate(blocks.facesLeft(part) ? STUB : -STUB, PITCH * port.index());
            page.builder().wire(page.source(part.title() + " in", centre), port);
            part.warn("no signal reaches one of its inputs, which became an input of the diagram.");
        }
    }

    private boolean leadsOn(ForeignBlock part) {
        if (part.behaviour() instanceof Behaviour.Outlet outlet) {
            return netlist.owner(part)
                    .filter(owner -> netlist.isWired(owner.port(outlet.index())))
                    .isPresent();
        }
        return IntStream.range(0, part.outputs()).mapToObj(part::port).anyMatch(netlist::isWired);
    }

    private static boolean holdsSink(ForeignBlock part) {
        return part.behaviour() instanceof Behaviour.Group group
                && group.sheet().parts().stream()
                        .anyMatch(inner -> inner.behaviour() instanceof Behaviour.Sink || holdsSink(inner));
    }
}
