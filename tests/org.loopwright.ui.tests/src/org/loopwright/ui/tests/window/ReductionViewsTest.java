package org.loopwright.ui.tests.window;

import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_DOWN;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_R;
import static java.awt.event.KeyEvent.VK_RIGHT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.loopwright.editor.DiagramSession;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.ui.tests.harness.Layouts;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.Widgets;
import org.loopwright.ui.tests.harness.WindowTest;
import org.loopwright.views.mason.MasonView;
import org.loopwright.views.problems.ProblemsView;
import org.loopwright.views.transfer.TransferView;

class ReductionViewsTest extends WindowTest {
    @Test
    void theTransferFunctionFollowsTheChoiceOfSignalAndSpelling() {
        Samples.open(Samples.THIRD_ORDER);
        Views.awaitText(TransferView.ID, "Y/R = K/(s^3 + 3s^2 + 2s + K)");
        try {
            user.choose(Ui.shell(), "Values");
            Views.awaitText(TransferView.ID, "Y/R = 2/(s^3 + 3s^2 + 2s + 2)");
            user.choose(Ui.shell(), "Names");
            user.choose(Layouts.strip(), "E");
            Views.awaitText(TransferView.ID, "E/R = 1/(");
        } finally {
            user.choose(Ui.shell(), "Expanded");
        }
    }

    @Test
    void aChosenSignalThatAnEditRemovesFallsBackToTheOutput() {
        DiagramSession session = Samples.open(Samples.THIRD_ORDER);
        Ui.run(() -> session.chooseSignals("R", "E"));
        Views.awaitText(TransferView.ID, "E/R = ");
        Document other = Samples.document("input R\noutput Y\nY = 7*R");
        Ui.run(() -> session.apply("Replace", other));
        Views.awaitText(TransferView.ID, "Y/R = 7");
    }

    @Test
    void aDiagramWithNoSolutionSaysSo() {
        Samples.open("input R\noutput Y\nY = R + Y");
        Views.awaitText(TransferView.ID, "no solution");
        Views.awaitText(MasonView.ID, "no solution");
    }

    @Test
    void aProblemSelectsItsElement() {
        Document good = Samples.document(Samples.THIRD_ORDER);
        Block plant = block(good, "G");
        DiagramSession session = Samples.open(good.withDiagram(good.diagram().with(plant.withExpression("1/(s+"))));
        Views.awaitText(TransferView.ID, "no result until");
        Views.show(ProblemsView.ID);
        Wait.untilEquals(
                "Problems (1)", () -> Ui.page().findView(ProblemsView.ID).getTitle());
        user.click(Views.spot(Views.show(ProblemsView.ID), "Error"));
        Wait.untilEquals(List.of(plant.id()), session::selection);
        Ui.run(() -> session.apply("Mend", good));
        Views.awaitText(ProblemsView.ID, "No problems.");
    }

    @Test
    void masonGivesLabelsThenGainsAndLightsUpWhatIsChosen() {
        DiagramSession session = Samples.open(Samples.TWO_LOOPS);
        Views.awaitText(MasonView.ID, "Δ = 1 - (L1 + L2) + L1 L2 = 1 + G1 H1 + G2 H2 + G1 G2 H1 H2");
        Control view = Views.show(MasonView.ID);
        user.click(Views.spot(view, "L1 ="));
        Wait.untilEquals(Set.of("G1", "H1"), () -> litBlocks(session));
        user.press(VK_DOWN);
        Wait.untilEquals(Set.of("G2", "H2"), () -> litBlocks(session));
        user.click(Views.spot(view, "L1 L2"));
        Wait.untilEquals(Set.of("G1", "H1", "G2", "H2"), () -> litBlocks(session));
        user.press(VK_ESCAPE);
        Wait.untilEquals(Set.of(), session::highlighted);

        user.click(Views.spot(view, "L1 ="));
        Wait.untilEquals(Set.of("G1", "H1"), () -> litBlocks(session));
        Samples.move(session);
        Wait.untilEquals(Set.of(), session::highlighted);
        user.click(Views.spot(view, "L1 ="));
        Wait.untilEquals(Set.of("G1", "H1"), () -> litBlocks(session));
    }

    @Test
    void masonListsRoutesOnlyIfTheDrawingNamesTheirSignals() {
        Samples.open("input R\noutput Y\nY = G*(R - H*Y)");
        Views.awaitText(MasonView.ID, "L1 = -");
        assertFalse(Views.text(Views.show(MasonView.ID)).contains("→"));
        Samples.open(
                Tidy.complete(EquationReader.read("input R\noutput Y\nE = R - Y\nY = G*E", "graph", Diagram.Kind.GRAPH)
                        .document()));
        Views.awaitText(MasonView.ID, "R → E → Y");
    }

    @Test
    void withTooManyLoopsTheTransferFunctionStillComes() {
        Samples.open(Samples.chainOfLoops(20, "1"));
        Views.awaitText(MasonView.ID, "too many");
        Views.awaitText(TransferView.ID, "x20/x0 = 1/1048576");
    }

    @Test
    void aResultOfAThousandTermsIsShown() {
        Samples.open(Samples.chainOfLoops(10, "H#"));
        Views.awaitText(TransferView.ID, "H1 H2 H3 H4 H5 H6 H7 H8 H9 H10)");
    }

    @Test
    void stepsGoForwardAndCarryOnByHand() {
        DiagramSession original = Samples.open(Samples.TWO_LOOPS);
        Document untouched = Ui.call(original::document);
        user.press(VK_CONTROL, VK_R);
        Shell steps = Widgets.dialog("Reduce Step by Step – sample");
        Wait.untilContains("Step 1 of", () -> Views.text(steps));
        user.press(VK_RIGHT);
        Wait.untilContains("Step 2 of", () -> Views.text(steps));
        user.answer("Reduce Step by Step – sample", "Carry On by Hand");
        Wait.untilEquals(2, original::step);
        assertTrue(Ui.call(original::drawn).diagram().elements().size()
                < untouched.diagram().elements().size());
        assertEquals(untouched, Ui.call(original::document).withReduction(Optional.empty()));
    }

    private static Block block(Document document, String name) {
        return document.diagram().elements(Block.class).stream()
                .filter(block -> block.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Set<String> litBlocks(DiagramSession session) {
        return session.document().diagram().elements(Block.class).stream()
                .filter(block -> session.highlighted().contains(block.id()))
                .map(block -> block.name().isEmpty() ? block.expression() : block.name())
                .collect(Collectors.toSet());
    }
}
