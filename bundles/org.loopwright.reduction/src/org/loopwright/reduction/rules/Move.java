package org.loopwright.reduction.rules;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A place where a rule applies. It refers to items by id, so it can be made on any copy of the page it was found on.
 *
 * @param involved the ids of what the rule works on
 * @param description to be asked before that page changes
 * @param divisor a gain that must not be zero
 */
record Move(
        Rule rule, List<String> involved, Supplier<String> description, Gain divisor, Consumer<WorkingPage> action) {

    boolean dividesByZero() {
        return divisor.isZero();
    }
}
