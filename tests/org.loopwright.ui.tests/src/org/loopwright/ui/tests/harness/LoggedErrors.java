package org.loopwright.ui.tests.harness;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;

/** Collects the errors in the platform's log, where the workbench puts its uncaught exceptions, and those of other threads. */
final class LoggedErrors {
    private final Queue<IStatus> errors = new ConcurrentLinkedQueue<>();

    LoggedErrors() {
        Platform.addLogListener((status, plugin) -> {
            if (status.matches(IStatus.ERROR)) {
                errors.add(status);
            }
        });
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, failure) -> errors.add(Status.error("Uncaught in " + thread.getName(), failure)));
    }

    /** Waits for an error that the test has provoked, which then does not count against it. */
    void expect(String text) {
        Wait.until(
                "an error in the log with \"" + text + "\"",
                () -> errors.removeIf(error -> error.getMessage().contains(text)));
    }

    /** Fails if an error was logged since the last call. */
    void assertNone() {
        IStatus first = errors.peek();
        if (first != null) {
            String message = errors.size() + " error(s) in the log, the first: " + first.getMessage();
            errors.clear();
            throw new AssertionError(message, first.getException());
        }
    }
}
