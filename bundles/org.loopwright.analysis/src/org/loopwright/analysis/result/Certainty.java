package org.loopwright.analysis.result;

import java.util.Locale;

/** How sure a result is, from the surest down. Where several apply, the last one holds. */
public enum Certainty {
    EXACT("Decided in exact arithmetic."),
    NUMERIC("Computed in floating point, by a method that cannot miss a root or a crossing."),
    SEARCHED("Found by a search that could miss something."),
    APPROXIMATED("A stand-in was analysed."),
    LINEARISED("A nonlinear element was replaced by a gain."),
    MEASURED("Rests on a table of measurements.");

    private final String meaning;

    Certainty(String meaning) {
        this.meaning = meaning;
    }

    /** Returns the word that JSON, text and views use, such as {@code exact}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns one sentence that explains the word. */
    public String meaning() {
        return meaning;
    }

    /** Returns the certainty of a result that rests on this and on another. */
    public Certainty and(Certainty other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
