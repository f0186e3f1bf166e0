package org.loopwright.analysis.sampled;

import java.util.List;
import org.loopwright.algebra.RationalFunction;

/**
 * A signal of a sampled-data system at all times. Time counts periods. Within each, the signal is the first entry of a
 * state that follows x' = Ax, and to which each term adds a multiple of its vector.
 *
 * @param rates the matrix A; empty for a train of impulses, whose weights are the one term
 * @param terms the first gives the samples
 */
public record SampledSignal(double[][] rates, List<Term> terms) {
    /**
     * @param sequence the z-transform of the multiples, one for each period
     * @param start when in the period it is added, from 0 to below 1
     * @param level its multiple while the signal stays at 1; all are 0 if the signal cannot stay there
     */
    public record Term(RationalFunction sequence, double start, double[] vector, double level) {}

    /** Returns the z-transform of the samples. */
    public RationalFunction samples() {
        return terms.get(0).sequence();
    }

    public boolean isImpulseTrain() {
        return rates.length == 0;
    }

    /** Returns whether the signal keeps the value of each sample until the next. */
    public boolean isHeld() {
        return terms.size() == 1 && rates.length == 1 && rates[0][0] == 0;
    }
}
