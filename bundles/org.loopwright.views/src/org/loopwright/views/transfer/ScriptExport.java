package org.loopwright.views.transfer;

import java.util.List;
import org.eclipse.jface.action.IContributionItem;
import org.loopwright.io.Format;
import org.loopwright.io.Formats;
import org.loopwright.io.ReportExporter;
import org.loopwright.views.base.Subject;
import org.loopwright.views.support.DynamicMenu;
import org.loopwright.views.support.Export;
import org.loopwright.views.support.MainWindow;

/** Copies and saves the diagram as a script for a control toolbox, block by block. */
public final class ScriptExport {
    /** One item to save for each toolbox. */
    public static final class SaveMenu extends DynamicMenu {
        @Override
        protected List<IContributionItem> items() {
            return export().saveItems();
        }
    }

    /** One item to copy for each toolbox. */
    public static final class CopyMenu extends DynamicMenu {
        @Override
        protected List<IContributionItem> items() {
            return export().copyItems();
        }
    }

    private ScriptExport() {}

    private static Export<ReportExporter> export() {
        return new Export<>("Script", "_model", Formats.scripts(), ScriptExport::content);
    }

    private static Export.Content content(Format<ReportExporter> format) {
        Subject subject = Subject.of(MainWindow.activeSession().orElseThrow());
        String title = MainWindow.activeName();
        return out -> format.create().write(title, subject.study(), out);
    }
}
