package org.loopwright.analysis.time;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Pade;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.inverse.PartialFractions;

/**
 * The poles nearest the stability boundary, and the textbook estimates that follow from them alone. Poles in z are
 * mapped to s = ln(z)/T.
 *
 * @param pole the upper one of a pair, in s
 * @param damping with the natural frequency: of a pair, or of the two real poles of a second-order system; otherwise NaN
 * @param alone whether all other poles, and all zeros, are at least five times as far from the boundary
 * @param delay ahead of the system, which the estimates of times include
 * @param approximated whether an approximant stands for other delays
 */
record DominantPoles(
        Root root,
        Complex pole,
        double damping,
        double naturalFrequency,
        boolean alone,
        double delay,
        boolean approximated) {
    /** The order of the approximant that stands for a delay inside a loop. */
    static final int PADE_ORDER = 6;

    /** Poles and zeros that are this many times farther from the boundary hardly matter. */
    private static final double FAR = 5;

    private static final double NONE = Double.NaN;

    /** Returns those of a transfer function in numbers whose DC gain is not 0; there are none unless it has poles and all are stable. */
    static Optional<DominantPoles> of(RationalFunction transfer, TimeBase time, PartialFractions fractions) {
        double delay =
                transfer.hasDelay() ? transfer.numerator().byDelay().firstKey().doubleValue() : 0;
        RationalFunction prompt = delay == 0
                ? transfer
                : transfer.multiply(RationalFunction.exp(
                        transfer.numerator().byDelay().firstKey().multiply(RationalFunction.symbol("s"))));
        RationalFunction rational = prompt.hasDelay() ? Pade.replaceDelays(prompt, PADE_ORDER) : prompt;
        Polynomial below = Polynomial.of(rational.denominator(), fractions.variable());
        // With the pole of the step put in and left out again, these are roots that the response has found already.
        Polynomial ofStep = Polynomial.of(rational.multiply(time.step()).denominator(), time.variable());
        List<Root> roots = fractions.roots(ofStep).roots().stream()
                .filter(root -> root.multiplicity() > 1 || !inS(root, time).isZero())
                .filter(root -> Double.isFinite(inS(root, time).getReal()))
                .sorted(Comparator.comparingDouble(
                                (Root root) -> -inS(root, time).getReal())
                        .thenComparing(Root::isReal))
                .toList();
        if (roots.isEmpty() || roots.get(0).side() != Boundary.Side.INSIDE) {
            return Optional.empty();
        }
        Complex pole = inS(roots.get(0), time);
        Complex other = pole.getImaginary() != 0
                ? pole.conjugate()
                : below.degree() == 2 && below.lowestPower() == 0
                        ? inS(roots.get(roots.size() - 1), time)
                        : Complex.NaN;
        double frequency = Math.sqrt(pole.norm()) * Math.sqrt(other.norm());
        List<Root> zeros = fractions
                .roots(Polynomial.of(rational.numerator(), fractions.variable()))
                .roots();
        boolean alone = roots.get(0).multiplicity() == 1
                && Stream.concat(roots.stream().skip(1), zeros.stream())
                        .allMatch(root -> Math.abs(inS(root, time).getReal()) >= -FAR * pole.getReal());
        return Optional.of(new DominantPoles(
                roots.get(0),
                pole,
                -(pole.getReal() + other.getReal()) / 2 / frequency,
                frequency,
                alone,
                delay,
                prompt.hasDelay()));
    }

    boolean isPair() {
        return pole.getImaginary() != 0;
    }

    double timeConstant() {
        return -1 / pole.getReal();
    }

    double delayTime() {
        return delay + (isPair() ? (1 + 0.7 * damping) / naturalFrequency : Math.log(2) * timeConstant());
    }

    double riseTime() {
        return isPair() ? (1 - 0.4167 * damping + 2.917 * damping * damping) / naturalFrequency : 2.2 * timeConstant();
    }

    double peakTime() {
        return isPair() ? delay + Math.PI / pole.getImaginary() : NONE;
    }

    double overshoot() {
        return isPair() ? 100 * Math.exp(Math.PI * pole.getReal() / pole.getImaginary()) : 0;
    }

    /** Returns so many time constants: 4 for the 2 % band, and 3 for 5 %. */
    double settlingTime(int timeConstants) {
        return delay + timeConstants * timeConstant();
    }

    private static Complex inS(Root root, TimeBase time) {
        Complex exponent = time.exponent(root.re(), Math.abs(root.im()));
        return new Complex(exponent.getReal() / time.timeUnit(), exponent.getImaginary() / time.timeUnit());
    }
}
