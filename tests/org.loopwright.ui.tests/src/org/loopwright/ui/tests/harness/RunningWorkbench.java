package org.loopwright.ui.tests.harness;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.loopwright.app.Displays;
import org.loopwright.app.LoopwrightAdvisor;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;

/** The product's own workbench, started once on a thread of its own and shared by all window tests. */
final class RunningWorkbench {
    private static final CompletableFuture<RunningWorkbench> STARTED = new CompletableFuture<>();
    private static final Thread THREAD = new Thread(RunningWorkbench::run, "Workbench");

    static {
        // With its default, java.awt.Robot loads a second copy of GTK beside SWT's.
        System.setProperty("awt.robot.gtk", "false");
        // The product turns Java 2D headless as soon as it typesets, but the robot needs the display.
        System.setProperty("java.awt.headless", "false");
        THREAD.setDaemon(true);
        THREAD.start();
    }

    private final Display display;
    private final InputBarrier barrier;

    private RunningWorkbench(Display display) throws ReflectiveOperationException {
        this.display = display;
        barrier = new InputBarrier(display);
    }

    static Display display() {
        return started().display;
    }

    static InputBarrier barrier() {
        return started().barrier;
    }

    private static RunningWorkbench started() {
        return STARTED.orTimeout(3 * Wait.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    /** A workbench that outlives its bundles logs an error for each one that stops. */
    private static void quitBeforeTheBundlesStop() {
        Bundle framework = Platform.getBundle("org.eclipse.osgi");
        framework.getBundleContext().addBundleListener((SynchronousBundleListener) event -> {
            if (event.getType() == BundleEvent.STOPPING && event.getBundle().equals(framework)) {
                quit();
            }
        });
    }

    private static void quit() {
        display().asyncExec(PlatformUI.getWorkbench()::close);
        try {
            THREAD.join(Wait.PATIENCE.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void run() {
        try {
            Display display = Displays.create();
            RunningWorkbench running = new RunningWorkbench(display);
            PlatformUI.createAndRunWorkbench(display, new LoopwrightAdvisor(List.of()) {
                @Override
                protected void started() {
                    quitBeforeTheBundlesStop();
                    STARTED.complete(running);
                }
            });
            STARTED.completeExceptionally(new IllegalStateException("The workbench ended while starting"));
        } catch (ReflectiveOperationException | RuntimeException | Error e) {
            STARTED.completeExceptionally(e);
        }
    }
}
