package org.loopwright.analysis.result;

/**
 * The conclusion of an analysis, shown prominently.
 *
 * @param label a word or two, such as "Stable"
 * @param reason one sentence
 */
public record Verdict(Tone tone, String label, String reason) implements Part {
    /** Whether a verdict is good news. */
    public enum Tone {
        /** Stable, controllable, specification met. */
        GOOD,
        /** On the boundary. */
        MARGINAL,
        /** Unstable, specification missed. */
        BAD,
        /** Could not be decided. */
        UNKNOWN
    }
}
