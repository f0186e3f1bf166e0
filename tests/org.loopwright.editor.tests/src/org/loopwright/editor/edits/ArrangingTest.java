package org.loopwright.editor.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Point;

class ArrangingTest {
    private final Desk desk = new Desk(Document.empty(Diagram.Kind.BLOCKS));

    private List<String> threeBlocks() {
        desk.type("A", 100, 100);
        desk.type("B", 180, 170);
        desk.type("C", 500, 130);
        return List.of(desk.id("A"), desk.id("B"), desk.id("C"));
    }

    private List<Point> centres() {
        return desk.diagram().elements().stream().map(PageGrid::centre).toList();
    }

    @Test
    void alignFollowsTheLastSelectedAndDistributeKeepsTheOuterTwo() {
        List<String> ids = threeBlocks();
        desk.run(Arranging.align(desk.sheet(), ids, Arranging.Edge.MIDDLE));
        desk.run(Arranging.distribute(desk.sheet(), ids, true));
        assertEquals(List.of(new Point(100, 130), new Point(300, 130), new Point(500, 130)), centres());
    }

    @Test
    void aNearCentreWinsOverTheGrid() {
        List<String> ids = threeBlocks();
        Snap snap = Snap.of(desk.sheet(), new Point(333, 137), ids.subList(0, 1), true);
        assertEquals(new Snap(new Point(330, 130), List.of(new Point(500, 130))), snap);
    }

    @Test
    void anAdjustedWireMovesWithBothOfItsEnds() {
        Desk loop = Desk.openLoop();
        loop.run(Reshaping.drag(loop.sheet(), (Spot.Line) loop.at(200, 100), new Point(200, 160)));
        List<Point> line = loop.sheet().line(loop.wireFrom("R").id());
        assertTrue(line.stream().anyMatch(corner -> corner.y() == 160));
        loop.run(Arranging.move(loop.sheet(), List.of(loop.id("R"), loop.id("G")), 0, 50));
        assertEquals(
                line.stream().map(point -> point.translate(0, 50)).toList(),
                loop.sheet().line(loop.wireFrom("R").id()));
    }
}
