package org.loopwright.views.base;

import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.scope.Expansion;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.ResultSheet;
import org.loopwright.views.support.Bars;

/** A sheet about the way from an input to a signal, below a list that chooses how gains are spelled. */
@NonNullByDefault(DefaultLocation.RETURN_TYPE) // The widgets are made after the constructor.
public abstract class SignalPairView extends ResultView {
    private Composite bar;
    private GainsList gains;

    private ResultSheet sheet;

    /** Works out what to show. It runs in a job. */
    protected abstract List<Entry> describe(Subject subject, FlowGraph graph);

    @Override
    protected void createContents(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        bar = Bars.create(parent);

        gains = new GainsList(bar);
        sheet = new ResultSheet(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sheet);
        Bars.setShown(bar, false);
    }

    @Override
    protected final List<?> alsoShows(DiagramSession session) {
        return List.of(session.expansion());
    }

    protected final ResultSheet sheet() {
        return sheet;
    }

    @Override
    protected final Callable<Runnable> task(Subject subject) {
        Expansion expansion = gains.follow(session().orElseThrow());

        // Before there is a result, as values may be the way out of one that takes too long.
        Bars.setShown(bar, true);
        return () -> {
            FlowGraph graph = subject.graph(expansion);
            List<Entry> entries = describe(subject, graph);
            return () -> sheet.show(entries);
        };
    }

    @Override
    protected final void showMessage(List<Entry> message) {
        sheet.show(message);
    }

    @Override
    protected void forgetDiagram() {
        super.forgetDiagram();

        Bars.setShown(bar, false);
    }

    @Override
    public void setFocus() {
        sheet.setFocus();
    }
}
