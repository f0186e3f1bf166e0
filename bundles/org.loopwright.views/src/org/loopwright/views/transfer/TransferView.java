package org.loopwright.views.transfer;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Composite;
import org.loopwright.io.Transfers.Transfer;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Mathematics;
import org.loopwright.views.sheet.Words;
import org.loopwright.views.support.DropDown;
import org.loopwright.views.support.ExpansionSetting;
import org.loopwright.views.support.ReductionView;
import org.loopwright.views.support.Subject;

/** Shows the transfer function, typeset, after every edit. */
public final class TransferView extends ReductionView {
    public static final String ID = "org.loopwright.views.transfer";

    private static final int MOST_SHOWN = 24;

    @Override
    protected void createContents(Composite parent) {
        super.createContents(parent);
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(new DropDown("Copy or Save", "copy", menu -> exportMenus().forEach(menu::add)));
        sheet().extendMenu(menu -> exportMenus().forEach(menu::add));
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
            entries.add(Words.muted("… and " + (transfers.size() - MOST_SHOWN) + " more. Choose their signals above."));
        }
        return entries;
    }

    @Override
    protected boolean showsAllPairs() {
        return true;
    }

    @Override
    protected ExpansionSetting expansion() {
        return TransferExport.EXPANSION;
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

    private static List<IContributionItem> exportMenus() {
        MenuManager copy = new MenuManager("Copy &As");
        new TransferExport.CopyMenu().items().forEach(copy::add);
        MenuManager save = new MenuManager("&Save As");
        new TransferExport.SaveMenu().items().forEach(save::add);
        return List.of(copy, save);
    }
}
