package org.loopwright.editor.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.notation.scene.Positions;

class ConnectingTest {
    @Test
    void aWireFromWireToWireMakesATakeOffAndASubtractingJunction() {
        Desk desk = Desk.openLoop();
        desk.connect(desk.at(603, 102), desk.at(198, 97));
        assertEquals(new Point(600, 100), PageGrid.centre(desk.only(TakeOff.class)));
        assertEquals(new Point(200, 100), PageGrid.centre(desk.only(Junction.class)));
        desk.assertTransfer("G/(1+G)");
    }

    @Test
    void aNewJunctionPushesAsideTheBlockThatItWouldTouch() {
        Desk desk = Desk.openLoop();
        desk.connect(desk.at(600, 100), desk.at(350, 100));
        double gap = desk.sheet().body(desk.id("G")).x()
                - desk.sheet().body(desk.only(Junction.class).id()).right();
        assertTrue(gap >= 40, "gap " + gap);
        desk.assertTransfer("G/(1+G)");
    }

    @Test
    void aWireThatRunsForwardIsAdded() {
        Desk desk = Desk.openLoop();
        desk.connect(desk.at(200, 100), desk.at(600, 100));
        desk.assertTransfer("G+1");
    }

    @Test
    void aBlockAtTheEndOfAWireThatRunsBackFacesLeft() {
        Desk desk = Desk.closedLoop();
        assertTrue(desk.diagram().element(desk.id("H")).flipped());
        desk.assertTransfer("G/(1+G*H)");
    }

    @Test
    void aSignFlips() {
        Desk desk = Desk.closedLoop();
        Point sign = Positions.stored(
                desk.sheet().sign(desk.wireFrom("H").id()).orElseThrow().centre());
        Spot spot = assertInstanceOf(Spot.Sign.class, desk.at(sign.x(), sign.y()));
        desk.run(Connecting.flipSign(desk.sheet(), spot.id()));
        desk.assertTransfer("G/(1-G*H)");
    }

    @Test
    void wiredPortsCountAsTheirWires() {
        Desk desk = Desk.openLoop();
        desk.type("F", 400, 20);
        desk.connect(desk.output("R"), desk.at(400, 20));
        desk.connect(desk.output("F"), desk.at(750, 100));
        desk.assertTransfer("G+F");
    }

    @Test
    void aWireThatLandsBesideAJunctionJoinsIt() {
        Desk desk = Desk.closedLoop();
        desk.type("input D", 200, 20);
        desk.connect(desk.output("D"), new Picker(desk.sheet()).drop(new Point(177, 100), ""));
        assertEquals(3, desk.diagram().incoming(desk.only(Junction.class).id()).size());
    }

    @Test
    void aWireCannotEndOnItselfOrOnAnInput() {
        Desk desk = Desk.openLoop();
        assertEquals(Optional.empty(), Connecting.connect(desk.sheet(), desk.at(150, 100), desk.at(250, 100)));
        assertEquals(Optional.empty(), Connecting.connect(desk.sheet(), desk.output("G"), desk.at(600, 100)));
        assertEquals(Optional.empty(), Connecting.connect(desk.sheet(), desk.output("G"), desk.at(50, 100)));
    }

    @Test
    void movingAWiresStartDissolvesTheTakeOffThatItLeaves() {
        Desk desk = Desk.closedLoop();
        String wire = desk.diagram().incoming(desk.id("H")).get(0).id();
        Spot.End start = new Spot.End(wire, true, new Point(600, 100));
        desk.run(Connecting.reconnect(desk.sheet(), start, desk.at(300, 100)).orElseThrow());
        assertEquals(new Point(300, 100), PageGrid.centre(desk.only(TakeOff.class)));
        desk.assertTransfer("G/(1+H)");
    }

    @Test
    void graphsTakeParallelBranchesAndSelfLoops() {
        Desk desk = new Desk(Document.empty(Diagram.Kind.GRAPH));
        desk.type("input R", 100, 100);
        desk.type("output Y", 300, 100);
        for (int[] ends : new int[][] {{100, 300}, {100, 300}, {300, 300}}) {
            desk.connect(desk.at(ends[0], 100), desk.at(ends[1], 100));
            String gain = "a" + desk.diagram().connections().size();
            desk.run(Retyping.retype(desk.sheet(), desk.session.selection().get(0), gain));
        }
        desk.assertTransfer("(a1+a2)/(1-a3)");
    }
}
