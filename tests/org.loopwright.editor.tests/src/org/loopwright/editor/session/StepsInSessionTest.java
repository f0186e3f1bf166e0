package org.loopwright.editor.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.loopwright.editor.edits.Edit;
import org.loopwright.editor.edits.Grouping;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.layout.StepSpacing;
import org.loopwright.reduction.history.WorkedReduction;
import org.loopwright.reduction.rules.Rules;
import org.loopwright.reduction.rules.Step;

class StepsInSessionTest {

    private static final String LOOP =
            "input R\noutput Y\nparam K = 4\nblock C = K\nblock G = 1/(s+1)\nblock H = 2\nY = G*(C*(R - H*Y))\n";

    private final EditorSession session = new EditorSession(
            EquationReader.read(LOOP, "loop", Diagram.Kind.BLOCKS).document(), Optional.empty(), false);
    private final Document original = session.document();

    private void takeHint() {
        Step step = Rules.hint(session.sheet().document()).orElseThrow().arranged(StepSpacing::keepingPlaces);
        session.applySteps("Step", session.history().continued(session.step(), List.of(step)), session.step() + 1);
    }

    private static Block block(Diagram diagram, String name) {
        return diagram.elements(Block.class).stream()
                .filter(block -> block.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private void put(Item item) {
        Document shown = session.sheet().document();
        session.execute(new Edit("Edit", shown.withDiagram(shown.diagram().with(item)), List.of()));
    }

    @Test
    void theCanvasShowsTheStepsWhileViewsAndSavingGetTheOriginal() {
        takeHint();
        assertEquals(block(original.diagram(), "H"), block(session.sheet().diagram(), "H"));
        takeHint();

        assertEquals(1, session.sheet().diagram().elements(Block.class).size());
        assertEquals(original.diagram(), session.document().diagram());
        assertEquals(original.diagram(), session.studied().diagram());
        assertTrue(session.isDirty());
        session.showStep(0);
        assertEquals(original.diagram(), session.sheet().diagram());
        session.stack().undo();
        assertEquals(1, session.step());
        session.stack().undo();
        assertEquals(original, session.document());
        assertFalse(session.isDirty());
    }

    @Test
    void theCanvasFollowsTheChoiceOfNamesExpressionsOrValues() {
        takeHint();
        takeHint();
        List<String> drawn = new ArrayList<>();
        for (Expansion expansion : Expansion.values()) {
            session.showGains(expansion);
            drawn.add(block(session.drawn().diagram(), "").expression());
        }
        assertEquals(List.of("C*G/(1 + C*G*H)", "K/(s + 1 + 2*K)", "4/(s + 9)"), drawn);
        session.apply("Set K", session.document().withParameter(new Parameter("K", "5")));
        assertEquals("5/(s + 11)", block(session.drawn().diagram(), "").expression());
    }

    @Test
    void aStepTakesANewLayoutAndANewDefinitionButNoNewBlock() {
        List<Document> refused = new ArrayList<>();
        session.onRefused(refused::add);
        takeHint();

        Block sensor = block(session.sheet().diagram(), "H").withExpression("3").at(new Point(300, 400));
        put(sensor);
        assertEquals(sensor, block(session.sheet().diagram(), "H"));
        assertEquals(
                block(original.diagram(), "H").withExpression("3"),
                block(session.document().diagram(), "H"));

        Document before = session.document();
        put(new Block("new", "X", "").at(new Point(0, 0)));
        assertEquals(before, session.document());
        assertEquals(1, refused.size());
        assertEquals(2, session.stack().getCommands().length);
    }

    @Test
    void anEditOfTheOriginalsWiringBringsItBackAndKeepsTheSteps() {
        takeHint();
        Wire wire = original.diagram().connections(Wire.class).stream()
                .filter(Wire::negative)
                .findFirst()
                .orElseThrow();
        session.apply("Flip", session.document().withDiagram(original.diagram().with(wire.withNegative(false))));

        assertEquals(
                List.of(0, 1, true),
                List.of(
                        session.step(),
                        session.history().size(),
                        session.history().isOutdated()));
    }

    @Test
    void aStepInsideASubsystemIsShownThereAndTheAutomaticReductionGoesOnFromIt() {
        List<String> chain = List.of(
                block(original.diagram(), "C").id(),
                block(original.diagram(), "G").id());
        session.execute(Grouping.group(session.sheet(), chain));
        String inner =
                session.sheet().diagram().elements(Subsystem.class).get(0).id();
        Step step = Rules.hint(session.document(), inner).orElseThrow().arranged(StepSpacing::keepingPlaces);
        session.applySteps("Step", session.history().continued(0, List.of(step)), 1);

        assertEquals(inner, session.page());
        assertEquals(1, session.sheet().diagram().elements(Block.class).size());
        WorkedReduction working =
                WorkedReduction.finished(session.document(), 1, List.of("R"), "Y", StepSpacing::untangling);
        assertEquals(List.of(), working.notes());
        assertEquals(
                "C G/(1 + C G H)",
                working.results(Expansion.NAMES).get(0).get(1).toText());
        session.applySteps(
                "Finish",
                session.history()
                        .continued(1, working.steps().subList(1, working.steps().size())),
                working.steps().size());
        assertEquals("", session.page());
        assertFalse(session.history().isOutdated());
        assertEquals("K/(s + 1 + 2*K)", block(session.drawn().diagram(), "").expression());
    }

    @Test
    void reloadingAFileWithoutStepsShowsItsDiagram() {
        takeHint();
        session.reload(original);
        assertEquals(0, session.step());
        assertEquals(original, session.sheet().document());
    }
}
