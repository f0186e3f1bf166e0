package org.loopwright.algebra;

import java.util.concurrent.CancellationException;

/** Lets a long computation be stopped by interrupting its thread. */
public final class Cancellation {
    private Cancellation() {}

    /**
     * Cheap enough for inner loops. The thread stays interrupted.
     *
     * @throws CancellationException if the current thread has been interrupted
     */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
