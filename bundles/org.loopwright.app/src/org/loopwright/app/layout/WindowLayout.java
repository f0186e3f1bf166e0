package org.loopwright.app.layout;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.SideValue;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.jface.action.StatusLineManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.PlatformUI;
import org.loopwright.views.analysis.AnalysisView;
import org.loopwright.views.problems.ProblemsView;
import org.loopwright.views.strip.ResultStrip;
import org.loopwright.views.support.AfterEvent;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.support.PartEvents;
import org.loopwright.views.support.StatusMessages;
import org.loopwright.views.support.WindowSettings;

/** Puts the bars round the window, and keeps its panes suited to the window's size and to the diagram. */
public final class WindowLayout extends PerspectiveAdapter {
    /** The setting that is not empty once the workbench has a size of the user's to restore. */
    public static final String SIZED = "windowSized";

    private final TabRoom tabs = new TabRoom();
    private final Shell shell;
    private final ResultFollower follower;
    private final AfterEvent fit;
    private final AfterEvent settle;

    private WindowLayout(Shell shell) {
        this.shell = shell;
        follower = new ResultFollower(shell);
        fit = new AfterEvent(shell, this::fit);
        // The workbench is still moving views about when it tells of another layout.
        settle = new AfterEvent(shell, this::settle);
    }

    /** Call it once the window has its page, and before it shows. */
    public static void installOn(IWorkbenchWindow window, StatusLineManager statusLine) {
        Shell shell = window.getShell();
        TabFolders.installOn(shell);
        TrimSlot.add(SideValue.TOP, "org.loopwright.app.topBar", parent -> new TopBar(parent, statusLine));

        WindowLayout layout = new WindowLayout(shell);
        window.addPerspectiveListener(layout);
        window.getActivePage().addPartListener(new PartEvents(layout.fit));
        window.getActivePage().addPartListener(new StatusMessages());
        shell.getDisplay().addFilter(SWT.Resize, event -> {
            if (event.widget instanceof CTabFolder) {
                layout.fit.run();
            }
        });
    }

    /**
     * Call it once the workbench has started. Before that it may be in the midst of rendering its status line, which
     * would take the strip for its own control and give it the wrong size.
     */
    public static void addStrip() {
        TrimSlot.add(
                SideValue.BOTTOM,
                "org.loopwright.app.strip",
                parent -> new ResultStrip(parent, TaskLayout::showAnalysis));
    }

    /**
     * Makes the workbench start without its saved layout if that is from before there were task layouts. Call it before
     * the workbench starts. Settings and open files are kept elsewhere.
     */
    public static void dropOutdated() {
        Path saved =
                Platform.getLocation().toPath().resolve(".metadata/.plugins/org.eclipse.e4.workbench/workbench.xmi");
        try {
            if (Files.exists(saved)
                    && !Files.readString(saved, StandardCharsets.ISO_8859_1).contains(LayoutFactory.PANE)) {
                Files.delete(saved);
                WindowSettings.put(SIZED, "");
            }
        } catch (IOException e) {
            ILog.of(WindowLayout.class)
                    .warn("The saved layout cannot be checked. View > Reset Layout gives the present one.", e);
        }
    }

    @Override
    public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
        settle.run();
    }

    @Override
    public void perspectiveChanged(IWorkbenchPage page, IPerspectiveDescriptor perspective, String change) {
        if (change.equals(IWorkbenchPage.CHANGE_RESET_COMPLETE)) {
            follower.reset();
            settle.run();
        }
    }

    private void settle() {
        // Its tab counts the problems, so it must exist before it is first shown.
        MainWindow.createIfOpen(ProblemsView.ID);
        follower.refresh();
        fit.run();
    }

    /** A view names itself when it is made, but its tab is there before that. */
    private static void nameAnalyses() {
        for (MPartStack pane : Panes.all()) {
            for (MUIElement tab : pane.getChildren()) {
                if (tab instanceof MPlaceholder place
                        && place.getRef() instanceof MPart view
                        && view.getObject() == null) {
                    AnalysisView.analysisOf(tab.getElementId()).ifPresent(analysis -> view.setLabel(analysis.name()));
                }
            }
        }
    }

    private void fit() {
        if (!PlatformUI.getWorkbench().isClosing()) {
            nameAnalyses();
            CanvasShare.keep(shell);
            Panes.all().forEach(pane -> TabFolders.suitToWidth((CTabFolder) pane.getWidget()));
            tabs.makeRoom();
        }
    }
}
