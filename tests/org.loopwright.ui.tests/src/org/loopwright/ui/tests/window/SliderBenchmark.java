package org.loopwright.ui.tests.window;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.loopwright.editor.DiagramSession;
import org.loopwright.ui.tests.harness.Layouts;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.Widgets;
import org.loopwright.ui.tests.harness.WindowTest;
import org.loopwright.views.analysis.AnalysisView;
import org.loopwright.views.parameters.ParametersView;
import org.loopwright.views.plot.PlotCanvas;

/**
 * Times a tenth-order loop from a slider's event until the poles, the Bode plot and the step response have all been
 * painted for the new value. The strip with the margins is at work too. Each move waits for the one before.
 */
class SliderBenchmark extends WindowTest {
    private static final String LOOP = """
            input R
            output Y
            param K = 100
            block G = 200*(s+1.5)*(s+7)/(s*(s+1)*(s+2)*(s+3)*(s+5)*(s+8)*(s^2+2*s+17)*(s^2+s+40))
            Y = G*(K*(R - Y))
            """;
    private static final int MOVES = 60;
    private static final List<String> ROUNDS = List.of("first moves", "then", "warm", "warm");

    @Test
    void sliderToScreen() {
        Layouts.analyse();
        Layouts.moveBelow(AnalysisView.idOf("bode"), AnalysisView.idOf("stability"));
        DiagramSession session = Samples.open(LOOP);
        List<PlotCanvas> plots = Stream.of("stability", "bode", "response")
                .map(id -> Widgets.find(Views.show(AnalysisView.idOf(id)), PlotCanvas.class, PlotCanvas::isUpToDate))
                .toList();
        Scale slider = Widgets.find(Views.show(ParametersView.ID), Scale.class, scale -> true);
        Ui.run(() -> slider.notifyListeners(SWT.MouseDown, new Event()));
        int positions = Ui.call(slider::getMaximum);
        int position = 0;
        for (String round : ROUNDS) {
            long window = windowNanos();
            long all = processNanos();
            double[] times = new double[MOVES];
            for (int i = 0; i < MOVES; i++) {
                times[i] = move(session, slider, 1 + position++ % positions, plots);
            }
            Arrays.sort(times);
            System.out.printf(
                    Locale.ROOT,
                    "%-12s median %3.0f ms, 90th percentile %3.0f ms; processor time per move %3.0f ms,"
                            + " of which %3.0f ms on the window's thread%n",
                    round + ":",
                    times[MOVES / 2],
                    times[MOVES * 9 / 10],
                    (processNanos() - all) / 1e6 / MOVES,
                    (windowNanos() - window) / 1e6 / MOVES);
        }
        plots.forEach(plot -> assertTrue(Ui.call(() -> showsThePresent(plot, session))));
    }

    private static double move(DiagramSession session, Scale slider, int position, List<PlotCanvas> plots) {
        long start = System.nanoTime();
        List<CompletableFuture<Long>> painted = Ui.call(() -> {
            slider.setSelection(position);
            slider.notifyListeners(SWT.Selection, new Event());
            return plots.stream().map(plot -> nextPaint(plot, session)).toList();
        });
        long end = painted.stream()
                .mapToLong(paint -> paint.orTimeout(1, TimeUnit.MINUTES).join())
                .max()
                .orElseThrow();
        return (end - start) / 1e6;
    }

    /** When the plot has been painted for the present document. */
    private static CompletableFuture<Long> nextPaint(PlotCanvas plot, DiagramSession session) {
        CompletableFuture<Long> end = new CompletableFuture<>();
        Listener listener = event -> {
            if (showsThePresent(plot, session)) {
                end.complete(System.nanoTime());
            }
        };
        plot.addListener(SWT.Paint, listener);
        end.thenRun(() -> plot.removeListener(SWT.Paint, listener));
        return end;
    }

    private static boolean showsThePresent(PlotCanvas plot, DiagramSession session) {
        return plot.shown()
                .filter(shown -> shown.document().equals(session.document()))
                .isPresent();
    }

    private static long windowNanos() {
        return ManagementFactory.getThreadMXBean()
                .getThreadCpuTime(Ui.display().getThread().getId());
    }

    private static long processNanos() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
    }
}
