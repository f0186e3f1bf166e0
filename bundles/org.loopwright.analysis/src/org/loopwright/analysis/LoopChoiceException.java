package org.loopwright.analysis;

import java.util.List;
import org.loopwright.algebra.InputException;

/** The loop cannot be broken where asked, or has no clear outermost feedback wire. The message lists the choices. */
public final class LoopChoiceException extends InputException {
    private static final long serialVersionUID = 1L;
    private static final int MOST_LISTED = 20;

    private final transient List<String> choices;

    LoopChoiceException(String reason, List<String> choices) {
        super(reason + " The loop can be broken at "
                + String.join(", ", choices.subList(0, Math.min(choices.size(), MOST_LISTED)))
                + (choices.size() > MOST_LISTED ? " and more." : "."));
        this.choices = List.copyOf(choices);
    }

    /** Returns names of signals and ids of wires, each fit for {@link Study#brokenAt}. There is at least one. */
    public List<String> choices() {
        return choices;
    }
}
