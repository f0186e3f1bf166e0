package org.loopwright.reduction.mason;

import java.util.Locale;
import org.loopwright.algebra.InputException;

/** A graph has more loops, paths or non-touching sets than can be listed. A solver still gives its transfer function. */
public final class TooManyLoopsException extends InputException {

    private static final long serialVersionUID = 1L;

    TooManyLoopsException(String what, int limit) {
        super(String.format(Locale.ROOT, "There are too many %s to list: the limit is %,d.", what, limit));
    }
}
