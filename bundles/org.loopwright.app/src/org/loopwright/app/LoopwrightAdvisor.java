package org.loopwright.app;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.loopwright.app.files.OpenDocuments;
import org.loopwright.app.files.Opener;
import org.loopwright.app.help.WelcomePage;
import org.loopwright.app.layout.TaskLayout;
import org.loopwright.app.layout.TrimSlot;
import org.loopwright.app.layout.WindowLayout;
import org.loopwright.app.safety.DiskWatch;
import org.loopwright.app.safety.Recovery;
import org.loopwright.views.problems.ProblemsView;
import org.loopwright.views.support.MainWindow;
import org.osgi.framework.FrameworkUtil;

/** Takes the workbench through its start and its end. */
public class LoopwrightAdvisor extends WorkbenchAdvisor {
    private final List<Path> files;
    private final Recovery recovery = new Recovery(stateFolder().resolve("recovery"));

    /** Makes an advisor that opens these files once the window shows. */
    public LoopwrightAdvisor(List<Path> files) {
        this.files = files;
    }

    static Path stateFolder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(LoopwrightAdvisor.class))
                .toPath();
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        // No sooner: EMF's first packages must not be initialised by two threads at once.
        OpenDocuments.readAhead(files);
        configurer.setSaveAndRestore(true);
        Themes.restore();
    }

    @Override
    public void preStartup() {
        TrimSlot.replaceStatusLine();
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return TaskLayout.DRAW.id();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        WindowLayout.addStrip();
        OpenDocuments documents = new OpenDocuments(document -> {
            recovery.guard(document);
            DiskWatch.watch(document);
        });
        MainWindow.page().addPartListener(documents);
        MainWindow.shell().addListener(SWT.Activate, event -> OpenDocuments.checkSources());
        // Its tab counts the problems, so it must exist before it is first shown.
        MainWindow.createIfOpen(ProblemsView.ID);
        // Recovered work comes first, so that it takes the place of the older file.
        recovery.offerLeftovers();
        documents.restore(() -> {
            if (!files.isEmpty()) {
                Opener.open(files);
            } else if (MainWindow.editors().isEmpty()) {
                WelcomePage.open();
            }
            started();
        });
    }

    /** Called once the files of the last run are open again. */
    protected void started() {}

    @Override
    public boolean preShutdown() {
        PostedEvents.deliver(getWorkbenchConfigurer().getWorkbench());
        OpenDocuments.checkSources();
        return true;
    }

    @Override
    public void postShutdown() {
        if (!getWorkbenchConfigurer().emergencyClosing()) {
            recovery.finish();
        }
    }
}
