package org.loopwright.ui.tests.window;

import static java.awt.event.KeyEvent.VK_ALT;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_END;
import static java.awt.event.KeyEvent.VK_H;
import static java.awt.event.KeyEvent.VK_LEFT;
import static java.awt.event.KeyEvent.VK_R;
import static java.awt.event.KeyEvent.VK_S;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_W;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.swt.dnd.TextTransfer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loopwright.app.files.Opener;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Document;
import org.loopwright.ui.tests.harness.Layouts;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.WindowTest;
import org.loopwright.views.reduction.ReductionView;
import org.loopwright.views.support.MainWindow;

/** A lecturer reduces a diagram by hand, saves it, and takes the working up again another day. */
class HandReductionJourneyTest extends WindowTest {

    /** Stable, although G3 is not. */
    private static final String TWO_LOOPS = """
            input R
            output Y
            param K = 5
            block G1 = K
            block G2 = 1/(s+1)
            block G3 = 1/(s-1)
            V = G2*(G1*(R - 0.1*V) - 8*Y)
            Y = G3*V
            """;

    @TempDir
    Path folder;

    @Test
    void theStepsAreSavedBesideTheProblemAndComeBack() throws IOException {
        Path file = Samples.save(TWO_LOOPS, folder.resolve("problem.loop"));
        Document problem = Samples.saved(file);
        DiagramSession first = open(file);

        Ui.run(() -> first.select(problem.diagram().elements(Block.class).stream()
                .filter(block -> block.name().equals("G3"))
                .map(Block::id)
                .toList()));
        user.menu("Reduce", "Move the take-off point ahead of G3");
        Views.awaitText(ReductionView.ID, "This step duplicates G3, which has an unstable pole");
        Wait.untilContains("Stable", Layouts.strip()::text);
        user.press(VK_CONTROL, VK_SHIFT, VK_H);
        Ui.awaitWork();
        user.press(VK_CONTROL, VK_S);
        Samples.awaitTitle("problem.loop");
        assertEquals(problem, Samples.saved(file).withReduction(Optional.empty()));
        user.press(VK_CONTROL, VK_W);

        DiagramSession again = open(file);
        Views.awaitText(ReductionView.ID, "G2 = 1/(s + 1)");
        user.click(Views.spot(Views.show(ReductionView.ID), "1. "));
        Wait.untilEquals(1, again::step);
        user.menu("Reduce", "Discard Later Steps");
        user.answer("Discard Steps", "Cancel");
        user.press(VK_ALT, VK_END);
        user.press(VK_CONTROL, VK_SHIFT, VK_R);
        Views.awaitText(ReductionView.ID, "= K/(s^2 + 0.1K s + 7 - 0.1K)");
        user.press(VK_ALT, VK_LEFT);
        Wait.untilEquals(Ui.call(() -> again.history().size()) - 1, again::step);

        user.menu("Reduce", "Export Steps", "Text");
        user.chooseFile(folder.resolve("working.txt"));
        Wait.until("the export", () -> Files.exists(folder.resolve("working.txt")));
        String working = Files.readString(folder.resolve("working.txt"));
        assertTrue(
                working.contains("1. Move a take-off point ahead of a block\n")
                        && working.contains("(automatic)")
                        && working.contains("= 5/(s^2 + 0.5s + 6.5)"),
                working);
        user.menu("Reduce", "Copy Mason's Working as LaTeX");
        Wait.untilContains(
                "P_{1} &= G_{1} G_{2} G_{3} = ", () -> (String) ExportTest.clipboard(TextTransfer.getInstance()));
    }

    @Test
    void aConvertedStepKeepsTheVerdictAndOffersTheOriginal() {
        DiagramSession problem = Samples.open(Samples.THIRD_ORDER);
        user.press(VK_CONTROL, VK_SHIFT, VK_R);
        Wait.until("the steps", () -> problem.step() > 0);
        user.press(VK_CONTROL, KeyEvent.VK_M);
        Samples.awaitTitle("*sample-graph");
        Callable<Integer> branches =
                () -> Samples.session().document().diagram().connections().size();
        assertEquals(1, Ui.call(branches));
        Wait.untilContains("Stable", Layouts.strip()::text);

        user.press(VK_CONTROL, KeyEvent.VK_PERIOD);
        Wait.until("the graph of the original", () -> branches.call() > 1);
        Wait.untilEquals(2, () -> MainWindow.editors().size());
        assertTrue(Ui.call(problem::step) > 0);
    }

    private static DiagramSession open(Path file) {
        Ui.run(() -> Opener.open(List.of(file)));
        Samples.awaitTitle("problem.loop");
        return Samples.session();
    }
}
