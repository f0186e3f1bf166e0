package org.loopwright.app.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewReference;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.support.Menus;

/** What the views in sight offer in their context menus and as switches in their tool bars. */
final class ViewCommands {
    private ViewCommands() {}

    /** Leaves out an item at the top of a context menu if the menu bar has it too. */
    static List<Findable> beyond(List<Findable> menuBar) {
        Set<String> known = new HashSet<>(menuBar.stream().map(Findable::label).toList());
        Set<List<String>> listed = new HashSet<>();
        List<Findable> found = new ArrayList<>();
        for (IViewReference reference : MainWindow.page().getViewReferences()) {
            IViewPart view = reference.getView(false);
            if (view != null && MainWindow.page().isPartVisible(view)) {
                Stream.concat(inContextMenus(view), switches(view))
                        .filter(each -> !(each.place().equals(view.getTitle()) && known.contains(each.label())))
                        .filter(each -> listed.add(List.of(each.place(), each.label())))
                        .forEach(found::add);
            }
        }
        return found;
    }

    private static Stream<Findable> inContextMenus(IViewPart view) {
        return withDescendants((Control) view.getSite().getService(MPart.class).getWidget())
                .filter(control -> control.isVisible() && control.getMenu() != null)
                .flatMap(control -> MenuCommands.inContextMenu(
                        control.getMenu(),
                        view.getTitle()
                                + Menus.subjectOf(control)
                                        .map(name -> " › " + name)
                                        .orElse(""))
                        .stream());
    }

    /** The other buttons repeat the context menu. */
    private static Stream<Findable> switches(IViewPart view) {
        return Arrays.stream(
                        view.getViewSite().getActionBars().getToolBarManager().getItems())
                .filter(ActionContributionItem.class::isInstance)
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(action -> action.getStyle() == IAction.AS_CHECK_BOX)
                .map(action -> new Findable(action.getText(), view.getTitle(), "", "", action.isEnabled(), () -> {
                    action.setChecked(!action.isChecked());
                    action.run();
                }));
    }

    private static Stream<Control> withDescendants(Control root) {
        Stream<Control> below = root instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(ViewCommands::withDescendants)
                : Stream.empty();
        return Stream.concat(Stream.of(root), below);
    }
}
