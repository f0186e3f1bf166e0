package org.loopwright.ui.tests.harness;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;

/** Collects the errors in the platform's log, where the workbench also puts every uncaught exception. */
final class LoggedErrors {
    private final Queue<IStatus> errors = new ConcurrentLinkedQueue<>();

    LoggedErrors() {
        Platform.addLogListener((status, plugin) -> {
            if (status.matches(IStatus.ERROR)) {
                errors.add(status);
            }
        });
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
