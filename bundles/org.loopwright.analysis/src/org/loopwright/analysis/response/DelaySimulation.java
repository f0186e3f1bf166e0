package org.loopwright.analysis.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.ConvergenceException;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.integration.DelayIntegrator;
import org.loopwright.analysis.integration.DelayLine;
import org.loopwright.analysis.integration.History;
import org.loopwright.analysis.integration.TriangularSystem;
import org.loopwright.analysis.inverse.PreciseRoots;

/**
 * Integrates D₀(s) Y + Σ Dᵢ(s) e^(-sτᵢ) Y = Σ Nⱼ(s) e^(-sσⱼ) U as one chain of first-order sections, one for each root of
 * D₀. The chain has no modes but the equation's own, and needs no expanded polynomial in doubles. Its input weights are
 * the polynomials in Newton's form at those roots; the slowest section comes first, so that stiff systems do not cancel.
 */
final class DelaySimulation {
    private static final int BITS = 320;
    /** An input is sampled at least this often in the time so far, lest a short pulse slip between the Gauss points. */
    private static final int LEAST_INPUT_STEPS = 40;
    /** The widest gap between the Gauss points of a step is below a tenth of it. */
    static final int LEAST_INPUT_POINTS = 10 * LEAST_INPUT_STEPS;
    /** The size of an input is taken from so many values, at times that fall in this ratio. */
    private static final int PROBES = 400;

    private static final double PROBE_RATIO = 1.02;
    /** Errors are measured against this share of the expected size, until the signal is larger. */
    private static final double LEAST_SHARE = 0.01;

    private final TriangularSystem chain;
    private final DelayIntegrator integrator;
    private final History history = new History();
    /** The feeds that an impulse has yet to pass, by rising delay. */
    private final List<Path> kicks = new ArrayList<>();

    private final OptionalDouble inputSpan;
    private Optional<InputException> failure = Optional.empty();

    /**
     * How the delayed output, or the delayed input, enters the chain.
     *
     * @param weights for each section, and last the one that bypasses them all
     * @param lag the relative degree
     */
    private record Path(DelayLine line, Complex[] weights, int lag) {}

    /**
     * @param roots of D₀
     * @param input empty for the unit impulse
     * @param span the time that is worth showing; with an impulse, the length of the first step
     * @param size that is expected of the signal, for an input of size 1
     */
    DelaySimulation(
            DelayedQuotient equation,
            PreciseRoots roots,
            Optional<DoubleUnaryOperator> input,
            double span,
            double size) {
        Rational scale = equation.principal().leadingCoefficient().reciprocal();
        List<Path> paths = new ArrayList<>();
        equation.denominator().terms().forEach((delay, term) -> {
            if (!delay.isZero()) {
                paths.add(path(0, delay, term.multiply(scale.negate()), roots));
            }
        });
        equation.numerator()
                .terms()
                .forEach((delay, term) -> (input.isEmpty() ? kicks : paths)
                        .add(path(DelayLine.DRIVE, delay, term.multiply(scale), roots)));
        DelayIntegrator.Drive drive = input.map(
                        function -> new DelayIntegrator.Drive(function, sizeOf(function, span), span))
                .orElse(DelayIntegrator.Drive.NONE);
        inputSpan = input.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(span);
        chain = chain(inDoubles(roots.all(BITS)), paths);
        integrator = new DelayIntegrator(
                chain, paths.stream().map(Path::line).toList(), drive, span, LEAST_SHARE * size * drive.size());
    }

    History history() {
        return history;
    }

    /** Simulates beyond a time; returns false if that takes too many steps or the signal overflows. */
    boolean reaches(double time) {
        try {
            while (history.end() <= time && failure.isEmpty()) {
                step();
            }
        } catch (LimitException | ConvergenceException e) {
            failure = Optional.of(e);
        }
        return history.end() > time;
    }

    /** Simulates beyond a time, or throws what keeps it from doing so. */
    void require(double time) {
        if (!reaches(time)) {
            throw failure.orElseThrow();
        }
    }

    private void step() {
        double now = integrator.time();
        while (!kicks.isEmpty() && kicks.get(0).line().delay() <= now * (1 + DelayIntegrator.SAME_TIME)) {
            Path kick = kicks.remove(0);
            Complex[] state = integrator.state();
            Arrays.setAll(state, k -> state[k].add(kick.weights()[k]));
            integrator.restart(chain, state, kick.lag() - 1);
        }
        double until = inputSpan.isPresent()
                ? now + Math.max(inputSpan.getAsDouble(), now) / LEAST_INPUT_STEPS
                : kicks.isEmpty()
                        ? Double.POSITIVE_INFINITY
                        : kicks.get(0).line().delay();
        DelayIntegrator.Step step = integrator.attempt(until);
        integrator.accept(step);
        history.add(step.outputs().get(0));
    }

    private static double sizeOf(DoubleUnaryOperator input, double span) {
        double largest = DoubleStream.iterate(span, time -> time / PROBE_RATIO)
                .limit(PROBES)
                .map(input)
                .map(Math::abs)
                .max()
                .orElseThrow();
        return largest > 0 ? largest : 1;
    }

    private static TriangularSystem chain(Complex[] poles, List<Path> paths) {
        int order = poles.length;
        // The last row is the output's, which reads the last section as each section reads the one before.
        Complex[][] rows = new Complex[order + 1][order];
        for (int k = 0; k <= order; k++) {
            for (int i = 0; i < order; i++) {
                rows[k][i] = i == k ? poles[k] : i == k - 1 ? Complex.ONE : Complex.ZERO;
            }
        }
        return new TriangularSystem(
                Arrays.copyOf(rows, order),
                IntStream.range(0, order)
                        .mapToObj(k ->
                                paths.stream().map(path -> path.weights()[k]).toArray(Complex[]::new))
                        .toArray(Complex[][]::new),
                new Complex[][] {rows[order]},
                new double[][] {
                    paths.stream()
                            .mapToDouble(path -> path.weights()[order].getReal())
                            .toArray()
                },
                new int[][] {paths.stream().mapToInt(Path::lag).toArray()});
    }

    private static Path path(int source, Rational delay, Polynomial term, PreciseRoots roots) {
        return new Path(
                new DelayLine(source, delay.doubleValue()),
                inDoubles(roots.newtonCoefficients(term, BITS)),
                roots.polynomial().degree() - term.degree());
    }

    private static Complex[] inDoubles(List<BigComplex> values) {
        return values.stream()
                .map(value -> new Complex(value.real(), value.imaginary()))
                .toArray(Complex[]::new);
    }
}
