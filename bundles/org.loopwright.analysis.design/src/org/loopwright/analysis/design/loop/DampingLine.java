package org.loopwright.analysis.design.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.numeric.ScalarSearch;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.RealRoot;
import org.loopwright.algebra.polynomial.WideComplex;
import org.loopwright.analysis.comparison.Digits;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;

/**
 * Finds where the root locus of 1 + K L meets the line of a damping ratio ζ, which is s = ω(−ζ + j√(1 − ζ²)) and, in
 * discrete time, the spiral z = exp(sT). L is real there. For a rational L in s that is a polynomial equation in ω with
 * exact coefficients, since sin kθ / sin θ is a Chebyshev polynomial in cos θ = −ζ; otherwise the line is scanned.
 */
final class DampingLine {
    private static final int MOST_MEETINGS = 16;

    /** For ζ = 1 the scan runs this angle off the real axis, on which L is real everywhere. */
    private static final double LEAST_SINE = 1e-6;

    /** Beyond this exponent a delay, or a sample, leaves the range in which gains mean anything. */
    private static final double LARGEST_EXPONENT = 30;

    /** A change of sign with more than this left of the sine of the phase is a jump, at a pole or a zero on the line. */
    private static final double JUMP = 1e-7;

    private final SeriesPlant plant;
    private final Rational damping;
    private final double sine;
    private final Map<Double, Polynomial> numerator;
    private final Map<Double, Polynomial> denominator;

    /** The natural frequencies that are scanned; none if the equation is solved. */
    private final double[] grid;

    /** A closed-loop pole on the line, with its natural frequency, and the gain that puts it there. */
    record Meeting(double frequency, Complex pole, double gain) {}

    DampingLine(SeriesPlant plant, Rational damping) {
        this.plant = plant;
        this.damping = damping;
        sine = Math.sqrt(1 - Math.pow(damping.doubleValue(), 2));
        numerator = byDelay(plant.loop().gain().numerator());
        denominator = byDelay(plant.loop().gain().denominator());
        double lag = Math.max(Collections.max(numerator.keySet()), Collections.max(denominator.keySet()))
                + plant.time().period();
        double end = Math.min(
                LARGEST_EXPONENT / (lag * damping.doubleValue()),
                (1 - LEAST_SINE) * plant.time().highestFrequency() / Math.max(sine, LEAST_SINE));
        grid = Double.isFinite(end) ? new SearchBand(plant, plant.before()).bracketsUpTo(end) : new double[0];
    }

    /** Returns the meetings, for gains of either sign, by rising frequency. */
    List<Meeting> meetings() {
        return (grid.length == 0 ? solved() : scanned())
                .mapToObj(w -> new Meeting(
                        w, point(w, sine), -inverseLoop(point(w, sine)).getReal()))
                .filter(meeting -> Double.isFinite(meeting.gain()) && meeting.gain() != 0)
                .toList();
    }

    Assurance assurance() {
        return grid.length == 0
                ? Assurance.NUMERIC
                : Assurance.of(
                        Certainty.SEARCHED,
                        "The line was searched for its first " + MOST_MEETINGS
                                + " meetings with the locus, at natural frequencies from " + Digits.frequency(grid[0])
                                + " to " + Digits.frequency(grid[grid.length - 1]) + ".");
    }

    /** Where the real part vanishes too, the line passes through a pole or a zero of L, which no gain moves a pole to. */
    private DoubleStream solved() {
        Polynomial imaginary = crossTerms(Rational.ZERO, Rational.ONE, -1);
        Polynomial both = imaginary.gcd(crossTerms(Rational.ONE, damping.negate(), 1));
        return imaginary.realRoots().stream()
                .filter(root -> root.value() > 0 && !root.isRootOf(both))
                .mapToDouble(RealRoot::value);
    }

    /**
     * Returns a part of the numerator times the conjugate denominator, as a polynomial in ω. Both cos kθ and
     * sin kθ / sin θ follow Chebyshev's recurrence from their values for k = 0 and 1.
     *
     * @param parity the factor between the values for k and −k
     */
    private Polynomial crossTerms(Rational first, Rational second, int parity) {
        Polynomial top = numerator.get(0.0);
        Polynomial bottom = denominator.get(0.0);
        List<Rational> waves = new ArrayList<>(List.of(first, second));
        for (int k = 2; k <= Math.max(top.degree(), bottom.degree()); k++) {
            waves.add(
                    waves.get(k - 1).multiply(damping).multiply(Rational.of(-2)).subtract(waves.get(k - 2)));
        }
        List<Rational> sum = new ArrayList<>(Collections.nCopies(top.degree() + bottom.degree() + 1, Rational.ZERO));
        for (int i = 0; i <= top.degree(); i++) {
            for (int k = 0; k <= bottom.degree(); k++) {
                Rational term =
                        top.coefficient(i).multiply(bottom.coefficient(k)).multiply(waves.get(Math.abs(i - k)));
                sum.set(i + k, sum.get(i + k).add(i > k || parity > 0 ? term : term.negate()));
            }
        }
        return Polynomial.of(sum);
    }

    private DoubleStream scanned() {
        double slant = Math.max(sine, LEAST_SINE);
        DoubleUnaryOperator miss =
                SearchBand.beside(w -> inverseLoop(point(w, slant)).sign().getImaginary());
        return Arrays.stream(ScalarSearch.roots(miss, grid, MOST_MEETINGS))
                .filter(w -> Math.abs(miss.applyAsDouble(w)) < JUMP);
    }

    private Complex point(double frequency, double slant) {
        return plant.forms().pole(new Complex(-damping.doubleValue() * frequency, slant * frequency));
    }

    /** Returns 1/L. Both sides are taken in one unit, since at a high order each alone may be beyond doubles. */
    private Complex inverseLoop(Complex at) {
        int unit = numerator
                .values()
                .iterator()
                .next()
                .valueAt(at.getReal(), at.getImaginary())
                .exponent();
        return value(denominator, at, unit).divide(value(numerator, at, unit));
    }

    private static Complex value(Map<Double, Polynomial> terms, Complex at, int unit) {
        Complex sum = Complex.ZERO;
        for (Map.Entry<Double, Polynomial> term : terms.entrySet()) {
            WideComplex value = term.getValue().valueAt(at.getReal(), at.getImaginary());
            sum = sum.add(new Complex(value.re(), value.im())
                    .scalb(value.exponent() - unit)
                    .multiply(at.multiply(-term.getKey()).exp()));
        }
        return sum;
    }

    private Map<Double, Polynomial> byDelay(RationalFunction sum) {
        Map<Double, Polynomial> terms = new TreeMap<>();
        sum.byDelay()
                .forEach((delay, term) -> terms.merge(
                        delay.doubleValue(), Polynomial.of(term, plant.time().variable()), Polynomial::add));
        return terms;
    }
}
