package org.loopwright.analysis.discretisation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.ConvergenceException;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.inverse.PartialFractions;
import org.loopwright.analysis.inverse.Residues;

/** The zero-order-hold and matched equivalents of a transfer function in numbers, computed with hundreds of bits. */
final class NumericSampling {
    private static final int LEAST_BITS = 256;
    /** Fast sampling crowds the zeros about 1, and each then needs this many more bits of the numerator. */
    private static final int BITS_PER_POLE = 24;

    /** What is still rounding noise after so many doublings of the precision is zero. */
    private static final int HIGHEST_LEVEL = 3;

    /** Constants such as π have 40 digits; these are the bits that are left of them in any case. */
    private static final int BITS_OF_CONSTANTS = 110;

    private final PartialFractions fractions = new PartialFractions("s");
    private final Rational period;

    NumericSampling(Rational period) {
        this.period = period;
    }

    /**
     * The poles are e^(pT), and the numerator follows from the first samples of the step response. A delay that is no
     * whole number of periods shifts those samples, which is the modified z-transform.
     */
    Factored hold(RationalFunction function) {
        SortedMap<RationalFunction, RationalFunction> pieces = function.byDelay();
        Polynomial below = Polynomial.of(
                function.denominator().byDelay().values().iterator().next(), "s");
        int bits = LEAST_BITS + BITS_PER_POLE * below.degree();
        int least = samplesIn(pieces.firstKey());
        for (int level = 0; level < HIGHEST_LEVEL; level++) {
            List<BigComplex> coarse = numerator(pieces, below, level, bits << level);
            List<BigComplex> fine = numerator(pieces, below, level + 1, 2 * bits << level);
            int noise = fine.stream().mapToInt(BigComplex::size).max().orElseThrow() - bits;
            if (IntStream.range(0, fine.size())
                    .allMatch(i -> fine.get(i).subtract(coarse.get(i)).size() < noise)) {
                List<Rational> rising = new ArrayList<>(fine.stream()
                        .map(each ->
                                each.withBits(bits).withoutPartsBelow(noise).exactReal())
                        .toList());
                Collections.reverse(rising);
                Polynomial above = Polynomial.of(rising);
                return new Factored(
                        BigComplex.of(above.leadingCoefficient(), bits),
                        upperRoots(above, bits),
                        mapped(below, bits),
                        least + fine.size() - 1 - below.degree());
            }
        }
        throw new ConvergenceException("At this period the samples of the step response cannot be told from zero with "
                + (bits << HIGHEST_LEVEL)
                + " bits, so the sampled system passes nothing that can be computed. Choose another period.");
    }

    /** Maps poles and zeros by z = e^(sT), puts all but one of the zeros at infinity at -1, and matches the gain at low frequencies. */
    Factored matched(RationalFunction function) {
        Polynomial above = Polynomial.of(function.numerator(), "s");
        Polynomial below = Polynomial.of(function.denominator(), "s");
        List<BigComplex> zeros = new ArrayList<>(mapped(above, LEAST_BITS));
        zeros.addAll(Collections.nCopies(
                Math.max(0, below.degree() - above.degree() - 1), BigComplex.of(-1, 0, LEAST_BITS)));
        List<BigComplex> poles = mapped(below, LEAST_BITS);
        if (countAtOne(poles) > below.lowestPower() || countAtOne(zeros) > above.lowestPower()) {
            throw new InputException(
                    "A pole or zero lies at a multiple of the sampling frequency, and so maps to z = 1. No gain can then match the low frequencies. Choose another period.");
        }
        Rational lowGain = above.coefficient(above.lowestPower())
                .divide(below.coefficient(below.lowestPower()))
                .multiply(period.pow(below.lowestPower() - above.lowestPower()));
        return new Factored(
                BigComplex.of(lowGain, LEAST_BITS).multiply(atOne(poles)).divide(atOne(zeros)), zeros, poles, 0);
    }

    /** Returns the coefficients of the numerator by rising powers of 1/z. */
    private List<BigComplex> numerator(
            SortedMap<RationalFunction, RationalFunction> pieces, Polynomial below, int level, int bits) {
        int least = samplesIn(pieces.firstKey());
        int count = below.degree() + 1 + samplesIn(pieces.lastKey()) - least;
        List<BigComplex> sum = new ArrayList<>(Collections.nCopies(count, BigComplex.of(Rational.ZERO, bits)));
        pieces.forEach((delay, piece) -> {
            int whole = samplesIn(delay);
            List<BigComplex> series = steps(
                    piece,
                    period.multiply(Rational.of(whole)).subtract(number(delay)),
                    below.degree() + 1,
                    level,
                    bits);
            Stream.concat(
                            Stream.of(BigComplex.of(Rational.ONE, bits)),
                            fractions.roots(below).all(bits).stream().map(this::sampled))
                    .forEach(pole -> {
                        for (int k = series.size() - 1; k > 0; k--) {
                            series.set(
                                    k, series.get(k).subtract(series.get(k - 1).multiply(pole)));
                        }
                    });
            for (int k = 0; k < series.size(); k++) {
                sum.set(whole - least + k, sum.get(whole - least + k).add(series.get(k)));
            }
        });
        return sum;
    }

    private List<BigComplex> steps(RationalFunction piece, Rational first, int count, int level, int bits) {
        RationalFunction transform = piece.divide(RationalFunction.symbol("s"));
        Residues residues = fractions.residues(
                Polynomial.of(transform.numerator(), "s"), Polynomial.of(transform.denominator(), "s"));
        int fineEnough = level;
        while (residues.goodBits(fineEnough) < bits) {
            fineEnough++;
        }
        List<BigComplex> samples = new ArrayList<>(Collections.nCopies(count, BigComplex.of(Rational.ZERO, bits)));
        for (Residues.Part part : residues.parts(fineEnough)) {
            BigComplex pole = part.pole().withBits(bits);
            BigComplex ratio = sampled(pole);
            BigComplex growth = pole.multiply(BigComplex.of(first, bits)).exp();
            for (int k = 0; k < count; k++) {
                Cancellation.check();
                BigComplex time = BigComplex.of(first.add(period.multiply(Rational.of(k))), bits);
                BigComplex factor = growth;
                for (int j = 0; j < part.coefficients().size(); j++) {
                    BigComplex term = factor.multiply(part.coefficients().get(j));
                    samples.set(k, samples.get(k).add(part.root().isReal() ? term : term.add(term.conjugate())));
                    factor = factor.multiply(time).divide(j + 1);
                }
                growth = growth.multiply(ratio);
            }
        }
        return samples;
    }

    /** Returns e^(pT) for each root. A pair that lands on the real axis becomes two real points. */
    private List<BigComplex> mapped(Polynomial polynomial, int bits) {
        List<BigComplex> points = new ArrayList<>();
        for (BigComplex root : upperRoots(polynomial, bits)) {
            BigComplex point = sampled(root);
            points.addAll(
                    Collections.nCopies(root.im().signum() != 0 && point.im().signum() == 0 ? 2 : 1, point));
        }
        return points;
    }

    private List<BigComplex> upperRoots(Polynomial polynomial, int bits) {
        return fractions.roots(polynomial).all(bits).stream()
                .filter(root -> root.im().signum() >= 0)
                .toList();
    }

    /** A pole at a multiple of the Nyquist frequency lands on the real axis, although its π is rounded. */
    private BigComplex sampled(BigComplex pole) {
        BigComplex exponent = pole.multiply(BigComplex.of(period, pole.bits()));
        BigComplex point = exponent.exp();
        if (Math.abs(exponent.imaginary()) < 1
                || point.withoutPartsBelow(point.size() - BITS_OF_CONSTANTS)
                                .im()
                                .signum()
                        != 0) {
            return point;
        }
        BigComplex radius = BigComplex.of(exponent.exactReal(), pole.bits()).exp();
        return point.re().signum() < 0 ? radius.negate() : radius;
    }

    private static long countAtOne(List<BigComplex> points) {
        return points.stream()
                .filter(point ->
                        point.subtract(BigComplex.of(Rational.ONE, LEAST_BITS)).isZero())
                .count();
    }

    /** Returns the product of the distances from 1 of the points that are not at 1. */
    private static BigComplex atOne(List<BigComplex> points) {
        BigComplex one = BigComplex.of(Rational.ONE, LEAST_BITS);
        BigComplex product = one;
        for (BigComplex point : points) {
            BigComplex distance = one.subtract(point);
            if (!distance.isZero()) {
                product =
                        product.multiply(point.im().signum() == 0 ? distance : distance.multiply(distance.conjugate()));
            }
        }
        return product;
    }

    private int samplesIn(RationalFunction delay) {
        return Discretisation.wholeSamples(number(delay).divide(period));
    }

    private static Rational number(RationalFunction constant) {
        return constant.approximateConstants().toRational();
    }
}
