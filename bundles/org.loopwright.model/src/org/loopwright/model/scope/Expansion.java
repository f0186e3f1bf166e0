package org.loopwright.model.scope;

/** How far the names in a gain are replaced. */
public enum Expansion {
    /** Named blocks stay symbols: {@code G}. */
    NAMES,
    /** Blocks give their expressions, and parameters stay symbols: {@code K/(s+2)}. */
    EXPRESSIONS,
    /** Parameters that have a value give it too: {@code 10/(s+2)}. */
    VALUES
}
