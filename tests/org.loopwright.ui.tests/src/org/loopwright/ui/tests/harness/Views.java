package org.loopwright.ui.tests.harness;

import java.util.stream.Collectors;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPart;
import org.loopwright.app.layout.ResultFollower;
import org.loopwright.views.sheet.ResultSheet;
import org.loopwright.views.support.MainWindow;

/** Reads the result views as the user sees them. */
public final class Views {
    private Views() {}

    /** Brings a view to the front without activating it, keeps it there whatever the diagram becomes, and returns its root control. */
    public static Control show(String id) {
        String[] parts = id.split(":", 2);
        return Ui.call(() -> {
            ResultFollower.setEnabled(false);
            MainWindow.raiseView(id);
            return controlOf(Ui.page()
                    .findViewReference(parts[0], parts.length > 1 ? parts[1] : null)
                    .getPart(false));
        });
    }

    public static Control controlOf(IWorkbenchPart part) {
        return Ui.call(() -> (Control) part.getSite().getService(MPart.class).getWidget());
    }

    /** What the visible sheets below a control say. */
    public static String text(Control root) {
        return Ui.call(() -> Widgets.all(root, ResultSheet.class).stream()
                .map(ResultSheet::text)
                .collect(Collectors.joining("\n")));
    }

    /** Shows a view, and waits until it says this. */
    public static void awaitText(String id, String expected) {
        Control root = show(id);
        Wait.untilContains(expected, () -> text(root));
    }

    /** Waits for the row or link that starts with this text, scrolls to it, and returns where to click. */
    public static Point spot(Control root, String start) {
        return Wait.untilPresent(
                "the line " + start,
                () -> Widgets.all(root, ResultSheet.class).stream()
                        .flatMap(sheet -> sheet.reveal(start).stream())
                        .findFirst());
    }
}
