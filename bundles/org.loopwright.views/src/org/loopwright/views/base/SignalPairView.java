package org.loopwright.views.base;

import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.loopwright.analysis.starred.PulseTransfers;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.validation.Validator;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.ResultSheet;

/** A sheet about the way from an input to a signal, with the gains spelled as the user has chosen. */
@NonNullByDefault(DefaultLocation.RETURN_TYPE) // The widgets are made after the constructor.
public abstract class SignalPairView extends ResultView {

    private ResultSheet sheet;

    /** Works out what to show. It runs in a job. */
    protected abstract List<Entry> describe(Subject subject, FlowGraph graph);

    /** The same for a diagram with samplers. */
    protected abstract List<Entry> describe(Subject subject, PulseTransfers pulses);

    @Override
    protected void createContents(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);

        sheet = new ResultSheet(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sheet);
    }

    @Override
    protected final List<?> alsoShows(DiagramSession session) {
        return List.of(session.expansion());
    }

    protected final ResultSheet sheet() {
        return sheet;
    }

    @Override
    protected Callable<Runnable> task(Subject subject) {
        Expansion expansion = session().orElseThrow().expansion();

        return () -> {
            Validator.requireOneTimeBase(subject.document());
            List<Entry> entries = subject.pulses(expansion)
                    .map(pulses -> describe(subject, pulses))
                    .orElseGet(() -> describe(subject, subject.graph(expansion)));
            return () -> sheet.show(entries);
        };
    }

    @Override
    protected final void showMessage(List<Entry> message) {
        sheet.show(message);
    }

    @Override
    public void setFocus() {
        sheet.setFocus();
    }
}
