package org.loopwright.app.export;

import java.util.List;
import org.eclipse.jface.action.IContributionItem;
import org.loopwright.io.Format;
import org.loopwright.io.Formats;
import org.loopwright.io.ReportExporter;
import org.loopwright.views.base.Subject;
import org.loopwright.views.support.DynamicMenu;
import org.loopwright.views.support.Export;
import org.loopwright.views.support.MainWindow;

/** File > Export Report, for the signals chosen in the window. */
public final class ReportMenu extends DynamicMenu {
    @Override
    protected List<IContributionItem> items() {
        return new Export<>("Report", "-report", Formats.reports(), ReportMenu::report).saveItems();
    }

    private static Export.Content report(Format<ReportExporter> format) {
        Subject subject = Subject.of(MainWindow.activeSession().orElseThrow());
        String title = MainWindow.activeName();
        return out -> format.create().write(title, subject.study(), out);
    }
}
