package org.loopwright.views.parameters;

import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.loopwright.algebra.units.Quantities;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.scope.UnitReader;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.views.support.MainWindow;

/** Asks for the ends of a slider. */
final class RangeDialog {
    private RangeDialog() {}

    static void edit(DiagramSession session, String symbol, SliderRange range) {
        UnitReader units = new UnitReader(session.document());
        Parameter before = ParameterValues.parameter(session.document(), symbol);
        InputDialog dialog = new InputDialog(
                MainWindow.shell(),
                "Range of " + symbol,
                "The slider's lowest and highest value, such as -1 to 5 or 10u to 100u. Leave it empty for an automatic range.",
                units.textOf(before.withValue(Numbers.format(range.low()))) + " to "
                        + units.textOf(before.withValue(Numbers.format(range.high()))),
                text -> objection(text, units));
        if (dialog.open() == Window.OK) {
            String[] ends = dialog.getValue().isBlank() ? new String[] {"", ""} : ends(dialog.getValue());
            Parameter parameter = ParameterValues.parameter(session.document(), symbol);
            session.apply(
                    "Set Range of " + symbol,
                    session.document()
                            .withParameter(units.resolved(
                                    parameter.withMinimum(ends[0]).withMaximum(ends[1]), MainWindow::tell)));
        }
    }

    private static @Nullable String objection(String text, UnitReader units) {
        if (text.isBlank()) {
            return null;
        }
        String[] ends = ends(text);
        OptionalDouble low =
                ParameterValues.number(Quantities.read(ends[0], units).value());
        OptionalDouble high = ends.length == 2
                ? ParameterValues.number(Quantities.read(ends[1], units).value())
                : OptionalDouble.empty();
        if (low.isEmpty() || high.isEmpty()) {
            return "Give two numbers with \"to\" between them.";
        }
        return low.getAsDouble() < high.getAsDouble() ? null : "The first number must be the lower one.";
    }

    private static String[] ends(String text) {
        return text.strip().split("\\s*(\\bto\\b|\\.{2,3}|…|;)\\s*", -1);
    }
}
