package org.loopwright.editor.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.scene.DrawnConnection;

class SplicingTest {
    @Test
    void aBlockOnAWireGoesIntoItAndKeepsTheSign() {
        Desk desk = Desk.closedLoop();
        desk.type("F", 280, 206);
        Element filter = desk.diagram().element(desk.id("F"));
        assertEquals(200, PageGrid.centre(filter).y());
        assertTrue(filter.flipped());
        desk.assertTransfer("G/(1+G*H*F)");
    }

    @ParameterizedTest
    @CsvSource({
        "exp(-0.5s), exp(-0.5s)",
        "F = 1/(T*s+1), 1/(T*s+1)",
        "0.5, 0.5",
        "1/s, 1/s",
        "K, K",
        "Kp, Kp",
        "2*G_2, 2*G_2",
        "H1, H1"
    })
    void aGainTypedOnAWireBecomesABlock(String text, String gain) {
        Desk desk = Desk.closedLoop();
        desk.run(Retyping.retype(desk.sheet(), desk.wireFrom("H").id(), text));
        desk.assertTransfer("G/(1+G*H*(" + gain + "))");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "E",
                "C",
                "H(s)",
                "Height",
                "K - Y",
                "E(s)",
                "sX(s)",
                "X1(z)",
                "u(t)",
                "R - Y",
                "shaft speed",
                "s X",
                "z",
                "x'",
                ""
            })
    void anyOtherTextNamesTheSignal(String text) {
        Desk desk = Desk.closedLoop();
        desk.run(Retyping.retype(desk.sheet(), desk.wireFrom("H").id(), text));
        assertEquals(text, desk.wireFrom("H").name());
        desk.assertTransfer("G/(1+G*H)");
    }

    @Test
    void aNewBlockKeepsOffItsNeighboursCaption() {
        Desk desk = Desk.openLoop();
        desk.type("A = 1/(s+1)", 200, 300);
        desk.type("B = 1/(s+2)", 200, 360);
        Box first = desk.sheet().scene().symbol(desk.id("A")).extent();
        assertFalse(first.intersects(desk.sheet().body(desk.id("B"))));
        assertEquals(200, desk.sheet().body(desk.id("B")).centre().x());
        assertEquals(300, desk.sheet().body(desk.id("A")).centre().y());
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
    void theLoopBreakIsMarkedOnItsWire() {
        Desk desk = Desk.closedLoop();
        String wire = desk.diagram().incoming(desk.id("H")).get(0).id();
        List<DrawnConnection> plain = List.copyOf(desk.sheet().scene().links());
        desk.session.apply("Break Loop", desk.session.document().withLoopBreak(wire));
        assertEquals(
                List.of(wire),
                desk.sheet().scene().links().stream()
                        .filter(link -> !plain.contains(link))
                        .map(DrawnConnection::id)
                        .toList());
        desk.session.apply("Reset Loop Break", desk.session.document().withLoopBreak(""));
        assertEquals(Set.copyOf(plain), Set.copyOf(desk.sheet().scene().links()));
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
