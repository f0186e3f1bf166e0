package org.loopwright.views.reduction;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.loopwright.algebra.InputException;
import org.loopwright.editor.DiagramSession;
import org.loopwright.editor.KeptSteps;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Document;
import org.loopwright.notation.layout.StepSpacing;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.history.StepHistory;
import org.loopwright.reduction.history.WorkedReduction;
import org.loopwright.reduction.rules.Step;
import org.loopwright.views.base.Subject;
import org.loopwright.views.base.WorkingCaveats;
import org.loopwright.views.support.BackgroundTasks;
import org.loopwright.views.support.MainWindow;

/** Lets the automatic reduction go on from the step that is shown, and keeps its steps after the user's own. */
public final class FinishHandler extends AbstractHandler {
    static final String COMMAND = "org.loopwright.views.finish";

    private static final String TITLE = "Finish Automatically";

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        MainWindow.commitDrafts();
        DiagramSession session = MainWindow.activeSession().orElseThrow();
        if (ReductionView.showsStarred(session)) {
            return null;
        }
        Subject subject = new Subject(session.document(), session.from(), session.to(), List.of());
        int count = session.step();
        BackgroundTasks.run(TITLE, () -> rest(subject, count), steps -> {
            if (steps.isEmpty()) {
                MainWindow.tell("There is nothing left to reduce");
            } else {
                keep(session, subject.document(), count, steps);
                if (!session.points().opened().isEmpty()) {
                    MainWindow.tell(WorkingCaveats.CLOSED_AGAIN);
                }
            }
        });
        return null;
    }

    private static List<Step> rest(Subject subject, int count) {
        FlowGraph graph = FlowGraph.of(subject.document(), Expansion.NAMES);
        return WorkedReduction.rest(
                        StepHistory.of(subject.document()),
                        count,
                        subject.inputs(graph).stream().map(Signal::name).toList(),
                        subject.outputs(graph).get(0).name(),
                        StepSpacing::untangling)
                .steps();
    }

    /** Adds steps that were worked out for a document, unless it has been edited meanwhile. */
    static void keep(DiagramSession session, Document reduced, int count, List<Step> steps) {
        try {
            if (!MainWindow.isOpen(session) || !session.document().equals(reduced)) {
                throw new InputException("The diagram has been edited or closed since these steps were worked out.");
            }
            KeptSteps.append(session, MainWindow.shell(), count, steps);
        } catch (InputException e) {
            MessageDialog.openError(MainWindow.shell(), "Steps Not Added", e.getMessage());
        }
    }
}
