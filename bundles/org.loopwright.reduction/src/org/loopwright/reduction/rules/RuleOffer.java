package org.loopwright.reduction.rules;

import java.util.Optional;

/**
 * What a rule would do to a selection.
 *
 * @param reason why the rule does not apply; empty if there is a step
 */
public record RuleOffer(Rule rule, Optional<Step> step, String reason) {}
