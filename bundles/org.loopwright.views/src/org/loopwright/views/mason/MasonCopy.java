package org.loopwright.views.mason;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.scope.Expansion;
import org.loopwright.reduction.mason.MasonEquations;
import org.loopwright.views.base.Subject;
import org.loopwright.views.support.BackgroundTasks;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.support.SystemClipboard;

/** Copies Mason's working for the active diagram as LaTeX, with its gains spelled as the view spells them. */
public final class MasonCopy extends AbstractHandler {

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        asLatex();
        return null;
    }

    static void asLatex() {
        MainWindow.commitDrafts();
        DiagramSession session = MainWindow.activeSession().orElseThrow();
        Subject subject = Subject.of(session);
        Expansion expansion = session.expansion();
        BackgroundTasks.run(
                "Copy Mason's Working",
                () -> {
                    MasonEquations equations = MasonView.equations(subject, subject.graph(expansion));
                    return equations.toLatex(equations.result(), MasonEntries.routesAreNamed(equations.mason()));
                },
                latex -> {
                    SystemClipboard.copy(latex);
                    MainWindow.tell("Copied Mason's working as LaTeX");
                });
    }
}
