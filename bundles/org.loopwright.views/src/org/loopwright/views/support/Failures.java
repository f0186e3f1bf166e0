package org.loopwright.views.support;

import java.io.IOException;
import org.eclipse.core.runtime.ILog;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Option;
import org.loopwright.model.file.FileErrors;

/** Turns what went wrong into a sentence for the user. */
public final class Failures {
    private Failures() {}

    /** Explains a failure. One that the user cannot have caused is also logged, with its stack trace. */
    public static String explain(Throwable failure) {
        if (failure instanceof InputException) {
            return Option.withoutFlags(String.valueOf(failure.getMessage()));
        }
        if (failure instanceof IOException io) {
            return "A file cannot be used: " + FileErrors.reason(io) + ".";
        }
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory for this.";
        }
        ILog.of(Failures.class).error("Unexpected failure", failure);
        return "This is a fault in Loopwright, not in your diagram: " + failure
                + ". Help > About shows where the details are logged.";
    }
}
