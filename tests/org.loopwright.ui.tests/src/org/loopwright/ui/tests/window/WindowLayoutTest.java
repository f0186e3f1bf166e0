package org.loopwright.ui.tests.window;

import static java.awt.event.KeyEvent.VK_F6;
import static java.awt.event.KeyEvent.VK_F7;
import static java.awt.event.KeyEvent.VK_F8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scrollable;
import org.junit.jupiter.api.Test;
import org.loopwright.app.layout.TaskLayout;
import org.loopwright.app.layout.WindowLayout;
import org.loopwright.editor.DiagramSession;
import org.loopwright.editor.edits.ElementTemplate;
import org.loopwright.editor.edits.Preset;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.workbench.Palette;
import org.loopwright.editor.workbench.PaletteGrid;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.ui.tests.harness.Layouts;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.Widgets;
import org.loopwright.ui.tests.harness.WindowTest;
import org.loopwright.views.parameters.ParameterValues;
import org.loopwright.views.support.MainWindow;

/** The room that the canvas, the palette and the tabs get, and which results are in front. */
class WindowLayoutTest extends WindowTest {
    private static final List<String> FOR_SYMBOLS = List.of("Mason", "Parameters", "Transfer Function");
    private static final List<String> FOR_NUMBERS = List.of("Bode Plot", "Parameters", "Time Response");

    @Test
    void theCanvasHasThreeFifthsOfEveryWindowAndNothingIsOutOfReach() {
        Samples.open(Samples.THIRD_ORDER);
        user.menu("View", "Reset Layout");
        Wait.untilEquals(FOR_NUMBERS, WindowLayoutTest::inFront);
        try {
            for (Point size : List.of(
                    new Point(1280, 720), new Point(1600, 1000), new Point(1920, 1080), new Point(3840, 2160))) {
                resize(size);
                Wait.untilValue("three fifths of " + size, WindowLayoutTest::canvasShare, share -> share >= 0.6);
                assertEquals(List.of(), Ui.call(WindowLayoutTest::tabsOutOfSight), size.toString());
                assertEquals(
                        Ui.call(() -> Ui.shell().getClientArea().width),
                        Ui.call(() -> Layouts.strip().getSize().x),
                        "the strip's width");
                assertEquals(List.of(), Ui.call(WindowLayoutTest::presetsOutOfReach), size.toString());
            }
        } finally {
            Ui.run(() -> Ui.shell().setMaximized(true));
            Wait.until("the first size", () -> Ui.shell().getSize().x < 1600);
        }
    }

    @Test
    void aPresetIsDraggedOutOfThePalettesDrawer() {
        DiagramSession session = Samples.open(Document.empty(Diagram.Kind.BLOCKS));
        Palette palette = Widgets.find(Ui.shell(), Palette.class, any -> true);
        user.click(Ui.call(() ->
                palette.toDisplay(Geometry.centerPoint(palette.drawerCell().orElseThrow()))));
        PaletteGrid drawer = Widgets.find(
                Ui.shell(), PaletteGrid.class, grid -> grid.cell("Relay").isPresent());
        user.drag(
                Ui.call(() -> drawer.toDisplay(
                        Geometry.centerPoint(drawer.cell("Relay").orElseThrow()))),
                Widgets.centre(canvas()));
        Wait.untilContains(
                "relay(", () -> session.document().diagram().elements().toString());
        assertFalse(Ui.call(drawer::isVisible));
    }

    @Test
    void resultsFollowTheDiagramButNotAgainstTheUsersChoice() {
        DiagramSession session = Samples.open("input R\noutput Y\nY = G*(R - Y)");
        Wait.untilEquals(FOR_SYMBOLS, WindowLayoutTest::inFront);
        give(session, "1/s");
        Wait.untilEquals(FOR_NUMBERS, WindowLayoutTest::inFront);

        user.menu("View", "Mason");
        give(session, "");
        Wait.untilEquals(FOR_SYMBOLS, WindowLayoutTest::inFront);
        give(session, "2/s");
        Wait.untilEquals(List.of("Mason", "Parameters", "Time Response"), WindowLayoutTest::inFront);
    }

    @Test
    void theFirstStepByHandBringsUpTheStepsUntilAnotherDiagramIsOpened() {
        Samples.open(Samples.TWO_LOOPS);
        Wait.untilEquals(FOR_SYMBOLS, WindowLayoutTest::inFront);
        user.menu("Reduce", "Take the Next Step");
        Ui.awaitWork();
        Wait.until("the steps in front", () -> inFront().contains("Reduction"));
        Samples.open(Samples.THIRD_ORDER);
        Wait.untilEquals(FOR_NUMBERS, WindowLayoutTest::inFront);
    }

    @Test
    void anotherLayoutKeepsTheDiagramInViewAndTheFirstGivesItsZoomBack() {
        DiagramSession session = Samples.open(Samples.chainOfLoops(5, "H#"));
        Samples.move(session);
        DiagramViewer viewer =
                Ui.call(() -> (DiagramViewer) Ui.page().getActiveEditor().getAdapter(GraphicalViewer.class));
        double zoom = Ui.call(viewer.camera()::zoom);
        user.press(VK_F8);
        Wait.until(
                "the whole diagram, smaller",
                () -> viewer.camera().zoom() < zoom
                        && viewer.camera()
                                .view()
                                .shape()
                                .contains(viewer.session()
                                        .sheet()
                                        .scene()
                                        .bounds()
                                        .shape()));
        user.press(VK_F6);
        Wait.untilEquals(zoom, viewer.camera()::zoom);
    }

    @Test
    void anAnalysisOpensWhereItHasRoomAndNoTabGoesOutOfSight() {
        Samples.open(Samples.THIRD_ORDER);
        for (String name : List.of("Nyquist Plot", "Nichols Chart", "Sensitivity", "Margins")) {
            user.menu("Analyse", "Frequency Domain", name);
            Wait.until(name + " in front", () -> inFront().contains(name));
            assertEquals(TaskLayout.ANALYSE, Ui.call(TaskLayout::current));
            Wait.untilEquals(List.of(), WindowLayoutTest::tabsOutOfSight);
        }
        user.press(VK_F7);
        Wait.untilEquals(TaskLayout.REDUCE, TaskLayout::current);
        Wait.untilEquals(List.of(), WindowLayoutTest::tabsOutOfSight);
        user.press(VK_F8);
        Wait.until("Margins in front again", () -> inFront().contains("Margins"));
    }

    @Test
    void anAnalysisThatTheUserOpensStaysInFrontOfADiagramOfSymbols() {
        Samples.open(Samples.THIRD_ORDER.replace("param K = 2", ""));
        user.menu("Analyse", "Stability", "Stability");
        Wait.untilEquals(List.of("Parameters", "Stability", "Transfer Function"), WindowLayoutTest::inFront);
        Wait.untilContains("0 < K < 6", () -> Views.text(Ui.shell()));
    }

    @Test
    void aSavedLayoutIsDroppedOnlyIfItIsFromBeforeTheTaskLayouts() throws IOException {
        Path saved =
                Platform.getLocation().toPath().resolve(".metadata/.plugins/org.eclipse.e4.workbench/workbench.xmi");
        Files.createDirectories(saved.getParent());
        try {
            Files.writeString(saved, "<children elementId=\"org.loopwright.app.pane.results\"/>");
            WindowLayout.dropOutdated();
            assertTrue(Files.exists(saved));
            Files.writeString(
                    saved, "<children elementId=\"org.loopwright.app.perspective\"><children elementId=\"plots\"/>");
            WindowLayout.dropOutdated();
            assertFalse(Files.exists(saved));
        } finally {
            Files.deleteIfExists(saved);
        }
    }

    @Test
    void anOldStatusMessageDoesNotComeBack() {
        Samples.open(Samples.THIRD_ORDER);
        user.menu("View", "Parameters");
        Ui.run(() -> MainWindow.tell("Copied it"));
        Wait.untilContains("Copied it", WindowLayoutTest::status);
        Ui.run(() -> Ui.page().activate(Ui.page().getActiveEditor()));
        user.menu("View", "Parameters");
        Ui.settle();
        assertFalse(Ui.call(WindowLayoutTest::status).contains("Copied it"));
    }

    private static String status() {
        return Widgets.all(Ui.shell(), CLabel.class).stream()
                .map(CLabel::getText)
                .toList()
                .toString();
    }

    private static void give(DiagramSession session, String gain) {
        Ui.run(() -> session.apply("Set G", ParameterValues.set(session.document(), "G", gain)));
    }

    private static void resize(Point size) {
        Ui.run(() -> Ui.shell().setMaximized(false));
        Ui.settle();
        Ui.run(() -> Ui.shell().setBounds(0, 0, size.x, size.y));
        Wait.untilEquals(size, () -> Ui.shell().getSize());
        Ui.settle();
    }

    private static Scrollable canvas() {
        return Ui.call(() -> (Scrollable)
                Ui.page().getActiveEditor().getAdapter(GraphicalViewer.class).getControl());
    }

    /** Of the whole window, with its title bar; the canvas counts without its palette and its tabs. */
    private static double canvasShare() {
        Rectangle canvas = canvas().getClientArea();
        Point window = Ui.shell().getSize();

        return (double) canvas.width * canvas.height / window.x / window.y;
    }

    private static Stream<CTabFolder> panes() {
        return Widgets.all(Ui.shell(), CTabFolder.class).stream()
                .filter(folder -> folder.getTabPosition() == SWT.TOP
                        && Widgets.all(folder, Palette.class).isEmpty());
    }

    private static List<String> inFront() {
        return panes().map(pane -> pane.getSelection().getText()).sorted().toList();
    }

    private static List<String> tabsOutOfSight() {
        return panes().flatMap(pane -> Stream.of(pane.getItems()))
                .filter(tab -> !tab.isShowing())
                .map(CTabItem::getText)
                .toList();
    }

    /** Those that are not wholly in sight even with the drawer open. */
    private static List<String> presetsOutOfReach() {
        Palette palette = Widgets.all(Ui.shell(), Palette.class).get(0);
        palette.drawerCell().ifPresent(cell -> {
            assertEquals(cell, cell.intersection(palette.getClientArea()));
            Event click = new Event();
            click.x = cell.x;
            click.y = cell.y;
            palette.notifyListeners(SWT.MouseDown, click);
        });
        Rectangle editor =
                Ui.display().map(palette.getParent(), null, palette.getParent().getClientArea());
        return Preset.of(Diagram.Kind.BLOCKS).stream()
                .map(ElementTemplate::shortLabel)
                .filter(label -> Widgets.all(Ui.shell(), PaletteGrid.class).stream()
                        .flatMap(grid ->
                                grid.cell(label).map(cell -> Ui.display().map(grid, null, cell)).stream())
                        .noneMatch(cell -> cell.equals(cell.intersection(editor))))
                .toList();
    }
}
