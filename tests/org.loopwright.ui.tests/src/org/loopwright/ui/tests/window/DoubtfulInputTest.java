package org.loopwright.ui.tests.window;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loopwright.app.files.Opener;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.WindowTest;
import org.loopwright.views.mason.MasonView;
import org.loopwright.views.problems.ProblemsView;
import org.loopwright.views.reduction.ReductionView;
import org.loopwright.views.transfer.TransferView;

class DoubtfulInputTest extends WindowTest {
    @TempDir
    Path folder;

    @Test
    void doubtsAreListedOnceAsProblems() throws IOException {
        Path file = Files.writeString(folder.resolve("lag.eqs"), "input R\noutput Y\nparam K = 5%\nY = k/(S+1)*R\n");
        Ui.run(() -> Opener.open(List.of(file)));
        user.answer("Opened lag.eqs", "OK");
        Views.show(ProblemsView.ID);
        for (String doubt : List.of("per cent", "not as K", "capital S")) {
            Views.awaitText(ProblemsView.ID, doubt);
        }
        Wait.untilEquals(
                "Problems (3)", () -> Ui.page().findView(ProblemsView.ID).getTitle());
    }

    @Test
    void anExportCannotReplaceAnOpenDiagram() throws IOException {
        Path file = Samples.save(Samples.THIRD_ORDER, folder.resolve("plant.loop"));
        String saved = Files.readString(file);
        Files.createSymbolicLink(folder.resolve("figure.svg"), file);
        // With one candidate, the file dialog would complete the name.
        Files.createFile(folder.resolve("figure2.svg"));
        Ui.run(() -> Opener.open(List.of(file)));
        Samples.awaitTitle("plant.loop");
        user.menu("File", "Export Figure", "SVG");
        user.chooseFile(folder.resolve("figure"));
        user.answer("Export Figure", "OK");
        assertEquals(saved, Files.readString(file));
    }

    @Test
    void blocksInSAndInZHaveNoTransferFunction() {
        Samples.open("input R\noutput Y\nblock G = 1/(s+1)\nblock C = z/(z-1)\nY = G*C*R");
        for (String view : List.of(TransferView.ID, MasonView.ID, ProblemsView.ID)) {
            Views.show(view);
            Views.awaitText(view, "Blocks in s and in z cannot share a diagram");
        }
    }

    @Test
    void withASampleTimeTheyHaveAPulseTransferFunctionAndItsWorking() {
        Samples.open("input R\noutput Y\nsample T\nblock C = z/(z-1)\nY = G*zoh()*C*(R - H*Y)");
        for (String view : List.of(TransferView.ID, MasonView.ID, ReductionView.ID)) {
            Views.show(view);
            Views.awaitText(view, "C(z) G(z)/(1 + C(z) GH(z))");
        }
    }
}
