package org.loopwright.ui.tests.window;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.DeviceData;
import org.junit.jupiter.api.Test;
import org.loopwright.model.snapshot.Document;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.Widgets;
import org.loopwright.ui.tests.harness.WindowTest;
import org.loopwright.views.analysis.AnalysisView;
import org.loopwright.views.plot.PlotCanvas;
import org.loopwright.views.transfer.TransferView;

class ResourceLeakTest extends WindowTest {
    private static final int ROUNDS = Integer.getInteger("loopwright.rounds", 8);

    @Test
    void openingAndClosingLeavesNoResourceOrWidgetBehind() {
        Document document = Samples.document(Samples.THIRD_ORDER);
        Ui.run(() -> Ui.display().setTracking(true));
        try {
            // The first rounds fill the platform's caches of fonts and icons.
            openAndClose(document, 2);
            List<Integer> before = counts();
            openAndClose(document, ROUNDS);
            assertEquals(before, counts(), () -> "resources and controls; the newest resource: " + newest());
        } finally {
            Ui.run(() -> Ui.display().setTracking(false));
        }
    }

    private static void openAndClose(Document document, int rounds) {
        for (int i = 0; i < rounds; i++) {
            Samples.open(document);
            Views.awaitText(TransferView.ID, "Y/R");
            Widgets.find(Views.show(AnalysisView.idOf("bode")), PlotCanvas.class, PlotCanvas::isUpToDate);
            Ui.run(() -> Ui.page().closeAllEditors(false));
            Views.awaitText(TransferView.ID, "appears here");
        }
        Ui.settle();
    }

    /** Colours hold no resource of the system, and need no disposal. */
    private static List<Integer> counts() {
        return Ui.call(() -> List.of(
                (int) Arrays.stream(Ui.display().getDeviceData().objects)
                        .filter(resource -> resource != null && !(resource instanceof Color))
                        .count(),
                Widgets.count(Ui.shell())));
    }

    private static String newest() {
        DeviceData data = Ui.call(() -> Ui.display().getDeviceData());
        int i = data.objects.length - 1;
        while (i > 0 && data.objects[i] instanceof Color) {
            i--;
        }
        return data.objects[i] + " " + Arrays.toString(data.errors[i].getStackTrace());
    }
}
