package org.loopwright.analysis.response;

import org.loopwright.analysis.result.Assurance;

/**
 * A signal from time 0 on, with what a {@link TransientSearch} needs to know of it. Its transient is the signal less its final
 * value, or the signal itself where there is none.
 */
interface Waveform {
    /** Bounds on the transient over some time. */
    record Bounds(double low, double high) {
        /** Returns the bound on the transient times a sign; infinite where it has overflowed. */
        double highest(double sign) {
            double bound = sign > 0 ? high : -low;
            return Double.isNaN(bound) ? Double.POSITIVE_INFINITY : bound;
        }
    }

    /** Returns the value as precisely as it can be had; at a jump, the value after it. */
    double at(double time);

    /** Returns the transient, precise against the size of the signal but not near its zeros. */
    double transientAt(double time);

    Bounds bounds(double from, double to);

    /** Returns where to divide some time, or NaN if it is short enough to be one {@link #stretch}. */
    double split(double from, double to);

    TurningPoints stretch(double from, double to);

    /** Returns a time from which the transient stays within a size, or NaN if none is found. It must have a final value. */
    double quietFrom(double size);

    /** Returns whether the signal can be had up to a time. */
    default boolean reaches(double time) {
        return true;
    }

    /** Returns how many times larger than the signal the terms of its closed form are. */
    default double cancellation() {
        return 1;
    }

    /** Returns the fraction of the signal's size below which the transient is rounding noise. */
    double noise();

    /** Returns the share by which values may differ and count as equal. A smooth top has none, or its time would be off. */
    default double tie() {
        return 0;
    }

    /** Returns how sure values are, and what is concluded from {@link #quietFrom} a size. */
    default Assurance assurance(double size) {
        return Assurance.NUMERIC;
    }

    /** Returns the time that shows the character of the signal. */
    double naturalSpan();
}
