package org.loopwright.views.mason;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.loopwright.analysis.starred.PulseTransfers;
import org.loopwright.analysis.starred.StarredParts;
import org.loopwright.analysis.starred.StarredWorking;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.scope.Expansion;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.mason.Mason;
import org.loopwright.reduction.mason.MasonEquations;
import org.loopwright.reduction.mason.TooManyLoopsException;
import org.loopwright.views.base.SignalPairView;
import org.loopwright.views.base.Subject;
import org.loopwright.views.base.WorkingCaveats;
import org.loopwright.views.base.WorkingEntries;
import org.loopwright.views.sheet.ActionLink;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Prose;
import org.loopwright.views.support.Actions;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.transfer.TransferView;

/** Shows the working of Mason's formula. Choosing a path, a loop or a set of loops lights it up in the editor. */
public final class MasonView extends SignalPairView {
    public static final String ID = "org.loopwright.views.mason";

    private final IAction copy = Actions.of("Copy as &LaTeX", MasonCopy::asLatex);
    private Runnable lightsOff = () -> {};
    private boolean turning;

    @Override
    protected void createContents(Composite parent) {
        super.createContents(parent);
        sheet().onUnmark(() -> lightsOff.run());
        copy.setImageDescriptor(Actions.icon("copy"));
        copy.setToolTipText("Copy as LaTeX");
        copy.setEnabled(false);
        getViewSite().getActionBars().getToolBarManager().add(copy);
        sheet().extendMenu(menu -> menu.add(copy));
    }

    @Override
    protected List<Entry> describe(Subject subject, FlowGraph graph) {
        List<Entry> entries = new ArrayList<>();
        WorkingCaveats.ofMason(subject).forEach(note -> entries.add(Prose.warning(note)));
        entries.addAll(unlessTooMany(() -> new MasonEntries(equations(subject, graph), this::light).entries()));
        return entries;
    }

    @Override
    protected List<Entry> describe(Subject subject, PulseTransfers pulses) {
        StarredWorking working =
                pulses.working(subject.study().from(), subject.study().to());
        StarredParts parts = new StarredParts(pulses);
        return unlessTooMany(() -> {
            List<Entry> entries = WorkingEntries.of(parts.sampledGraph(working));
            entries.addAll(
                    new MasonEntries(new MasonEquations(working.mason()), this::light).entries("Mason's formula"));
            entries.addAll(WorkingEntries.of(parts.ending(List.of(working))));
            entries.addAll(WorkingEntries.of(pulses.assurance()));
            return entries;
        });
    }

    private static List<Entry> unlessTooMany(Supplier<List<Entry>> working) {
        try {
            return working.get();
        } catch (TooManyLoopsException e) {
            return List.of(
                    Prose.of(e.getMessage() + " The transfer function does not need the list."),
                    ActionLink.button("Show the Transfer Function", () -> MainWindow.showView(TransferView.ID)));
        }
    }

    /** The working in the names of the blocks, and then in the gains of this graph. */
    static MasonEquations equations(Subject subject, FlowGraph graph) {
        return new MasonEquations(mason(subject, subject.graph(Expansion.NAMES)), mason(subject, graph));
    }

    private static Mason mason(Subject subject, FlowGraph graph) {
        return Mason.of(
                graph, subject.inputs(graph).get(0), subject.outputs(graph).get(0));
    }

    @Override
    protected void forgetDiagram() {
        super.forgetDiagram();
        copy.setEnabled(session().isPresent());
    }

    @Override
    protected String purpose() {
        return "The forward paths, loops and determinants of Mason's gain formula appear here.";
    }

    @Override
    protected void lightWentOut() {
        if (!turning) {
            sheet().unmark();
        }
    }

    @Override
    public void dispose() {
        lightsOff.run();
        super.dispose();
    }

    private void light(Collection<String> ids) {
        DiagramSession session = session().orElseThrow();
        // The paths and loops are those of the original.
        if (session.step() > 0) {
            turning = true;
            session.showStep(0);
            turning = false;
        }
        session.highlight(ids);
        lightsOff = () -> {
            lightsOff = () -> {};
            if (MainWindow.isOpen(session)) {
                session.highlight(Set.of());
            }
        };
    }
}
