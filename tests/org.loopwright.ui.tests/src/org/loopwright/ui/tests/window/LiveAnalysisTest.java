package org.loopwright.ui.tests.window;

import static java.awt.event.KeyEvent.VK_A;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_Z;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loopwright.analysis.host.InstalledAnalysis;
import org.loopwright.app.files.Opener;
import org.loopwright.editor.Computation;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Document;
import org.loopwright.ui.tests.harness.Layouts;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.Widgets;
import org.loopwright.ui.tests.harness.WindowTest;
import org.loopwright.views.analysis.AnalysisView;
import org.loopwright.views.parameters.ParameterValues;
import org.loopwright.views.parameters.ParametersView;
import org.loopwright.views.plot.PlotCanvas;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.transfer.TransferView;

class LiveAnalysisTest extends WindowTest {
    private static final String STABILITY = AnalysisView.idOf("stability");

    @BeforeEach
    void makeRoom() {
        Layouts.analyse();
    }

    @Test
    void aSliderMovedPastTheLimitChangesTheVerdictAndIsOneUndoStep() {
        DiagramSession session = Samples.open(Samples.THIRD_ORDER);
        Views.awaitText(STABILITY, "Stable:");
        Scale slider = Widgets.find(Views.show(ParametersView.ID), Scale.class, scale -> true);
        user.pressAt(along(slider, 0.2));
        user.dragTo(along(slider, 0.9));
        Views.awaitText(STABILITY, "Unstable:");
        assertFalse(Ui.call(() -> Ui.page().getActiveEditor().isDirty()), "nothing is committed before the release");
        user.release();
        Samples.awaitTitle("*sample");
        assertTrue(Double.parseDouble(Samples.value(session, "K")) > 6);
        user.press(VK_CONTROL, VK_Z);
        Samples.awaitTitle("sample");
        assertEquals("2", Samples.value(session, "K"));
        Views.awaitText(STABILITY, "Stable:");
    }

    @Test
    void aTypedValueCountsAndABadOneDoesNot() {
        DiagramSession session = Samples.open(Samples.THIRD_ORDER);
        user.click(Widgets.find(Views.show(ParametersView.ID), Text.class, text -> true));
        user.press(VK_CONTROL, VK_A);
        user.type("(12\n");
        assertEquals("2", Samples.value(session, "K"));
        user.type(")/2\n");
        Views.awaitText(STABILITY, "Marginally stable:");
    }

    @Test
    void theStableRangeIsOneChoiceAwayAndComesToTheFront() {
        Samples.open(Samples.THIRD_ORDER);
        Layouts.moveBeside(STABILITY, TransferView.ID);
        Control view = Views.show(STABILITY);
        user.click(Views.spot(view, "Stable ("));
        CTabFolder tabs = Widgets.find(view, CTabFolder.class, folder -> folder.getItemCount() == 2);
        user.click(Ui.call(
                () -> tabs.toDisplay(Geometry.centerPoint(tabs.getItem(0).getBounds()))));
        Widgets.find(view, PlotCanvas.class, PlotCanvas::isUpToDate);
        user.choose(view, "K");
        Views.awaitText(STABILITY, "0 < K < 6");
    }

    @Test
    void valuesAtTypedFrequenciesComeToTheFront() {
        Samples.open("input R\noutput Y\nY = 1/(s + 1)*R");
        Control bode = Views.show(AnalysisView.idOf("bode"));
        Widgets.find(bode, PlotCanvas.class, PlotCanvas::isUpToDate);
        user.click(Widgets.find(bode, Text.class, text -> true));
        user.type("1\n");
        Wait.untilContains("-45", () -> Views.text(bode));
    }

    @Test
    void eachEditorKeepsItsOwnOptions() {
        Samples.open(Samples.THIRD_ORDER);
        IEditorPart first = Ui.call(() -> Ui.page().getActiveEditor());
        Views.awaitText(STABILITY, "Stable:");
        Control view = Views.show(STABILITY);
        user.choose(view, "K");
        Views.awaitText(STABILITY, "0 < K < 6");

        Samples.open(Samples.THIRD_ORDER.replace("K = 2", "K = 20"));
        Views.awaitText(STABILITY, "Unstable:");
        assertEquals("", Ui.call(() -> Widgets.all(view, Combo.class).get(0).getText()));
        assertFalse(Views.text(view).contains("0 < K < 6"));

        Ui.run(() -> Ui.page().activate(first));
        Views.awaitText(STABILITY, "0 < K < 6");
        assertEquals("K", Ui.call(() -> Widgets.all(view, Combo.class).get(0).getText()));
    }

    @Test
    void aFileFindsItsOptionsAgainInTheSettings(@TempDir Path folder) throws IOException {
        Path file = Samples.save(Samples.THIRD_ORDER, folder.resolve("with options.loop"));
        Ui.run(() -> Opener.open(List.of(file)));
        Views.awaitText(STABILITY, "Stable:");
        user.choose(Views.show(STABILITY), "K");
        user.choose(Layouts.strip(), "E");
        Views.awaitText(STABILITY, "0 < K < 6");

        Ui.run(() -> {
            Ui.page().closeAllEditors(false);
            MainWindow.closeView(STABILITY);
            Opener.open(List.of(file));
        });
        Samples.awaitTitle("with options.loop");
        Wait.untilContains("E/R = ", Layouts.strip()::text);
        Views.awaitText(STABILITY, "0 < K < 6");
    }

    @Test
    void thePadeOrderIsOfferedOnlyWithADelay() {
        Control view = Views.show(AnalysisView.idOf("locus"));
        Callable<Boolean> offered = () -> Widgets.all(view, Label.class).stream()
                .anyMatch(label -> label.getText().equals("Padé order"));
        Samples.open("input R\noutput Y\nY = exp(-s)/(s+1)*(R - Y)");
        Wait.untilEquals(true, offered);

        Samples.open(Samples.THIRD_ORDER);
        Widgets.find(view, PlotCanvas.class, PlotCanvas::isUpToDate);
        Wait.untilEquals(false, offered);
    }

    @Test
    void parametersKeepTheirRowsWhenOneGetsAValue() {
        DiagramSession session = Samples.open("input R\noutput Y\nY = a/(s + b)*R");
        Control view = Views.show(ParametersView.ID);
        Callable<List<String>> rows = () ->
                Widgets.all(view, Label.class).stream().map(Label::getText).toList();
        Wait.untilEquals(List.of("a", "b"), rows);
        Ui.run(() -> session.apply("Set b", ParameterValues.set(session.document(), "b", "2c")));
        Wait.untilEquals(List.of("a", "b", "c"), rows);
    }

    @Test
    void typingGoesOnInTheNextFieldWhileANewSymbolGetsItsRow() {
        DiagramSession session = Samples.open("input R\noutput Y\nparam a = 1\nparam b = 7\nY = a/(s + b)*R");
        Control view = Views.show(ParametersView.ID);
        user.click(Widgets.find(view, Text.class, text -> text.getText().equals("1")));
        user.press(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
        user.type("c");
        user.press(KeyEvent.VK_TAB);
        Widgets.find(view, Label.class, label -> label.getText().equals("c"));
        user.type("25\n");
        assertEquals("25", Samples.value(session, "b"));
    }

    @Test
    void aMissingValueIsAskedForInPlace() {
        DiagramSession session = Samples.open(Samples.THIRD_ORDER.replace("param K = 2", ""));
        Control bode = Views.show(AnalysisView.idOf("bode"));
        user.click(Views.spot(bode, "Give K a value"));
        Widgets.find(Views.show(ParametersView.ID), Text.class, Control::isFocusControl);
        user.type("3\n");
        Widgets.find(bode, PlotCanvas.class, plot -> plot.shown().isPresent());
        assertEquals("3", Samples.value(session, "K"));
    }

    @Test
    void everyInstalledAnalysisIsInTheMenuAndAnswers() {
        Samples.open(Samples.THIRD_ORDER);

        for (InstalledAnalysis analysis : InstalledAnalysis.all()) {
            user.menu(Stream.of(Optional.of("Analyse"), analysis.group(), Optional.of(analysis.name()))
                    .flatMap(Optional::stream)
                    .toArray(String[]::new));
            Control view = Views.show(AnalysisView.idOf(analysis.id()));
            Wait.until("the result of " + analysis.id(), () -> {
                String text = Views.text(view);
                return !text.isEmpty() && !text.startsWith("Working")
                        || Widgets.all(view, PlotCanvas.class).stream()
                                .anyMatch(plot -> plot.shown().isPresent());
            });
        }
    }

    @Test
    void anOfferedEditIsOneUndoStep() {
        DiagramSession session = Samples.open("input R\noutput Y\nY = exp(-s)/(s+1)*(R - Y)");
        Document delayed = Ui.call(session::document);
        Views.awaitText(TransferView.ID, "exp(");
        user.click(Views.spot(Views.show(AnalysisView.idOf("pade")), "Replace the Delays"));
        Control transfer = Views.show(TransferView.ID);
        Wait.untilValue("a rational function", () -> Views.text(transfer), text -> text.matches("Y/R = [^e]*"));
        user.press(VK_CONTROL, VK_Z);
        Wait.untilEquals(delayed, session::document);
    }

    @Test
    void aMoveRestartsNoAnalysisAndAnOfferKeepsIt() {
        DiagramSession session = Samples.open("input R\noutput Y\nY = exp(-s)/(s+1)*(R - Y)");
        Views.awaitText(AnalysisView.idOf("pade"), "Replace the Delays");
        AtomicInteger started = new AtomicInteger();
        IJobChangeListener counter = new JobChangeAdapter() {
            @Override
            public void scheduled(IJobChangeEvent event) {
                if (event.getJob().getName().endsWith("View")) {
                    started.incrementAndGet();
                }
            }
        };
        Job.getJobManager().addJobChangeListener(counter);
        Document moved = Samples.move(session);
        Wait.until("the views to rest", () -> Job.getJobManager().find(Computation.class).length == 0);
        assertEquals(0, started.get());

        user.click(Views.spot(Views.show(AnalysisView.idOf("pade")), "Replace the Delays"));
        Wait.until("the edit to start the analyses", () -> started.get() > 0);
        Job.getJobManager().removeJobChangeListener(counter);
        assertEquals(rows(moved), rows(Ui.call(session::document)));
    }

    private static List<Integer> rows(Document document) {
        return document.diagram().elements(Block.class).stream()
                .map(block -> block.position().orElseThrow().y())
                .toList();
    }

    private static Point along(Scale slider, double share) {
        return Ui.call(() -> slider.toDisplay((int) (slider.getSize().x * share), slider.getSize().y / 2));
    }
}
