package org.loopwright.algebra;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * Something that the user gave cannot be used. The message is ready to be shown as it is, with no stack trace.
 *
 * <p>Two subclasses blame the computation and not the input: {@link LimitException} and {@link ConvergenceException}.
 * Code that carries on after bad input uses {@link #unlessBadInput}, which lets those two through.
 */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns what a computation gives, or nothing if its input is bad. Any other failure is thrown on. */
    public static <T> Optional<T> unlessBadInput(Supplier<T> computation) {
        try {
            return Optional.of(computation.get());
        } catch (InputException e) {
            if (e.isBadInput()) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** Returns this with words ahead of its message, if the input is at fault. Any other failure stays as it is. */
    public InputException introducedBy(String words) {
        return isBadInput() ? new InputException(words + getMessage(), this) : this;
    }

    /** Returns false if the input may be sound, and it was the computation that failed. */
    public boolean isBadInput() {
        return true;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
