package org.loopwright.analysis.realisation;

import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;

/** Joins state-space models. The states of the first come first. */
public final class Interconnections {
    private Interconnections() {}

    /** Returns the model with no states, inputs or outputs. */
    public static StateSpace none() {
        return CanonicalForms.gain(ExactMatrix.zero(0, 0));
    }

    /** Returns two models side by side, each with its own inputs and outputs. */
    public static StateSpace beside(StateSpace first, StateSpace second) {
        return new StateSpace(
                diagonal(first.a(), second.a()),
                diagonal(first.b(), second.b()),
                diagonal(first.c(), second.c()),
                diagonal(first.d(), second.d()));
    }

    /** Returns the model in which the first drives the second. */
    static StateSpace series(StateSpace first, StateSpace second) {
        return new StateSpace(
                first.a()
                        .beside(ExactMatrix.zero(first.states(), second.states()))
                        .above(second.b().multiply(first.c()).beside(second.a())),
                first.b().above(second.b().multiply(first.d())),
                second.d().multiply(first.c()).beside(second.c()),
                second.d().multiply(first.d()));
    }

    private static ExactMatrix diagonal(ExactMatrix first, ExactMatrix second) {
        return first.beside(ExactMatrix.zero(first.rows(), second.columns()))
                .above(ExactMatrix.zero(second.rows(), first.columns()).beside(second));
    }
}
