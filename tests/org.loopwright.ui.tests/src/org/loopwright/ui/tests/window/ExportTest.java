package org.loopwright.ui.tests.window;

import static java.awt.event.KeyEvent.VK_ALT;
import static java.awt.event.KeyEvent.VK_C;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_E;
import static java.awt.event.KeyEvent.VK_L;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_X;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.Widgets;
import org.loopwright.ui.tests.harness.WindowTest;
import org.loopwright.views.analysis.AnalysisView;

class ExportTest extends WindowTest {
    @TempDir
    Path folder;

    @Test
    void copiesTheTransferFunctionAndTheFigure() {
        Samples.open(Samples.THIRD_ORDER);
        user.menu("Edit", "Copy Transfer Function As", "LaTeX");
        Wait.untilContains("\\frac{Y}{R} = \\frac{K}{", () -> (String) clipboard(TextTransfer.getInstance()));
        user.menu("Edit", "Copy Figure As", "SVG");
        Wait.untilContains("<svg", () -> (String) clipboard(TextTransfer.getInstance()));
        user.press(VK_CONTROL, VK_SHIFT, VK_C);
        Wait.until(
                "a picture",
                () -> clipboard(ImageTransfer.getInstance()) instanceof ImageData image && image.width > 300);
    }

    @Test
    void savesAFigureAndAddsAMissingEnding() throws IOException {
        Samples.open(Samples.THIRD_ORDER);
        user.menu("File", "Export Figure", "SVG");
        user.chooseFile(folder.resolve("figure"));
        assertTrue(written("figure.svg").contains("</svg>"));
    }

    @Test
    void copiesAndSavesTheDiagramAsAScript() throws IOException {
        Samples.open(Samples.THIRD_ORDER);
        user.menu("Edit", "Copy Diagram as Script", "MATLAB/Octave");
        Wait.untilContains("closed_loop = interconnect(", () -> (String) clipboard(TextTransfer.getInstance()));
        user.menu("File", "Export Diagram as Script", "python-control");
        user.chooseFile(folder.resolve("model"));
        assertTrue(written("model.py").contains("L = -sminreal(interconnect(links[:-1]"));
    }

    @Test
    void savesAControllerAsCAfterShowingItsEquation() throws IOException {
        Samples.open("input R\noutput Y\nsample 0.1\nblock D = 2*z/(z-1)\nU = D*(R - Y)\nY = 1/(s+1)*U");
        user.menu("File", "Export C Code");
        Shell dialog = Widgets.dialog("Controller as C Code");
        user.press(VK_ALT, VK_L);
        user.type("-3\t4");
        Wait.untilValue(
                "the equation and the limits",
                () -> Views.text(dialog),
                text -> text.contains("y[k] = y[k-1] + 2 u[k]") && text.contains("between -3 and 4"));
        user.press(VK_ALT, VK_X);
        user.chooseFile(folder.resolve("speed"));
        assertTrue(written("speed.h").contains("double D_step(D_state *state, double u);"));
        assertTrue(written("speed.c").contains("wanted > 4.0"));
    }

    @Test
    void savesAReport() throws IOException {
        Samples.open(Samples.THIRD_ORDER);
        user.menu("File", "Export Report", "HTML page");
        user.chooseFile(folder.resolve("report.html"));
        assertTrue(written("report.html").contains("Phase margin"));
    }

    @Test
    void savesTheChosenSectionsOfAReport() throws IOException {
        Samples.open(Samples.THIRD_ORDER);
        user.menu("File", "Export Report", "Choose Sections");
        Shell dialog = Widgets.dialog("Sections of the Report");
        for (String label : List.of("&None", "Mason's Gain Formula", "HTML page")) {
            user.click(Widgets.find(
                    dialog, Button.class, button -> button.getText().equals(label)));
        }
        user.press(VK_ALT, VK_E);
        user.chooseFile(folder.resolve("working.html"));
        String page = written("working.html");
        assertTrue(page.contains("Mason") && page.contains("Forward paths") && !page.contains("Phase margin"));
    }

    @Test
    void copiesAStateModel() {
        Samples.open(Samples.THIRD_ORDER);
        user.popUpMenu(
                Views.spot(Views.show(AnalysisView.idOf("state-space")), "Copy or Export the Model"),
                "Copy As",
                "LaTeX");
        Wait.untilContains("0 & 0 & 1 \\\\ -2 & -2 & -3", () -> (String) clipboard(TextTransfer.getInstance()));
        Ui.run(() -> Ui.page().resetPerspective());
    }

    private String written(String name) throws IOException {
        Wait.until(name, () -> Files.exists(folder.resolve(name)));
        return Files.readString(folder.resolve(name));
    }

    static Object clipboard(Transfer transfer) {
        Clipboard clipboard = new Clipboard(Ui.display());
        try {
            return clipboard.getContents(transfer);
        } finally {
            clipboard.dispose();
        }
    }
}
