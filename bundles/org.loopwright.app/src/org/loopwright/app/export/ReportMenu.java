package org.loopwright.app.export;

import java.util.List;
import org.eclipse.jface.action.IContributionItem;
import org.loopwright.io.Format;
import org.loopwright.io.Formats;
import org.loopwright.io.ReportExporter;
import org.loopwright.views.support.Actions;
import org.loopwright.views.support.DynamicMenu;
import org.loopwright.views.support.Exports;
import org.loopwright.views.support.Subject;
import org.loopwright.views.support.Workbenches;

/** File > Export Report, for the signals chosen in the window. */
public final class ReportMenu extends DynamicMenu {
    @Override
    protected List<IContributionItem> items() {
        return Formats.reports().stream()
                .map(format -> forDiagram(Actions.of(format.name() + "…", () -> save(format))))
                .toList();
    }

    private static void save(Format<ReportExporter> format) {
        Subject subject = Subject.of(Workbenches.activeSession().orElseThrow());
        String title = Workbenches.activeName();
        Exports.save("Export Report", format, "-report", out -> format.create().write(title, subject.study(), out));
    }
}
