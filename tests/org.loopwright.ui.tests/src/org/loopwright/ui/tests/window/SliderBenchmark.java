package org.loopwright.ui.tests.window;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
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
import org.loopwright.views.sheet.ResultSheet;

/**
 * Times a tenth-order loop from a slider's event until both the poles and a plot have been painted for the new value.
 * The Margins view draws the Bode plot of the loop with its margins; the Bode view draws that of the closed loop.
 */
class SliderBenchmark extends WindowTest {
    private static final String LOOP = """
            input R
            output Y
            param K = 100
            block G = 200*(s+1.5)*(s+7)/(s*(s+1)*(s+2)*(s+3)*(s+5)*(s+8)*(s^2+2*s+17)*(s^2+s+40))
            Y = G*(K*(R - Y))
            """;
    private static final int WARM_UP = 60;
    private static final int MOVES = 60;

    @Test
    void sliderToScreen() {
        Layouts.analyse();
        Layouts.moveBeside(AnalysisView.idOf("margins"), AnalysisView.idOf("response"));
        Layouts.moveBeside(AnalysisView.idOf("bode"), AnalysisView.idOf("response"));
        DiagramSession session = Samples.open(LOOP);
        Views.awaitText(AnalysisView.idOf("stability"), "table:");
        ResultSheet poles = Widgets.find(Views.show(AnalysisView.idOf("stability")), ResultSheet.class, sheet -> true);
        Scale slider = Widgets.find(Views.show(ParametersView.ID), Scale.class, scale -> true);
        Ui.run(() -> slider.notifyListeners(SWT.MouseDown, new Event()));
        for (String analysis : new String[] {"margins", "bode"}) {
            Control view = Views.show(AnalysisView.idOf(analysis));
            PlotCanvas plot = Widgets.find(view, PlotCanvas.class, PlotCanvas::isUpToDate);
            double[] times = new double[WARM_UP + MOVES];
            Duration before = Duration.ZERO;
            for (int i = 0; i < times.length; i++) {
                before = i == WARM_UP ? processorTime() : before;
                times[i] = move(session, slider, 1 + i, plot, poles);
            }
            System.out.println("processor time per warm move: "
                    + processorTime().minus(before).toMillis() / MOVES + " ms");
            report(analysis + ", first moves", Arrays.copyOf(times, WARM_UP / 5));
            report(analysis + ", warm", Arrays.copyOfRange(times, WARM_UP, times.length));
            assertEquals(
                    Ui.call(session::document),
                    Ui.call(() -> plot.shown().orElseThrow().document()));
        }
    }

    private static double move(DiagramSession session, Scale slider, int position, PlotCanvas plot, ResultSheet poles) {
        CompletableFuture<Long> plotted = new CompletableFuture<>();
        CompletableFuture<Long> listed = new CompletableFuture<>();
        String oldPoles = Ui.call(poles::text);
        Listener onPlot = event -> {
            if (plot.shown().orElseThrow().document().equals(session.document())) {
                plotted.complete(System.nanoTime());
            }
        };
        Listener onPoles = event -> {
            if (!poles.text().equals(oldPoles)) {
                listed.complete(System.nanoTime());
            }
        };
        long start = Ui.call(() -> {
            plot.addListener(SWT.Paint, onPlot);
            poles.addListener(SWT.Paint, onPoles);
            long now = System.nanoTime();
            slider.setSelection(position);
            slider.notifyListeners(SWT.Selection, new Event());
            return now;
        });
        long end = plotted.thenCombine(listed, Math::max)
                .orTimeout(1, TimeUnit.MINUTES)
                .join();
        Ui.run(() -> {
            plot.removeListener(SWT.Paint, onPlot);
            poles.removeListener(SWT.Paint, onPoles);
        });
        return (end - start) / 1e6;
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }

    private static void report(String what, double[] times) {
        Arrays.sort(times);
        System.out.printf(
                Locale.ROOT,
                "slider to poles and %s: median %.0f ms, 90th percentile %.0f ms%n",
                what,
                times[times.length / 2],
                times[times.length * 9 / 10]);
    }
}
