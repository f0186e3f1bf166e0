package org.loopwright.editor.actions;

import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Node;

/** The canvas's context menu. It lists only what can be done with the selection. */
public final class ContextMenu extends MenuManager {
    private final Editing editing;

    public ContextMenu(Editing editing) {
        this.editing = editing;
        setRemoveAllWhenShown(true);
        addMenuListener(menu -> fill());
    }

    private void fill() {
        if (editing.selection().isEmpty()) {
            addGroup(this, "insert", IWorkbenchCommandConstants.EDIT_PASTE, IWorkbenchCommandConstants.EDIT_SELECT_ALL);
            addGroup(this, "tidy", "fit", "leave");
            addGroup(this, "pickSignals", "resetPoints", "defaultBreak", "sampleTime");
            addGroup(this, "stepBack", "stepForward", "original", "openStep");
            addGroup(this, "hint", "toGraph", "toBlocks", "showEquations");
            return;
        }
        addGroup(this, "editText", "flip", "reroute", "useAsInput", "useAsOutput", "useAsInner");
        MenuManager connect = new MenuManager("Connect");
        addGroup(connect, "connectTo", "connectFrom", "addAfter", "addBefore");
        addGroup(connect, "reconnectEnd", "reconnectStart", "moveToWire");
        add(connect);
        if (!editing.selected(Element.class).isEmpty() || editing.sheet().isGraph()) {
            add(new Separator());
            RuleItems.of(editing).stream().filter(IContributionItem::isEnabled).forEach(this::add);
        }
        add(new Separator());
        if (editing.single(Node.class).isEmpty()) {
            // A node is measured from by using it as an input.
            addCommands(this, CommandContributionItem.STYLE_CHECK, "measureFrom");
        }
        addCommands(this, CommandContributionItem.STYLE_CHECK, "measureTo", "openLoop", "breakLoop");
        addCommands(this, CommandContributionItem.STYLE_PUSH, "resetPoints");
        addGroup(this, "enter", "group", "ungroup");
        MenuManager arrange = new MenuManager("Arrange");
        addGroup(arrange, "align.left", "align.centre", "align.right");
        addGroup(arrange, "align.top", "align.middle", "align.bottom");
        addGroup(arrange, "distribute.horizontally", "distribute.vertically");
        add(arrange);
        addGroup(
                this,
                IWorkbenchCommandConstants.EDIT_CUT,
                IWorkbenchCommandConstants.EDIT_COPY,
                "copyPicture",
                "duplicate",
                IWorkbenchCommandConstants.EDIT_DELETE);
    }

    private void addGroup(MenuManager menu, String... names) {
        menu.add(new Separator());
        addCommands(menu, CommandContributionItem.STYLE_PUSH, names);
    }

    private void addCommands(MenuManager menu, int style, String... names) {
        IWorkbenchPartSite site = editing.editor().getSite();
        for (String name : names) {
            String id = EditorAction.commandId(name);
            if (ActionContributor.actions()
                    .anyMatch(
                            action -> action.id().equals(id) && action.enabled().test(editing))) {
                var item = new CommandContributionItemParameter(site, null, id, style);
                // The workbench's own commands would bring its icons.
                ResourceLocator.imageDescriptorFromBundle(
                                getClass(), "icons/" + id.substring(id.lastIndexOf('.') + 1) + ".svg")
                        .ifPresent(icon -> item.icon = icon);
                menu.add(new CommandContributionItem(item));
            }
        }
    }
}
