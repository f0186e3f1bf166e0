package org.loopwright.editor.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;

/** What was drawn before stays as it was, and what is new faces the right way. */
class SteadyDrawingTest {

    @Test
    void aBlockWiredFromRightToLeftTurnsRoundWhicheverWireComesFirst() {
        for (boolean inputFirst : List.of(true, false)) {
            Desk desk = Desk.openLoop();
            desk.type("H", 400, 220);
            Spot body = desk.at(400, 220);
            for (boolean input : List.of(inputFirst, !inputFirst)) {
                desk.connect(input ? desk.at(600, 100) : body, input ? body : desk.at(200, 100));
                assertTrue(desk.diagram().element(desk.id("H")).flipped());
            }
            assertFalse(desk.diagram().element(desk.id("G")).flipped());
        }
    }

    @Test
    void theLastBlockOfARowKeepsFacingForwardsWhenItsWireRunsBack() {
        Desk desk = Desk.openLoop();
        desk.run(Deleting.delete(desk.sheet(), List.of(desk.id("Y"))));
        desk.connect(desk.output("G"), desk.at(200, 100));
        assertFalse(desk.diagram().element(desk.id("G")).flipped());
    }

    @Test
    void noNewBranchAndNoTypedGainTakesAnotherToTheOtherSide() {
        Random random = new Random(15);
        for (int round = 0; round < 12; round++) {
            Desk desk = new Desk(Document.empty(Diagram.Kind.GRAPH));
            IntStream.range(0, 5).forEach(i -> desk.type("n" + i, 120 * i, 100));
            for (int i = 0; i < 9; i++) {
                DrawnPage before = desk.sheet();
                desk.connect(desk.at(120 * random.nextInt(5), 100), desk.at(120 * random.nextInt(5), 100));
                desk.run(Retyping.retype(desk.sheet(), desk.session.selection().get(0), "1/(s+" + i + ")"));
                for (Connection old : before.diagram().connections()) {
                    assertEquals(side(before, old), side(desk.sheet(), old), "round " + round);
                }
            }
        }
    }

    private static int side(DrawnPage sheet, Connection branch) {
        return Integer.signum(sheet.middle(branch.id()).at().y() - 100);
    }

    @Test
    void pastingAnywhereLeavesEveryWireOnItsWayAndCoversNothing() {
        Random random = new Random(7);
        for (int round = 0; round < 25; round++) {
            Desk desk = Desk.closedLoop();
            desk.connect(desk.at(120, 100), desk.at(680, 100));
            DrawnPage before = desk.sheet();
            List<String> copied = round % 2 == 0
                    ? List.of(desk.id("G"))
                    : desk.diagram().elements().stream().map(Element::id).toList();
            desk.run(Fragments.paste(
                    before,
                    Fragments.copy(before, copied),
                    10 * random.nextInt(-20, 20),
                    50 * random.nextInt(-1, 3),
                    "Paste"));
            for (Connection wire : before.diagram().connections()) {
                assertEquals(before.line(wire.id()), desk.sheet().line(wire.id()));
            }
            desk.session
                    .selection()
                    .forEach(
                            id -> assertTrue(before.ink().noneMatch(desk.sheet().body(id)::intersects)));
            desk.assertTransfer("G/(1+G*H)+1");
        }
    }
}
