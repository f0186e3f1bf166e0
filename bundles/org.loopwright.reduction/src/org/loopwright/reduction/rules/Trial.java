package org.loopwright.reduction.rules;

/** A way to evaluate gains with arbitrary numbers for the symbols that have no value, which keeps the results small. */
enum Trial {
    /** The variable is a number too. A gain that is not zero here is not identically zero. */
    POINT,
    /** The variable stays. */
    FIRST,
    /** The same with other numbers. A pole that both have does not depend on the symbols. */
    SECOND
}
