package org.loopwright.editor;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/**
 * One piece of background work whose outcome goes to the UI thread. Cancelling interrupts the thread, which is what
 * the mathematics checks for, and no outcome is delivered after it.
 *
 * @param <T> the result
 */
public final class Computation<T> extends Job {
    private final Display display = Display.getCurrent();
    private final FutureTask<T> task;
    private final Consumer<T> onResult;
    private final Consumer<Throwable> onFailure;
    private volatile boolean abandoned;

    /** Makes the job; call it on the UI thread. */
    public Computation(String name, Callable<T> work, Consumer<T> onResult, Consumer<Throwable> onFailure) {
        super(name);
        this.task = new FutureTask<>(work);
        this.onResult = onResult;
        this.onFailure = onFailure;
        setSystem(true);
        setPriority(INTERACTIVE);
    }

    /** Stops the work and drops its outcome, even if that is already on its way. */
    public void abandon() {
        abandoned = true;
        task.cancel(true);
    }

    /** Starts the work and waits a moment for it. Returns whether it ended in that time; its outcome is then delivered. */
    public boolean finishesWithin(long millis) {
        schedule();
        try {
            join(millis, null);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        boolean done = task.isDone();
        if (done) {
            deliver();
        }
        return done;
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Computation.class;
    }

    @Override
    protected void canceling() {
        abandon();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        task.run();
        // The worker thread goes back to the platform's pool.
        Thread.interrupted();
        if (!abandoned && !display.isDisposed()) {
            display.asyncExec(this::deliver);
        }
        return Status.OK_STATUS;
    }

    private void deliver() {
        if (abandoned) {
            return;
        }
        // The outcome is delivered once, whoever asks first.
        abandoned = true;
        try {
            onResult.accept(task.get());
        } catch (ExecutionException e) {
            onFailure.accept(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
