package org.loopwright.reduction.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A place where a rule applies. It refers to items by id, so it can be made on any copy of the page it was found on.
 *
 * @param involved the ids of what the rule works on
 * @param description to be asked before that page changes
 * @param divisor a gain that must not be zero
 * @param copied the gains whose poles the page has once more afterwards
 */
record Move(
        Rule rule,
        List<String> involved,
        Supplier<String> description,
        Gain divisor,
        List<Gain> copied,
        Consumer<WorkingPage> action) {

    Move(Rule rule, List<String> involved, Supplier<String> description, Gain divisor, Consumer<WorkingPage> action) {
        this(rule, involved, description, divisor, List.of(), action);
    }

    /** 1 minus the gain of the loop that the move closes, if it closes one. */
    Optional<Gain> returnDifference() {
        return Optional.of(divisor)
                .filter(any -> rule == Rule.NEGATIVE_FEEDBACK
                        || rule == Rule.POSITIVE_FEEDBACK
                        || rule == Rule.REMOVE_SELF_LOOP);
    }

    boolean dividesByZero() {
        return divisor.isZero();
    }
}
