package org.loopwright.app.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.dialogs.MessageDialog;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.discretisation.Rewriting;
import org.loopwright.editor.DiagramSession;
import org.loopwright.io.code.ControllerCode;
import org.loopwright.views.support.Actions;
import org.loopwright.views.support.BackgroundTasks;
import org.loopwright.views.support.DynamicMenu;
import org.loopwright.views.support.ExportDialog;
import org.loopwright.views.support.Failures;
import org.loopwright.views.support.MainWindow;

/** File > Export C Code. */
public final class CodeMenu extends DynamicMenu {
    private static final String TITLE = "Export C Code";

    @Override
    protected List<IContributionItem> items() {
        IAction export = Actions.of("Export C Co&de…", CodeMenu::export);
        return List.of(new ActionContributionItem(export));
    }

    private static void export() {
        MainWindow.commitDrafts();
        Optional<DiagramSession> session = MainWindow.activeSession();
        if (session.isEmpty() || Rewriting.gains(session.get().document()).isEmpty()) {
            MessageDialog.openInformation(MainWindow.shell(), TITLE, "Open or draw a diagram with a controller first.");
            return;
        }
        new CodeDialog(
                        MainWindow.shell(),
                        session.get().document(),
                        session.get().selection())
                .ask()
                .ifPresent(code -> ExportDialog.ask(TITLE, "C source", List.of("c"), code.name())
                        .ifPresent(file -> save(code, file)));
    }

    private static void save(ControllerCode code, Path source) {
        Path header;
        try {
            header = ControllerCode.headerOf(source);
        } catch (InputException e) {
            MessageDialog.openError(MainWindow.shell(), TITLE, Failures.explain(e));
            return;
        }
        if (ExportDialog.mayWrite(TITLE, header)) {
            BackgroundTasks.run(
                    TITLE,
                    () -> {
                        code.write(source);
                        return source;
                    },
                    written -> MainWindow.tell("Saved " + written + " and " + header.getFileName()));
        }
    }
}
