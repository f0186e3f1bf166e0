package org.loopwright.analysis.response;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.special.Gamma;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.analysis.inverse.Residues;

/** Modes in continuous time. A search gets its precise values from Taylor series that are summed once and kept in doubles. */
final class ContinuousModeSum extends ModeSum {
    /** The most that a pole turns or decays across one series, and the terms that then give the precision of doubles. */
    private static final double SERIES_RADIANS = 4;

    private static final int SERIES_TERMS = 28;

    /** The speed that sets a panel's width may be that of a cluster's centre, a little below its poles'. */
    private static final double SPARE = 1.01;
    /** A sum below this share of its terms is the rounding of a zero. */
    private static final double RESIDUE = 1e-14;

    private static final int UNITS_SHOWN = 10;

    private final Map<Panel, double[]> series = new HashMap<>();

    private record Panel(double centre, double width) {}

    ContinuousModeSum(Residues residues, boolean settles) {
        super(residues, settles);
    }

    /** Returns the terms of c/(s - p)^(j+1), which is c t^j e^(pt) / j!. */
    @Override
    List<Exponential> inDoubles(Residues.Part part) {
        List<Exponential> terms = new ArrayList<>();
        BigComplex weight = BigComplex.of(
                Rational.of(part.root().isReal() ? 1 : 2), part.pole().bits());
        for (int j = 0; j < part.coefficients().size(); j++) {
            BigComplex coefficient = weight.multiply(part.coefficients().get(j));
            terms.add(new Exponential(
                    coefficient.real(),
                    coefficient.imaginary(),
                    j,
                    part.pole().real(),
                    part.pole().imaginary()));
            weight = weight.divide(j + 1);
        }
        return terms;
    }

    @Override
    double room(Root root) {
        return -root.re();
    }

    @Override
    double instant(double time) {
        return time;
    }

    /** The unit of time is that in which the slowest derivative integrates to 1. A constant has none but the second. */
    @Override
    double polynomialSpan(ExponentialSum terms) {
        double unit = terms.largest(term -> term.power() == 0
                ? 0
                : Math.pow(term.amplitude() * Gamma.gamma(term.power() + 1), -1.0 / term.power()));
        return UNITS_SHOWN * (unit > 0 ? unit : 1);
    }

    @Override
    BigComplex growth(Residues.Part part, double time) {
        return part.pole()
                .multiply(BigComplex.of(Rational.exactly(time), part.pole().bits()))
                .exp();
    }

    @Override
    BigComplex nextPower(BigComplex factor, Residues.Part part, double time, int power) {
        return factor.multiply(BigComplex.of(Rational.exactly(time), part.pole().bits()))
                .divide(power);
    }

    @Override
    double transientAt(double time, double speed, boolean slope) {
        double width = Math.scalb(1.0, Math.getExponent(speed > 0 ? SERIES_RADIANS / speed : time > 0 ? time : 1));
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
        return Math.abs(sum) < RESIDUE * size ? 0 : sum;
    }

    /** Returns the Taylor coefficients in (time - centre)/width. Poles that are too fast for the panel have died out. */
    private double[] series(Panel panel) {
        List<BigComplex> sums = new ArrayList<>();
        for (Residues.Part part : transientParts()) {
            if (part.root().abs() * panel.width() <= SERIES_RADIANS * SPARE) {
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
    private List<BigComplex> shifted(Residues.Part part, double time) {
        Cancellation.check();
        BigComplex t = BigComplex.of(Rational.exactly(time), part.pole().bits());
        BigComplex growth = growth(part, time);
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
}
