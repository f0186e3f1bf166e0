package org.loopwright.app.layout;

import jakarta.annotation.PostConstruct;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.SideValue;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimBar;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimElement;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MToolControl;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** A control that takes the spare width of the bar at the top or the bottom of the window. */
public final class TrimSlot {
    private static final String STRETCH = "stretch";
    private static final String STATUS_LINE = "org.eclipse.ui.StatusLine";
    private static final String BUILDER = "builder";

    /**
     * Takes the place of the status line in the first window's template. Call it before that is rendered. The workbench's own
     * would claim our control, or fail if {@link #add} had just removed it. Its one other job is to set the window up.
     */
    public static void replaceStatusLine() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench
                .getService(EModelService.class)
                .findElements(workbench.getService(MApplication.class), STATUS_LINE, MToolControl.class)
                .forEach(control -> fill(control, parent -> workbench.getActiveWorkbenchWindow()));
    }

    /** Adds a slot, which the builder fills with one control. It is made anew at every start, and so is never saved. */
    static void add(SideValue side, String id, Consumer<Composite> builder) {
        MToolControl slot = Panes.model().createModelElement(MToolControl.class);
        slot.setElementId(id);
        fill(slot, builder);
        slot.getTags().add(STRETCH);
        slot.getPersistedState().put(org.eclipse.e4.ui.workbench.IWorkbench.PERSIST_STATE, "false");

        MTrimBar trim = Panes.model().getTrim((MTrimmedWindow) Panes.window(), side);
        List<MTrimElement> bar = trim.getChildren();
        // The workbench's own status line has no control to make.
        bar.removeIf(other -> STATUS_LINE.equals(other.getElementId()));
        // Its spacer would take half of the width.
        bar.forEach(other -> other.getTags().remove(STRETCH));
        bar.add(slot);
        // The workbench hides a bar that it has found empty.
        trim.setToBeRendered(true);
        trim.setVisible(true);
    }

    private static void fill(MToolControl slot, Consumer<Composite> builder) {
        slot.setContributionURI("bundleclass://org.loopwright.app/" + TrimSlot.class.getName());
        slot.getTransientData().put(BUILDER, builder);
    }

    @PostConstruct
    @SuppressWarnings("unchecked")
    void create(Composite parent, MToolControl slot) {
        ((Consumer<Composite>) slot.getTransientData().get(BUILDER)).accept(parent);
    }
}
