package org.loopwright.model.sampling;

/** What a gain does to time. Only a plain gain may change places with a gain of another kind. */
public enum GainKind {
    /** A number, or a symbol that stands for one. */
    PLAIN,
    /** A function of s. */
    CONTINUOUS,
    /** A function of z, with the sampler before it and the hold after it. */
    DIGITAL,
    /** A sampler, alone or with a hold, times a plain gain. */
    SAMPLER,
    /** Several of these in one text, whose order therefore matters. */
    MIXED;

    /** Returns the kind of a text that holds a gain of this kind and one of another. */
    public GainKind with(GainKind other) {
        if (this == PLAIN || other == PLAIN) {
            return this == PLAIN ? other : this;
        }
        return this == other && this != SAMPLER ? this : MIXED;
    }

    /** Returns whether such a gain takes samples of its input. */
    public boolean samples() {
        return this != PLAIN && this != CONTINUOUS;
    }
}
