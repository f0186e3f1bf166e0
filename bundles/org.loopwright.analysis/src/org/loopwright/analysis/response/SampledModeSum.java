package org.loopwright.analysis.response;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.analysis.inverse.Residues;

/** The modes of a sequence. Times count samples, and the residues are those of the transform over z. */
final class SampledModeSum extends ModeSum {
    /** A mode that has decayed by this exponent is zero at any precision. */
    private static final double GONE = -1e6;

    private final Map<Double, Double> samples = new HashMap<>();

    SampledModeSum(Residues residues, boolean settles) {
        super(residues, settles);
    }

    /** Returns the terms of c z/(z - p)^(j+1), which is c C(k, j) p^(k-j), by powers of k. */
    @Override
    List<Exponential> inDoubles(Residues.Part part) {
        int bits = part.pole().bits();
        int order = part.coefficients().size();
        List<BigComplex> sums = new ArrayList<>(Collections.nCopies(order, BigComplex.of(Rational.ZERO, bits)));
        BigComplex weight = BigComplex.of(Rational.of(part.root().isReal() ? 1 : 2), bits);
        Polynomial binomial = Polynomial.ONE;
        for (int j = 0; j < order; j++) {
            BigComplex coefficient = weight.multiply(part.coefficients().get(j));
            for (int i = 0; i <= j; i++) {
                sums.set(i, sums.get(i).add(coefficient.multiply(BigComplex.of(binomial.coefficient(i), bits))));
            }
            binomial = binomial.multiply(Polynomial.of(-j, 1)).multiply(Rational.of(1, j + 1));
            weight = weight.divide(part.pole());
        }
        double rate = rate(part);
        double frequency = Math.atan2(part.pole().imaginary(), part.pole().real());
        return IntStream.range(0, order)
                .mapToObj(i -> new Exponential(sums.get(i).real(), sums.get(i).imaginary(), i, rate, frequency))
                .toList();
    }

    @Override
    double room(Root root) {
        return Math.min(root.abs(), 1 - root.abs());
    }

    @Override
    double instant(double time) {
        return Math.ceil(time);
    }

    @Override
    double polynomialSpan(ExponentialSum terms) {
        return SampleSequence.FEWEST_SHOWN;
    }

    @Override
    BigComplex growth(Residues.Part part, double time) {
        return time * Math.log(part.root().abs()) < GONE
                ? BigComplex.of(Rational.ZERO, part.pole().bits())
                : part.pole().pow((long) time);
    }

    @Override
    BigComplex nextPower(BigComplex factor, Residues.Part part, double time, int power) {
        return factor.multiply(BigComplex.of(time - power + 1, 0, part.pole().bits()))
                .divide(part.pole())
                .divide(power);
    }

    @Override
    double transientAt(double time, double speed, boolean slope) {
        return samples.computeIfAbsent(
                time, key -> sum(terms(transientParts(), time)).real());
    }

    /** Returns ln |p|, which keeps its digits also near the unit circle. */
    private static double rate(Residues.Part part) {
        if (part.root().side() == Boundary.Side.ON) {
            return 0;
        }
        double excess = part.pole()
                .multiply(part.pole().conjugate())
                .subtract(BigComplex.of(Rational.ONE, part.pole().bits()))
                .real();
        return Math.abs(excess) < 0.5
                ? Math.log1p(excess) / 2
                : Math.log(part.root().abs());
    }
}
