package org.loopwright.analysis.design.loop;

import java.util.Optional;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;

/**
 * The network (zero·w + 1)/(pole·w + 1), whose gain at rest is 1. {@link ControllerForms} says what w is, so that the same
 * formulas hold in discrete time at the warped frequency.
 *
 * @param zero a time constant in seconds; so is {@code pole}
 */
record LeadLagStage(double zero, double pole) {
    private static final int DIGITS = 4;

    /** Returns the lead whose phase peaks at a warped frequency, at so many degrees. */
    static LeadLagStage lead(double degrees, double frequency) {
        double root = Math.sqrt(alpha(degrees));
        return new LeadLagStage(1 / (root * frequency), root / frequency);
    }

    /** Returns the lag with its zero a decade below a warped frequency, at which it divides the gain by a factor above 1. */
    static LeadLagStage lag(double factor, double frequency) {
        return new LeadLagStage(10 / frequency, Math.sqrt(101 * factor * factor - 1) / frequency);
    }

    /** Returns the one stage that has a gain and a phase at a warped frequency, if it is stable and of minimum phase. */
    static Optional<LeadLagStage> through(double gain, double degrees, double frequency) {
        double cosine = Math.cos(Math.toRadians(degrees));
        double scale = frequency * Math.sin(Math.toRadians(degrees));
        LeadLagStage stage = new LeadLagStage((gain - cosine) / scale, (cosine - 1 / gain) / scale);
        return stage.zero > 0 && stage.pole > 0 && Double.isFinite(stage.zero + stage.pole)
                ? Optional.of(stage)
                : Optional.empty();
    }

    /** Returns the ratio of pole to zero time constant of the lead that peaks at so many degrees. */
    static double alpha(double degrees) {
        double sine = Math.sin(Math.toRadians(degrees));
        return (1 - sine) / (1 + sine);
    }

    boolean isLead() {
        return zero > pole;
    }

    /** Returns the longer time constant over the shorter. */
    double spread() {
        return Math.max(zero / pole, pole / zero);
    }

    /** Returns the network with rounded time constants, in a form that keeps the gain at rest exactly 1. */
    Expression toExpression(ControllerForms forms) {
        return Expressions.divide(forms.corner(zero, DIGITS), forms.corner(pole, DIGITS));
    }
}
