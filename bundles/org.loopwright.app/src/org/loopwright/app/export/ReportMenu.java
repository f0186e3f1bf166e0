package org.loopwright.app.export;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.loopwright.io.Formats;
import org.loopwright.io.ReportExporter;
import org.loopwright.io.sections.ReportChoice;
import org.loopwright.io.sections.SectionedExporter;
import org.loopwright.views.base.Subject;
import org.loopwright.views.support.Actions;
import org.loopwright.views.support.DynamicMenu;
import org.loopwright.views.support.Export;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.transfer.ChosenForms;

/** File > Export Report, for the signals chosen in the window: the short report in each format, or a choice of sections. */
public final class ReportMenu extends DynamicMenu {
    @Override
    protected List<IContributionItem> items() {
        IAction choose = Actions.of("Choose Sections…", ReportMenu::choose);
        choose.setEnabled(
                MainWindow.activeSession().isPresent() && !Formats.reports().isEmpty());
        List<IContributionItem> items =
                new ArrayList<>(export(ReportChoice.SHORT).saveItems());
        items.add(new Separator());
        items.add(new ActionContributionItem(choose));
        return items;
    }

    private static void choose() {
        new ReportDialog(MainWindow.shell(), Formats.reports())
                .ask()
                .ifPresent(answer -> export(answer.choice()).save(answer.format()));
    }

    private static Export<ReportExporter> export(ReportChoice choice) {
        return new Export<>("Report", "-report", Formats.reports(), format -> {
            Subject subject = Subject.of(MainWindow.activeSession().orElseThrow());
            ReportChoice inForm =
                    choice.in(ChosenForms.of(MainWindow.activeSession().orElseThrow()));
            String title = MainWindow.activeName();
            return out -> SectionedExporter.following(inForm, format.create()).write(title, subject.study(), out);
        });
    }
}
