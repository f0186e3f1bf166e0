package org.loopwright.views.transfer;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Composite;
import org.loopwright.analysis.forms.Form;
import org.loopwright.analysis.starred.PulseTransfers;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.views.base.SignalPairView;
import org.loopwright.views.base.Subject;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.support.Actions;
import org.loopwright.views.support.DropDown;

/** Shows the transfer function, typeset in the chosen form, after every edit. */
public final class TransferView extends SignalPairView {
    public static final String ID = "org.loopwright.views.transfer";

    private final DropDown export = new DropDown("Copy or Export", "copy", this::fillMenu);

    /** One object, so that equal results compare equal and are not painted again. */
    private final Consumer<Form> choose = chosen -> show(Optional.of(chosen));

    /** The choice for the diagram whose job started last. */
    private volatile Optional<Form> form = Optional.empty();

    private volatile Expansion expansion = Expansion.VALUES;

    @Override
    protected void forgetDiagram() {
        super.forgetDiagram();
        export.setEnabled(session().isPresent());
    }

    @Override
    protected void createContents(Composite parent) {
        super.createContents(parent);
        getViewSite().getActionBars().getToolBarManager().add(export);
        export.setEnabled(false);
        sheet().extendMenu(this::fillMenu);
    }

    @Override
    protected Callable<Runnable> task(Subject subject) {
        form = ChosenForms.of(session().orElseThrow());
        expansion = session().orElseThrow().expansion();
        return super.task(subject);
    }

    @Override
    protected List<Entry> describe(Subject subject, FlowGraph graph) {
        return PulseEntries.noted(TransferExport.solve(subject, graph), subject.study(), form, choose);
    }

    private void fillMenu(IMenuManager menu) {
        TransferExport.addMenus(menu);
        if (form.isPresent()) {
            menu.add(Actions.of("&Shortest Form", () -> show(Optional.empty())));
        }
    }

    private void show(Optional<Form> chosen) {
        session().ifPresent(open -> ChosenForms.choose(open, chosen));
        refresh();
    }

    @Override
    protected List<Entry> describe(Subject subject, PulseTransfers pulses) {
        return PulseEntries.of(subject, pulses, expansion, form, choose);
    }

    @Override
    protected String purpose() {
        return "The transfer function of a diagram appears here, and follows every edit.";
    }

    @Override
    protected String hintWhenEmpty(Diagram.Kind kind) {
        return kind == Diagram.Kind.BLOCKS
                ? "Double-click the page and type 10/(s+2) to make a block. Once an input and an output are wired to it,"
                        + " the transfer function appears here."
                : "Double-click the page to make a node, and drag from it to make a branch. Once an input node leads to"
                        + " an output node, the transfer function appears here.";
    }
}
