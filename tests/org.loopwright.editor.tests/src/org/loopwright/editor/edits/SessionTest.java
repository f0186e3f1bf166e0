package org.loopwright.editor.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.reduction.convert.Conversions;
import org.loopwright.reduction.graph.Detail;

class SessionTest {
    private final Desk desk = Desk.closedLoop();
    private final EditorSession session = desk.session;

    @Test
    void aPreviewIsSeenByListenersButMakesNoUndoStep() {
        Document before = session.document();
        int steps = session.stack().getCommands().length;
        List<Document> seen = new ArrayList<>();
        session.addListener(change -> seen.add(session.document()));
        Document trial = before.withParameter(new Parameter("G", "2"));
        session.preview(trial);
        session.endPreview();
        assertEquals(List.of(trial, before), seen);
        assertEquals(steps, session.stack().getCommands().length);
    }

    @Test
    void aReloadIsCleanAndCanBeUndone() {
        Document edited = session.document();
        session.reload(Desk.openLoop().session.document());
        assertFalse(session.isDirty());
        session.stack().undo();
        assertEquals(edited, session.document());
        assertTrue(session.isDirty());
    }

    @Test
    void undoReturnsToThePageAndTheSelectionOfTheEdit() {
        String plant = desk.id("G");
        desk.run(Grouping.group(desk.sheet(), List.of(plant)));
        session.select(List.of(plant));
        String page = session.page();
        desk.run(Deleting.delete(desk.sheet(), session.selection()));
        session.leavePage();
        session.stack().undo();
        assertEquals(page, session.page());
        assertEquals(List.of(plant), session.selection());
        session.stack().undo();
        assertEquals("", session.page());
    }

    @Test
    void theChosenSignalsFollowRenamingAndDeleting() {
        session.chooseSignals("R", "Y");
        desk.run(Retyping.retype(desk.sheet(), desk.id("Y"), "Speed"));
        desk.run(Deleting.delete(desk.sheet(), List.of(desk.id("R"))));
        assertEquals(List.of("", "Speed"), List.of(session.from(), session.to()));
    }

    @Test
    void aDocumentWithoutPositionsOpensLaidOutAndClean() {
        EditorSession opened = new Desk(Conversions.toGraph(session.document())).session;
        assertTrue(opened.document().diagram().isLaidOut());
        assertFalse(opened.isDirty());
    }

    @Test
    void aStateSpaceBlockGetsThePortsOfItsMatrices() {
        desk.run(Retyping.retype(desk.sheet(), desk.id("G"), "G = ss([-1],[1 2],[1;3;4],0)"));
        Element block = desk.diagram().element(desk.id("G"));
        assertEquals(List.of(2, 3), List.of(block.inputs(), block.outputs()));
    }

    @Test
    void convertedNodesAreNumberedFromLeftToRight() {
        Document blocks = session.document();
        Document graph = Tidy.complete(Conversions.toGraph(blocks, Detail.JUNCTIONS));
        Document numbered = Conversions.numberedFromLeft(graph, blocks);
        assertEquals(List.of("R", "x2", "x1", "Y"), namesFromLeft(graph));
        assertEquals(List.of("R", "x1", "x2", "Y"), namesFromLeft(numbered));
        assertEquals(Desk.transfer(blocks, "R", "Y"), Desk.transfer(numbered, "R", "Y"));
    }

    private static List<String> namesFromLeft(Document graph) {
        return graph.diagram().elements().stream()
                .sorted(Comparator.comparingInt(node -> PageGrid.centre(node).x()))
                .map(Element::name)
                .toList();
    }
}
