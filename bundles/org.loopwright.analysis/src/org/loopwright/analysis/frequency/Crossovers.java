package org.loopwright.analysis.frequency;

import java.util.List;

/**
 * The places where a response meets a level.
 *
 * @param heights on the imaginary axis of the half-plane form, rising and above 0; the last may be infinite
 * @param complete false if the search was cut off
 */
record Crossovers(List<Double> heights, boolean complete) {}
