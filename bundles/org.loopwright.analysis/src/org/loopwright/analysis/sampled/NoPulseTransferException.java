package org.loopwright.analysis.sampled;

import org.loopwright.algebra.InputException;

/** The samples of an output do not follow from the samples of an input. The response to a given input still exists. */
public final class NoPulseTransferException extends InputException {
    private static final long serialVersionUID = 1L;

    public NoPulseTransferException(String message) {
        super(message);
    }
}
