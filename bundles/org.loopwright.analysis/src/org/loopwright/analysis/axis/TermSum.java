package org.loopwright.analysis.axis;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;

/** Two or more terms with different delays, in order of rising delay, the first with none. Knows no continuous phase. */
record TermSum(List<FactoredTerm> terms) {
    /** A term counts as dominant while the others add up to less than this share of it. */
    private static final double DOMINANCE = 0.999;

    /** A term below this share of the sum leaves no ripple worth resolving. */
    private static final double RIPPLE = 1e-4;
    /** A phase lag in radians that is as good as none, yet whose square is still within the range of doubles. */
    private static final double BESIDE_ORIGIN = 1e-100;

    /**
     * The sum at one frequency.
     *
     * @param value its phase is the principal one
     * @param share the size of the sum against that of the terms: how much survives cancellation
     * @param largest the index of the largest term
     * @param ripple the largest difference in delay between that term and another that matters
     */
    record Sample(double omega, LogValue value, double share, int largest, double ripple) {}

    static TermSum of(QuasiPolynomial sum) {
        return new TermSum(sum.terms().entrySet().stream()
                .map(term -> FactoredTerm.of(term.getValue(), term.getKey().doubleValue()))
                .toList());
    }

    Sample at(double omega) {
        List<LogValue> values =
                terms.stream().map(term -> term.signedAt(offRoots(omega))).toList();
        int largest = 0;
        for (int k = 1; k < values.size(); k++) {
            largest = values.get(k).logMagnitude() > values.get(largest).logMagnitude() ? k : largest;
        }
        double logUnit = values.get(largest).logMagnitude();
        Complex sum = Complex.ZERO;
        Complex derivative = Complex.ZERO;
        double total = 0;
        double ripple = 0;
        for (int k = 0; k < values.size(); k++) {
            LogValue value = values.get(k);
            double size = Math.exp(value.logMagnitude() - logUnit);
            if (size > 0) {
                Complex term = new Complex(size * Math.cos(value.phase()), size * Math.sin(value.phase()));
                sum = sum.add(term);
                derivative = derivative.add(term.multiply(new Complex(value.magnitudeSlope(), value.phaseSlope())));
                total += size;
            }
            if (size > RIPPLE) {
                ripple = Math.max(
                        ripple,
                        Math.abs(terms.get(k).delay() - terms.get(largest).delay()));
            }
        }
        Complex slope = derivative.divide(sum);
        LogValue value =
                new LogValue(logUnit + Math.log(sum.norm()), sum.getArgument(), slope.getReal(), slope.getImaginary());
        return new Sample(omega, value, sum.norm() / total, largest, ripple);
    }

    /** Exactly on a term's root its logarithm is lost, and with it the term's part of the derivative. */
    private double offRoots(double omega) {
        boolean onRoot = terms.stream().anyMatch(term -> term.clearance(omega) == 0);
        return onRoot ? Math.max(Math.nextUp(omega), BESIDE_ORIGIN / longestDelay()) : omega;
    }

    /** Returns whether the sample's largest term outweighs all the others together throughout a step. */
    boolean staysDominated(Sample from, double step) {
        double end = from.omega() + step;
        double logLeast = terms.get(from.largest()).logBound(from.omega(), end, false);
        double others = 0;
        for (int k = 0; k < terms.size(); k++) {
            others += k == from.largest() ? 0 : Math.exp(terms.get(k).logBound(from.omega(), end, true) - logLeast);
        }
        return others < DOMINANCE;
    }

    /** Returns whether the sum changes by less than half its size throughout a step. */
    boolean staysClose(Sample from, double step) {
        double change =
                step * Math.hypot(from.value().magnitudeSlope(), from.value().phaseSlope());
        for (FactoredTerm term : terms) {
            change += term.curvatureBound(from.omega(), step, from.value().logMagnitude());
        }
        return change < 0.5;
    }

    /** Returns the sum of the delayed terms against the first, far out in the right half-plane, at its largest. */
    double weightAtInfinity() {
        return terms.stream().skip(1).mapToDouble(this::weightAtInfinity).sum();
    }

    /** Returns the size of a term's polynomial against the first one's as s grows. */
    double weightAtInfinity(FactoredTerm term) {
        FactoredTerm first = terms.get(0);
        if (term.degree() != first.degree()) {
            return term.degree() < first.degree() ? 0 : Double.POSITIVE_INFINITY;
        }
        return Math.exp(term.logGain() - first.logGain());
    }

    /** Returns a frequency beyond which the first term dominates on the axis; needs a weight at infinity below 1. */
    double dominanceRadius() {
        FactoredTerm first = terms.get(0);
        double radius = Math.max(2 * Arrays.stream(first.radii()).max().orElse(0), 1 / longestDelay());
        while (weightBeyond(radius) >= 1) {
            radius *= 2;
        }
        return radius;
    }

    double longestDelay() {
        return terms.get(terms.size() - 1).delay();
    }

    /** Taken in conjugate pairs, the distances of roots r from jω lie between √(ω² − |r|²) and √(ω² + |r|²). */
    private double weightBeyond(double radius) {
        FactoredTerm first = terms.get(0);
        double logLeast = first.logGain()
                + Arrays.stream(first.radii())
                        .map(r -> Math.log1p(-Math.pow(r / radius, 2)) / 2)
                        .sum();
        return terms.stream()
                .skip(1)
                .mapToDouble(term -> Math.exp(term.logGain()
                        + (term.degree() - first.degree()) * Math.log(radius)
                        + Arrays.stream(term.radii())
                                .map(r -> Math.log(Math.hypot(1, r / radius)))
                                .sum()
                        - logLeast))
                .sum();
    }
}
