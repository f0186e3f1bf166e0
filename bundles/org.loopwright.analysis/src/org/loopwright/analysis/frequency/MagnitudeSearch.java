package org.loopwright.analysis.frequency;

import java.util.OptionalDouble;

/** Finds the places on the imaginary axis where the magnitude of a response has some property. */
interface MagnitudeSearch {
    /** Returns where the magnitude is 1; nowhere if it is 1 everywhere. */
    Crossovers unitCrossings();

    /** Returns where the magnitude first falls to 1/√2 of its value at 0, which is finite and not 0; NaN if that is beyond the search. */
    OptionalDouble halfPower();

    /** Returns the highest turning point at which the log magnitude is a maximum and above a level. */
    OptionalDouble highestPeak(double logLevel);
}
