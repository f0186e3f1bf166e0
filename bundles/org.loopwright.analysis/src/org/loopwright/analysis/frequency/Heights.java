package org.loopwright.analysis.frequency;

import java.util.List;

/**
 * Solutions on the imaginary axis, rising and above 0. The last may be infinite.
 *
 * @param complete false if the search was cut off
 */
record Heights(List<Double> values, boolean complete) {}
