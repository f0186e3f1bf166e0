package org.loopwright.editor.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.editor.AnalysisPoints;
import org.loopwright.editor.AnalysisPoints.Place;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.reduction.convert.Conversions;

class AnalysisPointsTest {

    private final Desk desk = Desk.closedLoop();
    private final EditorSession session = desk.session;
    private final String error = desk.diagram().incoming(desk.id("G")).get(0).id();
    private final String fedBack = desk.wireFrom("H").id();

    private static void assertMeasures(String expected, EditorSession session, Place from, Place to) {
        Document drawn = session.document();
        session.choosePoints(new AnalysisPoints(from, to, List.of()));
        assertEquals(RationalFunction.parse(expected), Desk.transfer(session.studied(), session.from(), session.to()));
        assertEquals(drawn, session.document());
        session.apply("Nothing", session.studied());
        assertEquals(drawn, session.document());
    }

    @Test
    void anyWireIsMeasuredFromAndToWithoutChangingTheDocument() {
        assertMeasures("1/(1+G*H)", session, Place.named("R"), Place.on(error));
        assertMeasures("-G/(1+G*H)", session, Place.on(fedBack), Place.named("Y"));
        assertMeasures("G*H/(1+G*H)", session, Place.on(error), Place.on(fedBack));
        assertMeasures("-G*H/(1+G*H)", session, Place.on(fedBack), Place.on(fedBack));
    }

    @Test
    void theWiresOfTerminalsGoByTheirNames() {
        String last = desk.diagram().incoming(desk.id("Y")).get(0).id();
        session.choosePoints(new AnalysisPoints(Place.on(desk.wireFrom("R").id()), Place.on(last), List.of()));
        assertEquals(List.of("R", "Y"), List.of(session.from(), session.to()));
        assertEquals(session.document(), session.studied());
    }

    @Test
    void aWireInsideSubsystemsIsReached() {
        desk.run(Grouping.group(
                desk.sheet(), List.of(desk.id("G"), desk.only(Junction.class).id())));
        desk.run(Grouping.group(desk.sheet(), session.selection()));
        assertMeasures("-G*H/(1+G*H)", session, Place.on(error), Place.on(error));
        assertMeasures("1/(1+G*H)", session, Place.named("R"), Place.on(error));
    }

    @Test
    void aBranchIsMeasuredAfterItsGain() {
        EditorSession graph = new Desk(Conversions.toGraph(session.document())).session;
        String back = graph.document().diagram().connections(Branch.class).stream()
                .filter(branch -> branch.gain().contains("H"))
                .findFirst()
                .orElseThrow()
                .id();
        assertMeasures("-G*H/(1+G*H)", graph, Place.named("R"), Place.on(back));
        assertMeasures("G/(1+G*H)", graph, Place.on(back), Place.named("Y"));
        assertMeasures("-G*H/(1+G*H)", graph, Place.on(back), Place.on(back));
    }

    @Test
    void choosingTheOtherSignalByNameKeepsAWire() {
        session.choosePoints(AnalysisPoints.NONE.withFrom(Place.on(error)));
        session.chooseSignals(session.from(), "Y");
        assertEquals(new AnalysisPoints(Place.on(error), Place.named("Y"), List.of()), session.points());
    }

    @Test
    void aPointFollowsItsWireAsItHealsAndGoesWithIt() {
        session.choosePoints(AnalysisPoints.NONE.toggleOpened(fedBack));
        String before = desk.diagram().incoming(desk.id("H")).get(0).id();
        desk.run(Deleting.delete(desk.sheet(), List.of(desk.id("H"))));
        assertEquals(List.of(before), session.points().opened());
        desk.run(Deleting.delete(desk.sheet(), List.of(before)));
        assertEquals(AnalysisPoints.NONE, session.points());
    }

    @Test
    void aWireFromATakeOffPointIsDescribedByItsSignal() {
        String tapped = desk.diagram().incoming(desk.id("H")).get(0).id();
        assertEquals("the wire from output Y to block H", AnalysisPoints.describe(tapped, session.document()));
    }
}
