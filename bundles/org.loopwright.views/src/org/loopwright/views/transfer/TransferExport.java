package org.loopwright.views.transfer;

import java.util.List;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.loopwright.io.Format;
import org.loopwright.io.Formats;
import org.loopwright.io.TransferExporter;
import org.loopwright.io.Transfers;
import org.loopwright.io.Transfers.Transfer;
import org.loopwright.model.scope.Expansion;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.views.base.Subject;
import org.loopwright.views.support.DynamicMenu;
import org.loopwright.views.support.Export;
import org.loopwright.views.support.MainWindow;

/** Copies and saves the transfer functions that the view shows, in every installed format. */
public final class TransferExport {
    /** One item to save in each format. */
    public static final class SaveMenu extends DynamicMenu {
        @Override
        protected List<IContributionItem> items() {
            return export().saveItems();
        }
    }

    /** One item to copy in each format. */
    public static final class CopyMenu extends DynamicMenu {
        @Override
        protected List<IContributionItem> items() {
            return export().copyItems();
        }
    }

    private TransferExport() {}

    static void addMenus(IMenuManager menu) {
        export().addMenus(menu);
    }

    static List<Transfer> solve(Subject subject, FlowGraph graph) {
        return Transfers.between(graph, subject.inputs(graph), subject.outputs(graph));
    }

    private static Export<TransferExporter> export() {
        return new Export<>("Transfer Function", "_tf", Formats.transfers(), TransferExport::content);
    }

    /** Solves afresh, as the view may be closed or still at work. */
    private static Export.Content content(Format<TransferExporter> format) {
        Subject subject = Subject.of(MainWindow.activeSession().orElseThrow());
        Expansion expansion = MainWindow.activeSession().orElseThrow().expansion();
        return Export.Content.ofText(() -> {
            List<Transfer> transfers = solve(subject, subject.graph(expansion));
            return format.create().write(Transfers.of(subject.study(), transfers));
        });
    }
}
