package org.loopwright.views.support;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** Makes items for menus and tool bars. */
public final class Actions {
    private Actions() {}

    public static IAction of(String label, Runnable code) {
        return new Action(label) {
            @Override
            public void run() {
                code.run();
            }
        };
    }

    /** An action that is on or off; the code is told which. */
    public static IAction toggle(String label, boolean on, Consumer<Boolean> code) {
        Action action = new Action(label, IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                code.accept(isChecked());
            }
        };
        action.setChecked(on);
        return action;
    }

    /** A menu item whose label is shown as it is, whatever characters it holds. */
    public static IContributionItem item(String label, Runnable code) {
        return new ActionContributionItem(of(literal(label), code));
    }

    /** Keeps a menu from reading {@code &} as a mnemonic, and {@code @} as the start of a key. */
    public static String literal(String label) {
        return LegacyActionTools.escapeMnemonics(label) + (label.contains("@") ? "\t" : "");
    }

    /** One of the views' icons. */
    public static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Actions.class, "icons/" + name + ".svg")
                .orElseThrow();
    }
}
