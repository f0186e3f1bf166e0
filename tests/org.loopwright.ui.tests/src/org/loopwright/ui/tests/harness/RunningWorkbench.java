package org.loopwright.ui.tests.harness;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.loopwright.app.Displays;
import org.loopwright.app.LoopwrightAdvisor;

/** The product's own workbench, started once on a thread of its own and shared by all window tests. */
final class RunningWorkbench {
    private static final CompletableFuture<Display> STARTED = new CompletableFuture<>();

    static {
        // With its default, java.awt.Robot loads a second copy of GTK beside SWT's.
        System.setProperty("awt.robot.gtk", "false");
        // The product turns Java 2D headless as soon as it typesets, but the robot needs the display.
        System.setProperty("java.awt.headless", "false");
        Thread thread = new Thread(RunningWorkbench::run, "Workbench");
        thread.setDaemon(true);
        thread.start();
    }

    private RunningWorkbench() {}

    static Display display() {
        return STARTED.orTimeout(3 * Wait.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    private static void run() {
        try {
            Display display = Displays.create();
            PlatformUI.createAndRunWorkbench(display, new LoopwrightAdvisor(List.of()) {
                @Override
                protected void started() {
                    STARTED.complete(display);
                }
            });
            STARTED.completeExceptionally(new IllegalStateException("The workbench ended while starting"));
        } catch (RuntimeException | Error e) {
            STARTED.completeExceptionally(e);
        }
    }
}
