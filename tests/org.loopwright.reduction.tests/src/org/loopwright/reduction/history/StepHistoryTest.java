package org.loopwright.reduction.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.file.Loaded;
import org.loopwright.model.file.LoopFiles;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.reduction.Diagrams;
import org.loopwright.reduction.Oracle;
import org.loopwright.reduction.RandomDiagrams;
import org.loopwright.reduction.convert.Conversions;
import org.loopwright.reduction.rules.Derivation;
import org.loopwright.reduction.rules.Rule;
import org.loopwright.reduction.rules.Rules;
import org.loopwright.reduction.rules.Step;
import org.loopwright.reduction.rules.StepLayout;

class StepHistoryTest {

    private static final String TWO_LOOPS = "R j1:E G1=K j2 G2=1/(s+1) t1 G3=1/s t2 Y; t1 H2 -j2; t2 -j1";

    /** Takes hints as the editor does: each on the stage that the document gives. */
    private static Document byHand(Document problem, int most) {
        Document document = problem;
        for (int count = 0; count < most; count++) {
            StepHistory history = StepHistory.of(document);
            Optional<Step> hint = Rules.hint(history.stage(count));
            if (hint.isEmpty()) {
                break;
            }
            document = history.continued(count, List.of(hint.get()));
        }
        return document;
    }

    private static Document reopened(Document document) {
        Loaded loaded = LoopFiles.read(LoopFiles.toBytes(document), "a.loop");
        assertEquals(List.of(), loaded.problems());
        return loaded.document();
    }

    private static WorkedReduction finished(Document document, String output) {
        return WorkedReduction.finished(document, StepHistory.count(document), List.of("R"), output, StepLayout.NONE);
    }

    private static RationalFunction result(WorkedReduction working) {
        return working.result().orElseThrow().transfers().get(0);
    }

    private static Document with(Document document, Item item) {
        return document.withDiagram(document.diagram().with(item));
    }

    private static Block block(Document document, String id) {
        return (Block) document.diagram().element(id);
    }

    @Test
    void savedStepsLeaveTheProblemAloneAndAreFinishedFromWhereTheyStop() {
        int taken = 0;
        for (int seed = 0; seed < 40; seed++) {
            RandomDiagrams random = new RandomDiagrams(5000 + seed);
            Document problem = seed % 3 == 0 ? random.graph() : random.blocks();
            if (Oracle.signals(problem, "R").isEmpty()) {
                continue;
            }
            Document saved = byHand(problem, 1 + seed % 5);
            Document document = reopened(saved);
            StepHistory history = StepHistory.of(document);
            Rational expected = Oracle.transfer(problem, "R", "Y");
            assertEquals(saved, document);
            assertEquals(problem, history.upTo(0));
            for (int number = 1; number <= history.size(); number++) {
                assertEquals(expected, Oracle.transfer(history.stage(number), "R", "Y"), "seed " + seed);
                taken++;
            }
            WorkedReduction working = finished(document, "Y");
            assertEquals(List.of(), working.notes(), "seed " + seed);
            assertEquals(
                    history.size(),
                    working.steps().stream().filter(step -> !step.automatic()).count());
            assertEquals(expected, Oracle.value(result(working)), "seed " + seed);
            assertEquals(document, history.retaken(StepLayout.NONE), "seed " + seed);
        }
        assertTrue(taken > 60, taken + " steps");
    }

    @Test
    void stepsFollowTheDefinitions() {
        Document document = byHand(Diagrams.blocks(TWO_LOOPS), 9);
        document = with(document, block(document, "H2").withExpression("3"));
        document = with(document, block(document, "G2").withExpression("2/(s+5)"));

        assertEquals(
                List.of("G1", "G2", "G3", "H2"),
                List.copyOf(WorkedReduction.kept(document).definitions().keySet()));
        assertEquals(RationalFunction.parse("2*K/(s^2 + 11*s + 2*K)"), result(WorkedReduction.kept(document)));
    }

    @Test
    void anEditOfAStepMovesItsBlocksOrRedefinesThemAndNothingElse() {
        StepHistory history = StepHistory.of(byHand(Diagrams.blocks(TWO_LOOPS), 1));
        Document stage = history.stage(1);
        Block moved = block(stage, "G3").at(new Point(70, 80));

        Document edited =
                history.edited(1, with(stage, moved.withExpression("1/(s+9)"))).orElseThrow();

        assertEquals(block(history.stage(0), "G3").withExpression("1/(s+9)"), block(edited, "G3"));
        assertEquals(
                moved.withExpression("1/(s+9)"), block(StepHistory.of(edited).stage(1), "G3"));
        assertEquals(
                Optional.empty(),
                history.edited(1, with(stage, block(stage, "G2").withExpression("G2"))));
        assertEquals(
                Optional.empty(),
                history.edited(
                        1,
                        with(
                                stage,
                                stage.diagram().connections(Wire.class).get(0).withNegative(true))));
    }

    @Test
    void stepsOfADiagramThatHasChangedAreKeptAndSaySoAndCanBeTakenAgain() {
        Document document = byHand(Diagrams.blocks(TWO_LOOPS), 9);
        Document changed = with(document, block(document, "H2").withName("").withExpression("7"));
        RationalFunction right = RationalFunction.parse("K/(s^2 + 8*s + K)");

        assertFalse(StepHistory.of(with(document, block(document, "H2").at(new Point(1, 2))))
                .isOutdated());
        assertTrue(StepHistory.of(changed).isOutdated());
        assertEquals(Optional.empty(), WorkedReduction.kept(changed).result());
        assertTrue(finished(changed, "Y").notes().get(0).startsWith(WorkedReduction.OUTDATED));
        assertEquals(right, result(finished(changed, "Y")));
        Document retaken = StepHistory.of(changed).retaken(StepLayout.NONE);
        assertEquals(right, result(WorkedReduction.kept(retaken)));
    }

    @Test
    void aStepThatWasFalsifiedInTheFileGivesNoResult() {
        String text = new String(LoopFiles.toBytes(byHand(Diagrams.blocks(TWO_LOOPS), 9)), StandardCharsets.UTF_8);
        Document wrong = LoopFiles.read(text.replace("+ G2*H2", "- G2*H2").getBytes(StandardCharsets.UTF_8), "a.loop")
                .document();

        assertEquals(Optional.empty(), WorkedReduction.kept(wrong).result());
        assertTrue(finished(wrong, "Y").notes().get(0).contains("do not keep the transfer function"));
        assertFalse(finished(wrong, "Y").isByHand());
    }

    @Test
    void aSignalThatTheStepsHaveRemovedIsReducedFromTheStart() {
        WorkedReduction working = finished(byHand(Diagrams.blocks(TWO_LOOPS), 9), "E");

        assertTrue(
                working.notes().get(0).startsWith("The signal E is gone after step 3."),
                working.notes().get(0));
        assertEquals(RationalFunction.parse("s*(s+1+H2)/(s*(s+1+H2) + K)"), result(working));
    }

    @Test
    void theStepsForASecondInputStartFromTheDiagramThatHadBoth() {
        Document problem = Diagrams.blocks("R j1 K j2 G t1 Y; D j2; t1 H -j1");
        Derivation automatic = Derivation.of(problem);
        Document document = reopened(StepHistory.of(problem).continued(0, automatic.steps()));
        WorkedReduction working = WorkedReduction.kept(document);

        assertEquals(
                List.of(problem, problem),
                working.steps().stream()
                        .filter(step -> step.rule() == Rule.ISOLATE)
                        .map(Step::before)
                        .toList());
        assertEquals(automatic.transfers(), working.result().orElseThrow().transfers());
        assertEquals(
                automatic.steps().size(),
                WorkedReduction.finished(document, automatic.steps().size(), List.of("R", "D"), "Y", StepLayout.NONE)
                        .steps()
                        .size());
    }

    @Test
    void aNameThatAStepMadeUpOutdatesItOnceTheProblemUsesIt() {
        String runs =
                "R j1 G1=a j2 G2 j3 G3 j4 G4 j5 G5 t5 F4 t4 F3 t3 F2 t2 F1 t1 Y; t1 H1 -j1; t2 H2 -j2; t3 H3 -j3; t4 H4 -j4; t5 H5 -j5";
        Document document = byHand(Diagrams.blocks(runs), 20);

        assertTrue(WorkedReduction.kept(document).definitions().containsKey("T1"));
        assertFalse(StepHistory.of(document).isOutdated());
        assertTrue(StepHistory.of(with(document, block(document, "G1").withExpression("1/(T1*s+1)")))
                .isOutdated());
    }

    @Test
    void aConvertedDiagramStartsWithoutSteps() {
        assertEquals(
                Optional.empty(),
                Conversions.toGraph(byHand(Diagrams.blocks(TWO_LOOPS), 1)).reduction());
    }
}
