package org.loopwright.views.analysis;

import java.nio.charset.StandardCharsets;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Display;
import org.loopwright.analysis.result.StateModel;
import org.loopwright.io.Format;
import org.loopwright.io.Formats;
import org.loopwright.io.TransferExporter;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Link;
import org.loopwright.views.support.DropDown;
import org.loopwright.views.support.Exports;
import org.loopwright.views.support.Subject;
import org.loopwright.views.support.Workbenches;

/** Copies and saves the state-space model that a result carries, in the formats of transfer functions. */
record ModelExport(StateModel model, Subject subject) {
    Entry button() {
        return Link.button(
                "Copy or Export the Model…",
                () -> DropDown.popUp(Workbenches.shell(), Display.getCurrent().getCursorLocation(), this::fill));
    }

    private void fill(IMenuManager menu) {
        Exports.addMenus(menu, "model", "_ss", Formats.transfers(), this::content);
    }

    private Exports.Content content(Format<TransferExporter> format) {
        return out -> out.write(format.create().write(model, subject.study()).getBytes(StandardCharsets.UTF_8));
    }
}
