package org.loopwright.editor.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.notation.drawing.Box;

class SplicingTest {
    @Test
    void aBlockOnAWireGoesIntoItAndKeepsTheSign() {
        Desk desk = Desk.closedLoop();
        desk.type("F", 280, 206);
        Element filter = desk.diagram().element(desk.id("F"));
        assertEquals(200, Grid.centre(filter).y());
        assertTrue(Arranging.facesLeft(filter));
        desk.assertTransfer("G/(1+G*H*F)");
    }

    @Test
    void deletingASplicedBlockHealsTheWire() {
        Desk desk = Desk.closedLoop();
        Diagram before = desk.diagram();
        desk.type("F", 280, 200);
        desk.run(Deleting.delete(desk.sheet(), List.of(desk.id("F"))));
        assertEquals(before, desk.diagram());
    }

    @Test
    void aLooseBlockIsSplicedWhereItIsDropped() {
        Desk desk = Desk.openLoop();
        desk.type("K", 200, 300);
        desk.run(Arranging.drop(desk.sheet(), List.of(desk.id("K")), 0, -190));
        desk.assertTransfer("K*G");
    }

    @Test
    void aWideBlockPushesItsNeighboursAside() {
        Desk desk = Desk.closedLoop();
        desk.type("C = (s+1)(s+2)(s+3)(s+4)/(s+5)", 290, 100);
        Box body = desk.sheet().body(desk.id("C"));
        assertTrue(body.x() - desk.sheet().body(desk.only(Junction.class).id()).right() >= 18);
        assertTrue(desk.sheet().body(desk.id("G")).x() - body.right() >= 18);
    }

    @Test
    void deletingTheJunctionLeavesTheForwardPath() {
        Desk desk = Desk.closedLoop();
        desk.run(Deleting.delete(desk.sheet(), List.of(desk.only(Junction.class).id())));
        desk.assertTransfer("G");
    }

    @Test
    void deletingAFeedbackWireTakesItsTakeOffAlongAndClearsTheLoopBreak() {
        Desk desk = Desk.closedLoop();
        String wire = desk.diagram().incoming(desk.id("H")).get(0).id();
        desk.session.apply("Break Loop", desk.session.document().withLoopBreak(wire));
        desk.run(Deleting.delete(desk.sheet(), List.of(wire)));
        assertEquals(List.of(), desk.diagram().elements(TakeOff.class));
        assertEquals(desk.id("Y"), desk.wireFrom("G").target().element());
        assertEquals("", desk.session.document().loopBreak());
    }
}
