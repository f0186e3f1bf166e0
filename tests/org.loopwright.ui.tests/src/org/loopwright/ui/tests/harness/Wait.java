package org.loopwright.ui.tests.harness;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/** Waits for conditions, which are evaluated on the user-interface thread. */
public final class Wait {
    /** Long enough for a loaded machine; only a failing test ever waits this long. */
    static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("loopwright.patience", 60));

    /** The pause between two looks starts short, for an idle machine, and doubles, so as not to slow a busy one. */
    private static final Duration FIRST_PAUSE = Duration.ofNanos(250_000);

    private static final Duration LONGEST_PAUSE = Duration.ofMillis(20);

    private Wait() {}

    public static void until(String what, Callable<Boolean> condition) {
        untilValue(what, condition, Boolean.TRUE::equals);
    }

    public static <T> void untilEquals(T expected, Callable<T> actual) {
        untilValue("the value " + expected, actual, value -> Objects.equals(expected, value));
    }

    public static void untilContains(String expected, Callable<String> actual) {
        untilValue("a text with \"" + expected + "\"", actual, text -> text != null && text.contains(expected));
    }

    public static <T> T untilPresent(String what, Callable<Optional<T>> search) {
        return untilValue(what, search, Optional::isPresent).orElseThrow();
    }

    public static <T> T untilValue(String what, Callable<T> actual, Predicate<T> wanted) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        long pause = FIRST_PAUSE.toNanos();
        T value = Ui.call(actual);
        while (!wanted.test(value)) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("Waited in vain for " + what + "; last saw: " + value);
            }
            LockSupport.parkNanos(pause);
            pause = Math.min(2 * pause, LONGEST_PAUSE.toNanos());
            value = Ui.call(actual);
        }
        return value;
    }
}
