package org.loopwright.editor.actions;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.loopwright.reduction.rules.RuleOffer;
import org.loopwright.reduction.rules.Rules;

/** The menu items for the rules: those that apply to the selection, then the others, each of which says why not. */
public final class RuleItems extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        IEditorPart editor = window == null ? null : window.getActivePage().getActiveEditor();
        Editing editing = editor == null ? null : editor.getAdapter(Editing.class);
        List<IContributionItem> items = editing == null ? List.of() : of(editing);
        return items.toArray(IContributionItem[]::new);
    }

    static List<IContributionItem> of(Editing editing) {
        List<IContributionItem> items = new ArrayList<>();
        MenuManager others = new MenuManager("Other Rules");
        for (RuleOffer offer : Rules.offers(editing.sheet().document(), editing.selection())) {
            String title = offer.rule().title();
            offer.step()
                    .ifPresentOrElse(
                            step -> items.add(item(offer.label(), () -> ReduceActions.take(editing, step))),
                            () -> others.add(item(
                                    title,
                                    () -> editing.notices().show(title + " does not apply. " + offer.reason()))));
        }
        if (items.isEmpty()) {
            ActionContributionItem none = item(
                    editing.selection().isEmpty()
                            ? "Select elements to see their rules"
                            : "No rule applies to the selection",
                    () -> {});
            none.getAction().setEnabled(false);
            items.add(none);
        }
        items.add(others);
        return items;
    }

    private static ActionContributionItem item(String label, Runnable task) {
        return new ActionContributionItem(
                new Action(LegacyActionTools.escapeMnemonics(label) + (label.contains("@") ? "\t" : "")) {
                    @Override
                    public void run() {
                        task.run();
                    }
                });
    }
}
