package org.loopwright.views.mason;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.analysis.starred.PulseTransfers;
import org.loopwright.analysis.starred.StarredParts;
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
                    Optional<PulseTransfers> pulses = subject.pulses(expansion);
                    if (pulses.isPresent()) {
                        return StarredParts.toLatex(new StarredParts(pulses.get())
                                .mason(pulses.get()
                                        .working(
                                                subject.study().from(),
                                                subject.study().to())));
                    }
                    MasonEquations equations = MasonView.equations(subject, subject.graph(expansion));
                    return equations.toLatex(equations.result(), MasonEntries.routesAreNamed(equations.mason()));
                },
                latex -> {
                    SystemClipboard.copy(latex);
                    MainWindow.tell("Copied Mason's working as LaTeX");
                });
    }
}
