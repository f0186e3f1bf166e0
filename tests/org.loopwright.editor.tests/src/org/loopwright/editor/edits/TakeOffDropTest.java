package org.loopwright.editor.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.TakeOff;

class TakeOffDropTest {

    /** R, a sum at 100, the blocks A, B and C at 300, 600 and 900, and Y; H feeds back from between A and B. */
    private final Desk desk = Desk.row("A", "B", "C");

    private final String dot;

    TakeOffDropTest() {
        desk.run(Placing.extend(
                        desk.sheet(),
                        desk.at(450, 100),
                        true,
                        new Suggestions.Filled(Preset.BLOCK, "H"),
                        new Point(300, 200))
                .orElseThrow());
        desk.connect(desk.output("H"), desk.at(100, 100));
        dot = desk.only(TakeOff.class).id();
    }

    private TakeOffDrop dropAt(int x) {
        return TakeOffDrop.at(desk.sheet(), dot, new Point(x, 100)).orElseThrow();
    }

    private Document moved(TakeOffDrop drop, String destination) {
        EquivalentMove move = EquivalentMove.of(drop).orElseThrow();
        EquivalentMove.Rehearsal stage = new EquivalentMove.Rehearsal(drop.before());
        assertEquals(destination, move.destination());
        assertTrue(move.carryOut(stage));
        Document after = stage.sheet().document();
        assertEquals(Desk.transfer(drop.before().document(), "R", "Y"), Desk.transfer(after, "R", "Y"));
        return after;
    }

    private static Set<RationalFunction> gains(Document document) {
        return document.diagram().elements(Block.class).stream()
                .map(block -> RationalFunction.parse(block.gain()))
                .collect(Collectors.toSet());
    }

    @Test
    void aDotDraggedPastABlockTapsThereAndItsOldLineHeals() {
        desk.run(Arranging.drop(desk.sheet(), List.of(dot), 300, 0));
        desk.assertTransfer("A*B*C/(1+A*B*H)");
        assertEquals(new Point(750, 100), PageGrid.centre(desk.only(TakeOff.class)));
        assertEquals(desk.id("B"), desk.wireFrom("A").target().element());
    }

    @Test
    void alongItsOwnWireOrOnTheEmptyPageItOnlyMoves() {
        desk.run(Arranging.drop(desk.sheet(), List.of(dot), 40, 0));
        desk.run(Arranging.drop(desk.sheet(), List.of(dot), 250, -60));
        desk.assertTransfer("A*B*C/(1+A*H)");
    }

    @Test
    void theEquivalentMoveCrossesOneBlockOrSeveralEitherWay() {
        assertTrue(gains(moved(dropAt(750), "after block B")).contains(RationalFunction.parse("H/B")));
        assertTrue(gains(moved(dropAt(1000), "after block C")).contains(RationalFunction.parse("H/(B*C)")));
        assertTrue(gains(moved(dropAt(200), "ahead of block A")).contains(RationalFunction.parse("H*A")));
    }

    @Test
    void theEquivalentMovePassesAnotherTakeOffPoint() {
        desk.connect(desk.at(520, 100), desk.at(1020, 100));
        assertFalse(dropAt(550).changesSignal());
        assertTrue(gains(moved(dropAt(750), "after block B")).contains(RationalFunction.parse("H/B")));
    }

    @Test
    void aBareBranchGetsOneBlockForTwoThatItCrosses() {
        desk.run(Deleting.delete(desk.sheet(), List.of(desk.id("H"))));
        assertTrue(gains(moved(dropAt(1000), "after block C")).contains(RationalFunction.parse("1/(B*C)")));
    }

    @Test
    void noMoveIsOfferedPastANonlinearBlock() {
        desk.run(Retyping.retype(desk.sheet(), desk.id("B"), "B = relay(1)"));
        assertEquals(Optional.empty(), EquivalentMove.of(dropAt(750)));
    }
}
