package org.loopwright.reduction.mason;

import org.loopwright.algebra.Expression;
import org.loopwright.reduction.walks.Walk;

/** A forward path or a loop with its label, such as {@code P1} or {@code L2}. */
public record Labelled(Expression label, Walk walk) {}
