package org.loopwright.reduction.rules;

import java.util.Optional;

/**
 * What a rule would do to a selection.
 *
 * @param label for a menu: with the names of the blocks, such as "Move ahead of G1", or the rule's title if it does not
 *     apply
 * @param reason why the rule does not apply; empty if there is a step
 */
public record RuleOffer(Rule rule, String label, Optional<Step> step, String reason) {}
