package org.loopwright.views.analysis;

import org.loopwright.analysis.result.StateModel;
import org.loopwright.io.Formats;
import org.loopwright.io.TransferExporter;
import org.loopwright.views.base.Subject;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Link;
import org.loopwright.views.support.Export;
import org.loopwright.views.support.Menus;

/** Copies and saves the state-space model that a result carries, in the formats of transfer functions. */
record ModelExport(StateModel model, Subject subject) {
    Entry button() {
        Export<TransferExporter> export = new Export<>(
                "Model",
                "_ss",
                Formats.transfers(),
                format -> Export.Content.ofText(() -> format.create().write(model, subject.study())));
        return Link.button("Copy or Export the Model…", () -> Menus.popUp(export::addMenus));
    }
}
