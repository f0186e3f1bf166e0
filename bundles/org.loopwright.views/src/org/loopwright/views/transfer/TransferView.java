package org.loopwright.views.transfer;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.loopwright.analysis.host.StandIns;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.io.Transfers.Transfer;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.views.base.SignalPairView;
import org.loopwright.views.base.Subject;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Mathematics;
import org.loopwright.views.sheet.Prose;
import org.loopwright.views.support.DropDown;

/** Shows the transfer function, typeset, after every edit. */
public final class TransferView extends SignalPairView {
    public static final String ID = "org.loopwright.views.transfer";

    private static final int MOST_SHOWN = 24;

    private final DropDown export = new DropDown("Copy or Export", "copy", TransferExport::addMenus);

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
        sheet().extendMenu(TransferExport::addMenus);
    }

    @Override
    protected List<Entry> describe(Subject subject, FlowGraph graph) {
        List<Transfer> transfers = TransferExport.solve(subject, graph);
        List<Entry> entries = new ArrayList<>();
        for (Transfer transfer : transfers.subList(0, Math.min(MOST_SHOWN, transfers.size()))) {
            entries.add(Mathematics.equation(
                    Mathematics.LARGE, transfer.ratio(), transfer.function().toExpression()));
        }
        if (transfers.size() > MOST_SHOWN) {
            entries.add(Prose.muted("… and " + (transfers.size() - MOST_SHOWN)
                    + " more. Choose their signals at the foot of the window."));
        }
        Assurance assurance = StandIns.inTransferFunctions(
                subject.study(), transfers.stream().map(Transfer::function).toList());
        if (!assurance.caveats().isEmpty()) {
            entries.add(Prose.warning(assurance.sentence() + " " + String.join(" ", assurance.caveats())));
        }
        return entries;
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
