package org.loopwright.app;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.loopwright.app.files.Opener;
import org.loopwright.app.layout.WindowLayout;
import org.loopwright.app.safety.Inbox;
import org.loopwright.views.support.MainWindow;

/** Starts the window, or passes the files to the one that is open. The application's arguments are the files. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        List<Path> files = Arrays.stream((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
                .filter(argument -> !argument.startsWith("-"))
                .map(argument -> Path.of(argument).toAbsolutePath())
                .toList();
        Inbox inbox = new Inbox(LoopwrightAdvisor.stateFolder().resolve("inbox"));
        if (inbox.handOver(files)) {
            return EXIT_OK;
        }
        List<IStatus> failures = Dropins.install();
        WindowLayout.dropOutdated();
        WarmUp.start();
        Display display = Displays.create();
        try {
            PlatformUI.createAndRunWorkbench(display, new LoopwrightAdvisor(files) {
                @Override
                protected void started() {
                    inbox.receive(display, Application::openInFront);
                    display.asyncExec(() -> tellOf(failures));
                }
            });
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    private static void tellOf(List<IStatus> failures) {
        if (!failures.isEmpty()) {
            MessageDialog.openWarning(
                    MainWindow.shell(),
                    "Plug-ins Not Loaded",
                    failures.stream().map(IStatus::getMessage).collect(Collectors.joining("\n")));
        }
    }

    private static void openInFront(List<Path> files) {
        MainWindow.shell().setMinimized(false);
        MainWindow.shell().forceActive();
        Opener.open(files);
    }
}
