package org.loopwright.algebra;

/** A computation would pass one of the {@link Limits}, which the message names. */
public final class LimitException extends InputException {
    private static final long serialVersionUID = 1L;

    public LimitException(String message) {
        super(message);
    }

    @Override
    public boolean isBadInput() {
        return false;
    }
}
