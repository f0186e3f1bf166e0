package org.loopwright.views.steps;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.model.scope.Expansion;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.rules.Derivation;
import org.loopwright.views.base.Subject;
import org.loopwright.views.support.BackgroundTasks;
import org.loopwright.views.support.MainWindow;

/** Reduces a copy of the active diagram between the chosen signals, and shows the steps. */
public final class StepsHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        MainWindow.commitDrafts();
        Subject subject = Subject.of(MainWindow.activeSession().orElseThrow());
        String name = MainWindow.activeName();
        BackgroundTasks.run(
                StepsWindow.TITLE,
                () -> derive(subject),
                derivation -> new StepsWindow(name, subject.document(), derivation).open());
        return null;
    }

    private static Derivation derive(Subject subject) {
        FlowGraph graph = FlowGraph.of(subject.document(), Expansion.NAMES);
        return Derivation.of(
                subject.document(),
                subject.inputs(graph).stream().map(Signal::name).toList(),
                subject.outputs(graph).get(0).name());
    }
}
