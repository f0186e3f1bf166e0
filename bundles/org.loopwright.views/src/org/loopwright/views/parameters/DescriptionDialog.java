package org.loopwright.views.parameters;

import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.views.support.MainWindow;

/** Asks what a parameter is, in words. */
final class DescriptionDialog {

    private DescriptionDialog() {}

    static void edit(DiagramSession session, String symbol) {
        InputDialog dialog = new InputDialog(
                MainWindow.shell(),
                "Description of " + symbol,
                "What " + symbol
                        + " stands for, such as “Output capacitor”.\nA unit goes with the value instead, as in 47 uF.",
                ParameterValues.parameter(session.document(), symbol).description(),
                null);
        if (dialog.open() == Window.OK) {
            Parameter parameter = ParameterValues.parameter(session.document(), symbol);
            session.apply(
                    "Describe " + symbol,
                    session.document()
                            .withParameter(
                                    parameter.withDescription(dialog.getValue().strip())));
        }
    }
}
