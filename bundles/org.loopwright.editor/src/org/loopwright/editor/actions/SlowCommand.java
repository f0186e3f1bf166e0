package org.loopwright.editor.actions;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.loopwright.algebra.InputException;
import org.loopwright.editor.Computation;
import org.loopwright.editor.DiagramSession.Change;

/**
 * A command that is instant for most diagrams and takes seconds for a large one. It works in the background. A quick
 * result is used before the next key is read; for a slow one the bar above the page offers Cancel, and the editor stays
 * usable. An edit or a change of page stops the work, as its result would be of another diagram.
 *
 * @param <T> the result
 */
final class SlowCommand<T> {
    private static final int PATIENCE_MILLIS = 250;

    /** The one that the user is waiting for. The next takes its place. */
    private static Optional<SlowCommand<?>> pending = Optional.empty();

    private final Editing editing;
    private final String name;
    private final Computation<T> computation;
    private final Consumer<Change> onChange = this::changed;
    private final Listener onClose = event -> stop();

    private SlowCommand(Editing editing, String name, Callable<T> work, Consumer<T> then) {
        this.editing = editing;
        this.name = name;
        computation = new Computation<>(name, work, result -> finish(() -> then.accept(result)), this::fail);
    }

    /** @param work runs on another thread, so it reads only snapshots */
    static <T> void run(Editing editing, String name, Callable<T> work, Consumer<T> then) {
        pending.ifPresent(SlowCommand::cancel);
        SlowCommand<T> command = new SlowCommand<>(editing, name, work, then);
        if (!command.computation.finishesWithin(PATIENCE_MILLIS)) {
            command.await();
        }
    }

    private void await() {
        pending = Optional.of(this);
        editing.session().addListener(onChange);
        editing.viewer().getControl().addListener(SWT.Dispose, onClose);
        editing.notices().show(name + " is working…", Map.of("Cancel", this::cancel));
    }

    private void changed(Change change) {
        if (change == Change.DOCUMENT || change == Change.VIEW) {
            stop();
            editing.notices().show(name + " was stopped, as the diagram has changed.");
        }
    }

    private void finish(Runnable use) {
        cancel();
        try {
            use.run();
        } catch (InputException e) {
            fail(e);
        }
    }

    private void fail(Throwable failure) {
        cancel();
        if (failure instanceof InputException refusal) {
            editing.notices().show(refusal.getMessage());
        } else {
            ILog.of(SlowCommand.class).error(name + " failed", failure);
            editing.notices().show(name + " failed: " + failure);
        }
    }

    private void cancel() {
        if (pending.equals(Optional.of(this))) {
            stop();
            editing.notices().clear();
        }
    }

    private void stop() {
        pending = Optional.empty();
        computation.abandon();
        editing.session().removeListener(onChange);
        editing.viewer().getControl().removeListener(SWT.Dispose, onClose);
    }
}
