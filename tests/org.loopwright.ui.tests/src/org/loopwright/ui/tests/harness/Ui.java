package org.loopwright.ui.tests.harness;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.loopwright.editor.Computation;

/** Runs a test's code on the user-interface thread, and brings back its result or its failure. */
public final class Ui {
    /** Code for the user-interface thread that has no result. */
    @FunctionalInterface
    public interface Task {
        void run() throws Exception;
    }

    private static final int NUDGE_MILLIS = 20;

    private Ui() {}

    public static Display display() {
        return RunningWorkbench.display();
    }

    public static IWorkbenchPage page() {
        return call(() -> PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage());
    }

    public static Shell shell() {
        return call(() -> page().getWorkbenchWindow().getShell());
    }

    public static void run(Task task) {
        call(() -> {
            task.run();
            return null;
        });
    }

    /** Starts code that opens a dialog, and so cannot be waited for. If it fails, so does the test, through the log. */
    public static void start(Task task) {
        display().asyncExec(() -> run(task));
    }

    public static <T> T call(Callable<T> code) {
        FutureTask<T> task = new FutureTask<>(code);
        if (Display.getCurrent() != null) {
            task.run();
        } else {
            display().asyncExec(task);
        }
        try {
            return await(task);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e.getCause());
        } catch (InterruptedException | TimeoutException e) {
            Throwable where = new Throwable("Where the window's thread is");
            where.setStackTrace(display().getThread().getStackTrace());
            throw new AssertionError("The window does not respond", where);
        }
    }

    private static <T> T await(FutureTask<T> task) throws ExecutionException, InterruptedException, TimeoutException {
        long deadline = System.nanoTime() + Wait.PATIENCE.toNanos();
        while (true) {
            try {
                return task.get(NUDGE_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (System.nanoTime() > deadline) {
                    throw e;
                }
                // While a native dialog is open, SWT can miss a message until the next one comes.
                display().asyncExec(() -> {});
            }
        }
    }

    /** Returns once the work in the background has ended, and the window has used its results. */
    public static void awaitWork() {
        Wait.until(
                "the work in the background to end", () -> Job.getJobManager().find(Computation.class).length == 0);
        settle();
    }

    /** Returns once the window has handled all the input that the X server has received. */
    public static void settle() {
        RunningWorkbench.barrier().pass();
    }
}
