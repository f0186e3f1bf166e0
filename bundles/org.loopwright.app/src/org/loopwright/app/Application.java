package org.loopwright.app;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Starts the window. The application's arguments are the files to open. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        List<Path> files = Arrays.stream((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
                .filter(argument -> !argument.startsWith("-"))
                .map(argument -> Path.of(argument).toAbsolutePath().normalize())
                .toList();
        Display display = PlatformUI.createDisplay();
        try {
            PlatformUI.createAndRunWorkbench(display, new LoopwrightAdvisor(files));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        // The platform stops us when the process is told to end. Nobody is there to answer a question about
        // saving, so the window is left as it is, and the next start offers unsaved changes back.
    }
}
