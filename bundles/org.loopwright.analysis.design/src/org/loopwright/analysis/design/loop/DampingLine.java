package org.loopwright.analysis.design.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.RealRoot;
import org.loopwright.algebra.polynomial.WideComplex;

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

    private final SeriesPlant plant;
    private final Rational damping;
    private final double sine;
    private final List<Delayed> numerator;
    private final List<Delayed> denominator;

    /** A closed-loop pole on the line, with its natural frequency, and the gain that puts it there. */
    record Meeting(double frequency, Complex pole, double gain) {}

    /** A polynomial times a delay. */
    private record Delayed(double delay, Polynomial polynomial) {}

    DampingLine(SeriesPlant plant, Rational damping) {
        this.plant = plant;
        this.damping = damping;
        sine = Math.sqrt(1 - Math.pow(damping.doubleValue(), 2));
        numerator = terms(plant.loop().gain().numerator());
        denominator = terms(plant.loop().gain().denominator());
    }

    /** Returns the meetings, for gains of either sign, by rising frequency. */
    List<Meeting> meetings() {
        boolean exact = !plant.study().isDiscrete() && !plant.response().hasDelay();
        return Arrays.stream(exact ? solved() : scanned())
                .mapToObj(w ->
                        new Meeting(w, point(w, sine), -quotient(point(w, sine)).getReal()))
                .filter(meeting -> Double.isFinite(meeting.gain()) && meeting.gain() != 0)
                .toList();
    }

    private double[] solved() {
        Polynomial top = numerator.get(0).polynomial();
        Polynomial bottom = denominator.get(0).polynomial();
        List<Rational> sines = new ArrayList<>(List.of(Rational.ZERO, Rational.ONE));
        for (int k = 2; k <= Math.max(top.degree(), bottom.degree()); k++) {
            sines.add(
                    sines.get(k - 1).multiply(damping).multiply(Rational.of(-2)).subtract(sines.get(k - 2)));
        }
        List<Rational> imaginary =
                new ArrayList<>(Collections.nCopies(top.degree() + bottom.degree() + 1, Rational.ZERO));
        for (int i = 0; i <= top.degree(); i++) {
            for (int k = 0; k <= bottom.degree(); k++) {
                Rational term =
                        top.coefficient(i).multiply(bottom.coefficient(k)).multiply(sines.get(Math.abs(i - k)));
                imaginary.set(i + k, imaginary.get(i + k).add(i > k ? term : term.negate()));
            }
        }
        return Polynomial.of(imaginary).realRoots().stream()
                .mapToDouble(RealRoot::value)
                .filter(w -> w > 0)
                .toArray();
    }

    private double[] scanned() {
        double slant = Math.max(sine, LEAST_SINE);
        double period = plant.study().period();
        double longest = Stream.concat(numerator.stream(), denominator.stream())
                        .mapToDouble(Delayed::delay)
                        .max()
                        .orElse(0)
                + period;
        double end = Math.min(
                LARGEST_EXPONENT / (longest * damping.doubleValue()), (1 - LEAST_SINE) * Math.PI / (period * slant));
        double[] grid = DoubleStream.concat(Arrays.stream(plant.grid()), Arrays.stream(Scan.grid(end / 1e3, end)))
                .filter(w -> w <= end)
                .sorted()
                .toArray();
        return Scan.zeros(w -> quotient(point(w, slant)).getImaginary(), grid, MOST_MEETINGS);
    }

    private Complex point(double frequency, double slant) {
        Complex s = new Complex(-damping.doubleValue() * frequency, slant * frequency);
        return plant.study().isDiscrete() ? s.multiply(plant.study().period()).exp() : s;
    }

    /** Returns 1/L. */
    private Complex quotient(Complex at) {
        return value(denominator, at).divide(value(numerator, at));
    }

    private static Complex value(List<Delayed> terms, Complex at) {
        Complex sum = Complex.ZERO;
        for (Delayed term : terms) {
            WideComplex value = term.polynomial().valueAt(at.getReal(), at.getImaginary());
            sum = sum.add(new Complex(value.real(), value.imaginary())
                    .multiply(at.multiply(-term.delay()).exp()));
        }
        return sum;
    }

    private List<Delayed> terms(RationalFunction sum) {
        return sum.byDelay().entrySet().stream()
                .map(term -> new Delayed(
                        term.getKey().doubleValue(),
                        Polynomial.of(term.getValue(), plant.study().variable())))
                .toList();
    }
}
