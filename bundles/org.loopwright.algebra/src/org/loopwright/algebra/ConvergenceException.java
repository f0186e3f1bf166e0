package org.loopwright.algebra;

/** A numerical method did not reach its answer, although the input may be sound. The message names the method. */
public final class ConvergenceException extends InputException {
    private static final long serialVersionUID = 1L;

    public ConvergenceException(String message) {
        super(message);
    }

    public ConvergenceException(String message, Throwable cause) {
        super(message, cause);
    }

    @Override
    public boolean isBadInput() {
        return false;
    }
}
