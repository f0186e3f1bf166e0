package org.loopwright.analysis.stability.range;

import java.util.SortedSet;
import java.util.TreeSet;
import org.loopwright.algebra.LimitException;
import org.loopwright.analysis.PoleCount;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Numbers;

/** Judges single values of a parameter, and keeps account of those that could not be judged. */
final class Trials {
    /** Failing to count the poles takes up to a second, so after this many failures no more values are tried. */
    private static final int MOST_UNDECIDED = 8;

    /** What is known of one value. */
    enum Outcome {
        STABLE,
        NOT_STABLE,
        UNDECIDED,
        /** Its numbers are too large to compute with, or it was not tried. */
        OUT_OF_REACH
    }

    private final Members family;
    private final SortedSet<Double> undecided = new TreeSet<>();

    Trials(Members family) {
        this.family = family;
    }

    /** Returns the outcome, for a caller that answers for the values that are out of reach. */
    Outcome judge(double value) {
        if (undecided.size() >= MOST_UNDECIDED) {
            return Outcome.OUT_OF_REACH;
        }
        try {
            PoleCount poles = family.poles(value);
            if (!poles.isUndecided()) {
                return poles.isStable() ? Outcome.STABLE : Outcome.NOT_STABLE;
            }
        } catch (LimitException tooLarge) {
            return Outcome.OUT_OF_REACH;
        }
        undecided.add(value);
        return Outcome.UNDECIDED;
    }

    /** Returns whether a value is known to be stable; if that is open, the {@link #assurance()} says so. */
    boolean isStable(double value) {
        Outcome outcome = judge(value);
        if (outcome == Outcome.OUT_OF_REACH) {
            undecided.add(value);
        }
        return outcome == Outcome.STABLE;
    }

    Assurance assurance() {
        if (undecided.isEmpty()) {
            return Assurance.NUMERIC;
        }
        String where = undecided.size() == 1
                ? "at " + Numbers.format(undecided.first())
                : "at " + undecided.size() + " values between " + Numbers.format(undecided.first()) + " and "
                        + Numbers.format(undecided.last());
        return Assurance.of(
                Certainty.SEARCHED,
                "The poles could not be counted " + where + " in the search for the range of " + family.parameter()
                        + ". The range leaves such values out, although they may be stable.");
    }
}
