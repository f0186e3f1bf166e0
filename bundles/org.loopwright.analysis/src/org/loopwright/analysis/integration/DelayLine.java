package org.loopwright.analysis.integration;

/**
 * What feeds one input of an integrated system: one of its own outputs, some seconds earlier.
 *
 * @param source the index of that output, or {@link #DRIVE}
 */
public record DelayLine(int source, double delay) {
    /** The source that is the function of time which drives the system. Only its delay may be 0. */
    public static final int DRIVE = -1;
}
