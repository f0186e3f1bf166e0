package org.loopwright.views.transfer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.forms.Form;
import org.loopwright.analysis.starred.PulseTransfers;
import org.loopwright.io.Format;
import org.loopwright.io.Formats;
import org.loopwright.io.TransferExporter;
import org.loopwright.io.Transfers;
import org.loopwright.io.Transfers.Transfer;
import org.loopwright.io.working.FormedTransfers;
import org.loopwright.model.scope.Expansion;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.views.base.Subject;
import org.loopwright.views.support.Actions;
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
            return Stream.concat(Stream.of(asEquation("Equation for a Word Processor")), export().copyItems().stream())
                    .toList();
        }
    }

    private TransferExport() {}

    static void addMenus(IMenuManager menu) {
        menu.add(asEquation("Copy as E&quation"));
        export().addMenus(menu);
    }

    static List<Transfer> solve(Subject subject, FlowGraph graph) {
        return Transfers.between(graph, subject.inputs(graph), subject.outputs(graph));
    }

    /** MathML goes to the clipboard in the flavours that word processors paste as an equation. */
    private static IContributionItem asEquation(String label) {
        IAction action = Actions.of(
                label,
                () -> Formats.transfers().stream()
                        .filter(format -> format.id().equals("mathml"))
                        .forEach(export()::copy));
        action.setEnabled(MainWindow.activeSession().isPresent());
        return new ActionContributionItem(action);
    }

    private static Export<TransferExporter> export() {
        return new Export<>("Transfer Function", "_tf", Formats.transfers(), TransferExport::content);
    }

    /** Solves afresh, as the view may be closed or still at work. */
    private static Export.Content content(Format<TransferExporter> format) {
        Subject subject = Subject.of(MainWindow.activeSession().orElseThrow());
        Expansion expansion = MainWindow.activeSession().orElseThrow().expansion();
        Optional<Form> form = ChosenForms.of(MainWindow.activeSession().orElseThrow());
        boolean toRead = FormedTransfers.isRead(format.id());
        return Export.Content.ofText(() -> {
            Optional<PulseTransfers> sampled = subject.pulses(expansion);
            List<Transfer> transfers = sampled.map(pulses -> Transfers.between(
                            pulses, subject.inputs(pulses.signals()), subject.outputs(pulses.signals())))
                    .orElseGet(() -> solve(subject, subject.graph(expansion)));
            Study study = sampled.isPresent() ? subject.study().whole() : subject.study();
            return format.create()
                    .write(
                            toRead || form.isPresent()
                                    ? FormedTransfers.of(transfers, study, form, toRead)
                                            .forExport(study)
                                    : Transfers.of(study, transfers));
        });
    }
}
