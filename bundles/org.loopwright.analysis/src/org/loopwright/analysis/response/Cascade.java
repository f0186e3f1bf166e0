package org.loopwright.analysis.response;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.inverse.PreciseRoots;

/**
 * The equation D₀(s) Y + Σ Dᵢ(s) e^(-sτᵢ) Y = Σ Nⱼ(s) e^(-sσⱼ) U as one chain of first-order sections, one for each root of
 * D₀. The chain has no modes but the equation's own, and needs no expanded polynomial in doubles. Its input weights are
 * the polynomials in Newton's form at those roots; the slowest section comes first, so that stiff systems do not cancel.
 */
final class Cascade {
    private static final int BITS = 320;

    private final Weights poles;
    private final List<Path> echoes = new ArrayList<>();
    private final List<Path> feeds = new ArrayList<>();

    /** A complex number for each section. */
    record Weights(double[] re, double[] im) {
        static Weights of(List<BigComplex> values) {
            return new Weights(
                    values.stream().mapToDouble(BigComplex::real).toArray(),
                    values.stream().mapToDouble(BigComplex::imaginary).toArray());
        }

        Weights plus(Weights other) {
            return new Weights(
                    IntStream.range(0, re.length)
                            .mapToDouble(k -> re[k] + other.re[k])
                            .toArray(),
                    IntStream.range(0, re.length)
                            .mapToDouble(k -> im[k] + other.im[k])
                            .toArray());
        }
    }

    /**
     * How the delayed output, or the delayed input, enters the chain.
     *
     * @param direct the weight that bypasses all sections
     * @param lag the relative degree: how many derivatives smoother a signal comes out than it goes in
     */
    record Path(double delay, Weights weights, double direct, int lag) {}

    /** The output over a step, and the state at its end. */
    record Step(double[] output, Weights state) {}

    /** Takes polynomials by their delays; D₀ has the delay 0, and no other has a higher degree. */
    Cascade(SortedMap<Rational, Polynomial> numerator, SortedMap<Rational, Polynomial> denominator) {
        Polynomial principal = Objects.requireNonNull(denominator.get(Rational.ZERO));
        PreciseRoots roots = new PreciseRoots(principal, Boundary.IMAGINARY_AXIS);
        Rational scale = principal.leadingCoefficient().reciprocal();
        poles = Weights.of(roots.all(BITS));
        numerator.forEach((delay, term) -> feeds.add(path(delay, term.multiply(scale), roots)));
        denominator.forEach((delay, term) -> {
            if (!delay.isZero()) {
                echoes.add(path(delay, term.multiply(scale.negate()), roots));
            }
        });
    }

    /** Returns the paths of the delayed output, by rising delay. */
    List<Path> echoes() {
        return echoes;
    }

    /** Returns the paths of the input, by rising delay. */
    List<Path> feeds() {
        return feeds;
    }

    Weights poles() {
        return poles;
    }

    Weights rest() {
        return new Weights(new double[poles.re().length], new double[poles.re().length]);
    }

    /** Takes one step of some length, given the series that enters by each of some paths. */
    Step advance(Weights start, double length, List<Path> paths, double[][] delayed) {
        Weights end = rest();
        double half = length / 2;
        double[][] signal = new double[2][Legendre.SIZE];
        for (int k = 0; k < poles.re().length; k++) {
            for (int j = 0; j < Legendre.SIZE; j++) {
                for (int i = 0; i < delayed.length; i++) {
                    signal[0][j] += paths.get(i).weights().re()[k] * delayed[i][j];
                    signal[1][j] += paths.get(i).weights().im()[k] * delayed[i][j];
                }
                signal[0][j] *= half;
                signal[1][j] *= half;
            }
            Legendre.solve(half * poles.re()[k], half * poles.im()[k], start.re()[k], start.im()[k], signal);
            for (int j = Legendre.SIZE - 1; j >= 0; j--) {
                end.re()[k] += signal[0][j];
                end.im()[k] += signal[1][j];
            }
        }
        for (int i = 0; i < delayed.length; i++) {
            for (int j = 0; j < Legendre.SIZE; j++) {
                signal[0][j] += paths.get(i).direct() * delayed[i][j];
            }
        }
        return new Step(signal[0], end);
    }

    private static Path path(Rational delay, Polynomial term, PreciseRoots roots) {
        List<BigComplex> coefficients = roots.newtonCoefficients(term, BITS);
        int order = coefficients.size() - 1;
        return new Path(
                delay.doubleValue(),
                Weights.of(coefficients.subList(0, order)),
                coefficients.get(order).real(),
                order - term.degree());
    }
}
