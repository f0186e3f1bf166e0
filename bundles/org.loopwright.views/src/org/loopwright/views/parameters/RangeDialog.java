package org.loopwright.views.parameters;

import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.views.support.MainWindow;

/** Asks for the ends of a slider. */
final class RangeDialog {
    private RangeDialog() {}

    static void edit(DiagramSession session, String symbol, SliderRange range) {
        InputDialog dialog = new InputDialog(
                MainWindow.shell(),
                "Range of " + symbol,
                "The slider's lowest and highest value, such as -1 to 5. Leave it empty for an automatic range.",
                Numbers.format(range.low()) + " to " + Numbers.format(range.high()),
                RangeDialog::objection);
        if (dialog.open() == Window.OK) {
            String[] ends = dialog.getValue().isBlank() ? new String[] {"", ""} : ends(dialog.getValue());
            Parameter parameter = ParameterValues.parameter(session.document(), symbol);
            session.apply(
                    "Set Range of " + symbol,
                    session.document()
                            .withParameter(parameter.withMinimum(ends[0]).withMaximum(ends[1])));
        }
    }

    private static @Nullable String objection(String text) {
        if (text.isBlank()) {
            return null;
        }
        String[] ends = ends(text);
        OptionalDouble low = ParameterValues.number(ends[0]);
        OptionalDouble high = ends.length == 2 ? ParameterValues.number(ends[1]) : OptionalDouble.empty();
        if (low.isEmpty() || high.isEmpty()) {
            return "Give two numbers with \"to\" between them.";
        }
        return low.getAsDouble() < high.getAsDouble() ? null : "The first number must be the lower one.";
    }

    private static String[] ends(String text) {
        return text.strip().split("\\s*(\\bto\\b|\\.{2,3}|…|;)\\s*", -1);
    }
}
