package org.loopwright.ui.tests.window;

import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_F1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.notation.drawing.Theme;
import org.loopwright.ui.tests.harness.Menus;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.Widgets;
import org.loopwright.ui.tests.harness.WindowTest;
import org.loopwright.views.plot.PlotCanvas;
import org.loopwright.views.transfer.TransferView;

class WindowFrameTest extends WindowTest {
    @Test
    void hasOnlyItsOwnMenus() {
        assertEquals(List.of("File", "Edit", "Diagram", "Reduce", "Analyse", "View", "Help"), Menus.labels());
        assertEquals(
                List.of("Find a Command", "Manual", "Tutorial", "Welcome", "About Loopwright"), Menus.labels("Help"));
    }

    @Test
    void offersNothingThatNeedsADiagramWhileNoneIsOpen() {
        Wait.untilEquals("Loopwright", () -> Ui.shell().getText());
        assertFalse(Menus.isEnabled("File", "Save"));
        assertFalse(Menus.isEnabled("File", "Export Transfer Function", "LaTeX"));
        assertFalse(Menus.isEnabled("Reduce", "Reduce Step by Step"));
        Views.awaitText(TransferView.ID, "appears here");
    }

    @Test
    void stopsPaintingOnceTheResultsAreShown() {
        Samples.open(Samples.THIRD_ORDER);
        Widgets.find(Ui.shell(), PlotCanvas.class, PlotCanvas::isUpToDate);
        AtomicLong lastPaint = new AtomicLong(System.nanoTime());
        Listener watch = event -> lastPaint.set(System.nanoTime());
        Ui.run(() -> Ui.display().addFilter(SWT.Paint, watch));
        try {
            Wait.until("thirty frames without a paint", () -> System.nanoTime() - lastPaint.get() > 500_000_000L);
        } finally {
            Ui.run(() -> Ui.display().removeFilter(SWT.Paint, watch));
        }
    }

    @Test
    void welcomeLeadsToAnExample() {
        user.menu("Help", "Welcome");
        Control welcome = Views.controlOf(Ui.call(() -> Ui.page().getActiveEditor()));
        user.click(Views.spot(welcome, "DC motor"));
        Samples.awaitTitle("dc-motor.loop");
    }

    @Test
    void everyPageOfTheManualShowsUnderItsTitle() {
        user.press(VK_F1);
        Shell manual = Widgets.dialog("Loopwright Manual");
        var contents = Widgets.find(manual, org.eclipse.swt.widgets.List.class, list -> true);
        for (String title : Ui.call(contents::getItems)) {
            Ui.run(() -> {
                contents.setSelection(new String[] {title});
                contents.notifyListeners(SWT.Selection, new Event());
            });
            assertEquals(
                    title,
                    Ui.call(() -> Widgets.all(manual, StyledText.class).get(0).getText()));
        }
        user.press(VK_ESCAPE);
        Wait.until("the manual to close", manual::isDisposed);
    }

    @Test
    void closingAnEditedDiagramAsksFirst() {
        Samples.move(Samples.open(Samples.THIRD_ORDER));
        user.menu("File", "Close");
        user.answer("Unsaved Changes", "Cancel");
        Samples.awaitTitle("*sample");
        user.menu("File", "Close");
        user.answer("Unsaved Changes", "Don't Save");
        Wait.untilEquals("Loopwright", () -> Ui.shell().getText());
    }

    @Test
    void aboutOpensAndCloses() {
        user.menu("Help", "About Loopwright");
        user.answer("About Loopwright", "OK");
        user.awaitWindow();
    }

    @Test
    void theDarkThemeChangesDrawingsAndWidgets() {
        Samples.open(Samples.THIRD_ORDER);
        user.menu("View", "Dark Theme");
        try {
            assertEquals(Theme.DARK, Ui.call(Appearance::theme));
            Wait.until("dark widgets", () -> brightness() < 100);
        } finally {
            user.menu("View", "Dark Theme");
        }
        Wait.until("light widgets", () -> brightness() > 200);
        assertTrue(Ui.call(() -> Appearance.theme() == Theme.LIGHT));
    }

    private static int brightness() {
        Color color = Ui.display().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND);
        return color.getGreen();
    }
}
