package org.loopwright.analysis.response;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.inverse.Residues;

/** Turns residues into terms in doubles. */
final class ModalTerms {
    private ModalTerms() {}

    /** Returns the terms of c/(s - p)^(j+1), which is c t^j e^(pt) / j!. */
    static List<Exponential> continuous(Residues.Part part) {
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

    /** Returns the terms of c z/(z - p)^(j+1), which is c C(k, j) p^(k-j), by powers of k. */
    static List<Exponential> sampled(Residues.Part part) {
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
