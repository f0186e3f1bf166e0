package org.loopwright.analysis.response;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.analysis.inverse.Residues;

/**
 * Evaluates the inverse transform of {@link Residues} with as many bits as its terms cancel. That is what high orders
 * and the first moments of a response need. It costs some hundred times as much as doubles, so a search gets its values
 * from Taylor series that are summed precisely once and then kept in doubles.
 */
final class PreciseSum {
    private static final int GOOD_BITS = 56;
    private static final int HIGHEST_LEVEL = 2;
    /** The most that a pole turns or decays across one series, and the terms that then give the precision of doubles. */
    private static final double SERIES_RADIANS = 4;

    private static final int SERIES_TERMS = 28;

    private final Residues residues;
    private final boolean sampled;
    private final boolean settles;
    private final Map<Panel, double[]> series = new HashMap<>();
    private final Map<Double, Double> samples = new HashMap<>();

    private record Panel(double centre, double width) {}

    /** @param sampled whether times count samples, and the residues are those of the transform over z */
    PreciseSum(Residues residues, boolean sampled, boolean settles) {
        this.residues = residues;
        this.sampled = sampled;
        this.settles = settles;
    }

    /** Returns whether a pole is that of the final value. */
    boolean isFinal(Residues.Part part) {
        return settles && part.root().side() == Boundary.Side.ON;
    }

    /** Returns the value; 0 if some hundreds of bits cannot tell it from 0. */
    double at(double time) {
        for (int level = 0; level <= HIGHEST_LEVEL; level++) {
            List<BigComplex> terms = terms(residues.parts(level), time);
            BigComplex sum = sum(terms);
            if (sum.size()
                    >= terms.stream().mapToInt(BigComplex::size).max().orElse(0)
                            - residues.goodBits(level)
                            + GOOD_BITS) {
                return sum.real();
            }
        }
        return 0;
    }

    /**
     * Returns the transient or its slope.
     *
     * @param speed the magnitude of the fastest pole whose terms have not died out
     */
    double transientAt(double time, double speed, boolean slope) {
        if (sampled) {
            return samples.computeIfAbsent(
                    time,
                    key -> sum(terms(
                                    residues.parts(0).stream()
                                            .filter(part -> !isFinal(part))
                                            .toList(),
                                    time))
                            .real());
        }
        double width = Math.scalb(1.0, Math.getExponent(speed == 0 ? 1 + time : SERIES_RADIANS / speed));
        Panel panel = new Panel((Math.floor(time / width) + 0.5) * width, width);
        double[] coefficients = series.computeIfAbsent(panel, this::series);
        double x = (time - panel.centre()) / width;
        double sum = 0;
        double size = 0;
        for (int k = coefficients.length - 1; k >= (slope ? 1 : 0); k--) {
            double coefficient = slope ? k * coefficients[k] / width : coefficients[k];
            sum = sum * x + coefficient;
            size = size * Math.abs(x) + Math.abs(coefficient);
        }
        return Math.abs(sum) < 1e-14 * size ? 0 : sum;
    }

    /** Returns the Taylor coefficients in (time - centre)/width. Poles that are too fast for the panel have died out. */
    private double[] series(Panel panel) {
        List<BigComplex> sums = new ArrayList<>();
        for (Residues.Part part : residues.parts(0)) {
            if (!isFinal(part) && part.root().abs() * panel.width() <= SERIES_RADIANS * 1.01) {
                List<BigComplex> shifted = shifted(part, panel.centre());
                for (int k = 0; k < SERIES_TERMS; k++) {
                    BigComplex term = part.root().isReal()
                            ? shifted.get(0)
                            : shifted.get(0).add(shifted.get(0).conjugate());
                    if (k == sums.size()) {
                        sums.add(term);
                    } else {
                        sums.set(k, sums.get(k).add(term));
                    }
                    for (int j = 0; j < shifted.size(); j++) {
                        BigComplex own = shifted.get(j).multiply(part.pole());
                        shifted.set(j, j + 1 < shifted.size() ? own.add(shifted.get(j + 1)) : own);
                    }
                }
            }
        }
        double[] coefficients = new double[sums.size()];
        double factorial = 1;
        for (int k = 0; k < coefficients.length; k++) {
            BigComplex sum = sums.get(k);
            coefficients[k] =
                    new BigComplex(sum.re(), sum.im(), sum.exponent() + k * Math.getExponent(panel.width()), sum.bits())
                                    .real()
                            / factorial;
            factorial *= k + 1;
        }
        return coefficients;
    }

    /** Returns the coefficients that a pole has if time is counted from a later instant. */
    private static List<BigComplex> shifted(Residues.Part part, double time) {
        Cancellation.check();
        BigComplex t = BigComplex.of(Rational.exactly(time), part.pole().bits());
        BigComplex growth = part.pole().multiply(t).exp();
        List<BigComplex> coefficients = part.coefficients();
        List<BigComplex> shifted = new ArrayList<>();
        for (int j = 0; j < coefficients.size(); j++) {
            BigComplex sum = coefficients.get(coefficients.size() - 1);
            for (int i = coefficients.size() - 2; i >= j; i--) {
                sum = coefficients.get(i).add(sum.multiply(t).divide(i - j + 1));
            }
            shifted.add(sum.multiply(growth));
        }
        return shifted;
    }

    private List<BigComplex> terms(List<Residues.Part> parts, double time) {
        List<BigComplex> terms = new ArrayList<>();
        for (Residues.Part part : parts) {
            Cancellation.check();
            BigComplex t = BigComplex.of(Rational.exactly(time), part.pole().bits());
            boolean gone = sampled && time * Math.log(part.root().abs()) < -1e6;
            BigComplex factor = gone
                    ? t.subtract(t)
                    : sampled
                            ? part.pole().pow((long) time)
                            : part.pole().multiply(t).exp();
            for (int j = 0; j < part.coefficients().size(); j++) {
                if (j > 0) {
                    factor = (sampled
                                    ? factor.multiply(BigComplex.of(time - j + 1, 0, t.bits()))
                                            .divide(part.pole())
                                    : factor.multiply(t))
                            .divide(j);
                }
                BigComplex term = factor.multiply(part.coefficients().get(j));
                terms.addAll(part.root().isReal() ? List.of(term) : List.of(term, term.conjugate()));
            }
        }
        return terms;
    }

    private static BigComplex sum(List<BigComplex> terms) {
        return terms.stream().reduce(BigComplex::add).orElseGet(() -> BigComplex.of(Rational.ZERO, GOOD_BITS));
    }
}
