package org.loopwright.views.mason;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.scope.Expansion;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.mason.Mason;
import org.loopwright.reduction.mason.TooManyLoopsException;
import org.loopwright.views.base.ExpansionSetting;
import org.loopwright.views.base.SignalPairView;
import org.loopwright.views.base.Subject;
import org.loopwright.views.sheet.ActionLink;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Prose;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.transfer.TransferView;

/** Shows the working of Mason's formula. Choosing a path, a loop or a set of loops lights it up in the editor. */
public final class MasonView extends SignalPairView {
    public static final String ID = "org.loopwright.views.mason";

    private Runnable lightsOff = () -> {};

    @Override
    protected void createContents(Composite parent) {
        super.createContents(parent);
        sheet().onUnmark(() -> lightsOff.run());
    }

    @Override
    protected List<Entry> describe(Subject subject, FlowGraph graph) {
        try {
            Mason mason = Mason.of(
                    graph, subject.inputs(graph).get(0), subject.outputs(graph).get(0));
            return new Working(mason, this::light).entries();
        } catch (TooManyLoopsException e) {
            return List.of(
                    Prose.of(e.getMessage() + " The transfer function does not need the list."),
                    ActionLink.button("Show the Transfer Function", () -> MainWindow.showView(TransferView.ID)));
        }
    }

    @Override
    protected ExpansionSetting expansion() {
        return new ExpansionSetting("masonExpansion", Expansion.NAMES);
    }

    @Override
    protected String purpose() {
        return "The forward paths, loops and determinants of Mason's gain formula appear here.";
    }

    @Override
    protected void lightWentOut() {
        sheet().unmark();
    }

    @Override
    public void dispose() {
        lightsOff.run();
        super.dispose();
    }

    private void light(Collection<String> ids) {
        DiagramSession session = session().orElseThrow();
        session.highlight(ids);
        lightsOff = () -> {
            lightsOff = () -> {};
            if (MainWindow.isOpen(session)) {
                session.highlight(Set.of());
            }
        };
    }
}
