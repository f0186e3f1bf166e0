package org.loopwright.analysis.signal;

import org.loopwright.algebra.InputException;

/** An input is a valid function of t, but has no rational transform. It can still be simulated. */
public final class NoTransformException extends InputException {
    private static final long serialVersionUID = 1L;

    NoTransformException(String message) {
        super(message);
    }
}
