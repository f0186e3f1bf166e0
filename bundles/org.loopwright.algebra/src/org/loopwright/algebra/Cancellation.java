package org.loopwright.algebra;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jdt.annotation.Nullable;

/** Lets a long computation be stopped by interrupting its thread, or held up while the user waits for something else. */
public final class Cancellation {
    private static final long PRECEDENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(80);

    /** Who goes first, and until what {@link System#nanoTime}. */
    private record Precedence(Thread thread, long end) {}

    private static final AtomicReference<@Nullable Precedence> PRECEDENCE = new AtomicReference<>();

    private Cancellation() {}

    /**
     * Makes all other threads wait at their checks for the next moment, which leaves the processors to a frame of a drag.
     * Java's thread priorities do nothing on Linux. The wait ends by itself, so it cannot deadlock.
     */
    public static void takePrecedence() {
        PRECEDENCE.set(new Precedence(Thread.currentThread(), System.nanoTime() + PRECEDENCE_NANOS));
    }

    /**
     * Cheap enough for inner loops. The thread stays interrupted.
     *
     * @throws CancellationException if the current thread has been interrupted
     */
    public static void check() {
        if (Thread.currentThread().isInterrupted() && !isInitialisingAClass()) {
            throw new CancellationException();
        }
        Precedence precedence = PRECEDENCE.get();
        if (precedence != null && precedence.thread() != Thread.currentThread()) {
            LockSupport.parkNanos(precedence.end() - System.nanoTime());
            PRECEDENCE.compareAndSet(precedence, null);
        }
    }

    /** A class whose constants were cut short could not be used again until the program restarts. */
    private static boolean isInitialisingAClass() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("<clinit>")));
    }
}
