package org.loopwright.app.export;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IContributionItem;
import org.loopwright.editor.DiagramSession;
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
        DiagramSession session = MainWindow.activeSession().orElseThrow();
        Subject subject = Subject.of(session);
        // Measuring at a wire adds to the diagram, so the user's steps are not steps of it.
        boolean probed = !subject.document().equals(session.document());
        String title = MainWindow.activeName();
        return out -> format.create()
                .write(
                        title,
                        probed
                                ? subject.study()
                                        .withDocument(subject.document().withReduction(Optional.empty()))
                                : subject.study(),
                        out);
    }
}
