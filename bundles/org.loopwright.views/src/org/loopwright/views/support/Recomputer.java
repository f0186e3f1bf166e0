package org.loopwright.views.support;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.loopwright.editor.Computation;

/**
 * Keeps one result up to date while requests keep coming. A newer request cancels the running one, but only once that
 * has had a moment to finish: otherwise a moving slider would cancel every frame and nothing would be drawn until it
 * stopped. Requests that wait meanwhile replace one another. Use it on the UI thread.
 *
 * @param <T> the result
 */
public final class Recomputer<T> {
    private static final int GRACE_MILLIS = 200;
    private static final int SLOW_MILLIS = 700;

    private final Display display = Display.getCurrent();
    private final String name;
    private final Consumer<T> onResult;
    private final Consumer<Throwable> onFailure;
    private final Runnable onSlow;
    private final Runnable endOfGrace = this::endGrace;
    private @Nullable Computation<T> running;
    private @Nullable Callable<T> waiting;
    private boolean inGrace;

    /** Makes one that calls {@code onSlow} when a request has gone unanswered long enough for the user to notice. */
    public Recomputer(String name, Consumer<T> onResult, Consumer<Throwable> onFailure, Runnable onSlow) {
        this.name = name;
        this.onResult = onResult;
        this.onFailure = onFailure;
        this.onSlow = onSlow;
    }

    public void request(Callable<T> work) {
        if (running == null) {
            display.timerExec(SLOW_MILLIS, onSlow);
        }
        waiting = work;
        if (!inGrace) {
            startWaiting();
        }
    }

    public boolean isIdle() {
        return running == null;
    }

    /** Drops all work, begun or not. */
    public void cancel() {
        abandonRunning();
        waiting = null;
        display.timerExec(-1, onSlow);
    }

    private void endGrace() {
        inGrace = false;
        startWaiting();
    }

    private void startWaiting() {
        Callable<T> work = waiting;
        if (work == null) {
            return;
        }
        abandonRunning();
        waiting = null;
        Computation<T> computation = new Computation<>(
                name,
                work,
                result -> finish(() -> onResult.accept(result)),
                failure -> finish(() -> onFailure.accept(failure)));
        running = computation;
        inGrace = true;
        display.timerExec(GRACE_MILLIS, endOfGrace);
        computation.schedule();
    }

    private void finish(Runnable delivery) {
        Callable<T> next = waiting;
        cancel();
        if (next != null) {
            request(next);
        }
        delivery.run();
    }

    private void abandonRunning() {
        Computation<T> computation = running;
        if (computation != null) {
            computation.abandon();
        }
        running = null;
        inGrace = false;
        display.timerExec(-1, endOfGrace);
    }
}
