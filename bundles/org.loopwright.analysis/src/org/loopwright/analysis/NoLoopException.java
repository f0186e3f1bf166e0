package org.loopwright.analysis;

import org.loopwright.algebra.InputException;

/** An analysis needs a loop, and the diagram has no feedback. */
public final class NoLoopException extends InputException {
    private static final long serialVersionUID = 1L;

    NoLoopException() {
        super("The diagram has no feedback loop.");
    }
}
