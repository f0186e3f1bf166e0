package org.loopwright.views.reduction;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.scope.Expansion;
import org.loopwright.notation.layout.StepSpacing;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.history.WorkedReduction;
import org.loopwright.views.base.Subject;
import org.loopwright.views.support.BackgroundTasks;
import org.loopwright.views.support.MainWindow;

/** Shows the user's steps up to the one on the canvas and the automatic reduction from there, and changes nothing. */
public final class StepsHandler extends AbstractHandler {
    static final String COMMAND = "org.loopwright.views.steps";

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        MainWindow.commitDrafts();
        DiagramSession session = MainWindow.activeSession().orElseThrow();
        if (ReductionView.showsStarred(session)) {
            return null;
        }
        Subject subject = Subject.of(session);
        // Measuring at a wire adds to the diagram, so the user's steps are not steps of it.
        boolean probed = !subject.document().equals(session.document());
        int count = probed ? 0 : session.step();
        String name = MainWindow.activeName();
        BackgroundTasks.run(
                StepsWindow.TITLE,
                () -> derive(subject, count),
                working -> new StepsWindow(
                                name, session, subject, working, working.notes().isEmpty() ? count : 0, probed)
                        .open());
        return null;
    }

    private static WorkedReduction derive(Subject subject, int count) {
        FlowGraph graph = FlowGraph.of(subject.document(), Expansion.NAMES);
        return WorkedReduction.finished(
                subject.document(),
                count,
                subject.inputs(graph).stream().map(Signal::name).toList(),
                subject.outputs(graph).get(0).name(),
                StepSpacing::untangling);
    }
}
