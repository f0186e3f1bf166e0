package org.loopwright.analysis.sampled;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.poles.ExactComplex;
import org.loopwright.analysis.poles.ExactPoles;
import org.loopwright.analysis.poles.Laurent;

/**
 * The z-transform in exponentials, sines and cosines, for poles that have an exact form. It goes by partial fractions:
 * e^(pt) gives z/(z − e^(pT)), and each factor t is the operator advance − T z d/dz.
 */
final class ExactZTransform extends ZTransform {
    ExactZTransform(RationalFunction period) {
        super(period);
    }

    /** Returns whether every root of a polynomial in s has an exact form. */
    static boolean covers(RationalFunction polynomial) {
        return polynomial.numeratorDegree("s")
                == ExactPoles.of(polynomial.numerator(), "s").stream()
                        .mapToInt(pole -> pole.order() * (pole.value().isReal() ? 1 : 2))
                        .sum();
    }

    @Override
    public RationalFunction mapRoots(RationalFunction polynomial) {
        return RationalFunction.product(ExactPoles.of(polynomial.numerator(), "s").stream()
                .map(pole -> factor(pole.value()).pow(pole.order()))
                .toList());
    }

    @Override
    RationalFunction samples(RationalFunction function, RationalFunction advance) {
        List<RationalFunction> terms = new ArrayList<>();
        for (ExactPoles.Pole pole : ExactPoles.of(function.denominator(), "s")) {
            List<ExactComplex> residues = Laurent.principalPart(
                    coefficients(function.numerator()),
                    coefficients(function.denominator()),
                    pole.value(),
                    pole.order());
            for (int power = 0; power < residues.size(); power++) {
                RationalFunction term = exponential(residues.get(power), pole.value(), advance);
                for (int k = 1; k <= power; k++) {
                    term = term.multiply(advance)
                            .subtract(term.derivative("z").multiply(Z).multiply(period))
                            .divide(RationalFunction.of(k));
                }
                terms.add(term);
            }
        }
        return RationalFunction.sum(terms);
    }

    /** Transforms c e^(pt), together with its conjugate if p is complex. */
    private RationalFunction exponential(ExactComplex weight, ExactComplex pole, RationalFunction advance) {
        RationalFunction first = weight.multiply(exp(pole, advance)).re();
        if (pole.isReal()) {
            return first.multiply(Z).divide(factor(pole));
        }
        RationalFunction before =
                weight.multiply(exp(pole, advance.subtract(period))).re().multiply(squaredRadius(pole));
        return first.multiply(Z).subtract(before).multiply(Z.add(Z)).divide(factor(pole));
    }

    private RationalFunction factor(ExactComplex pole) {
        RationalFunction re = exp(pole, period).re();
        return pole.isReal()
                ? Z.subtract(re)
                : Z.pow(2).subtract(Z.multiply(re.add(re))).add(squaredRadius(pole));
    }

    private RationalFunction squaredRadius(ExactComplex pole) {
        return RationalFunction.exp(pole.re().multiply(period)).pow(2);
    }

    private static ExactComplex exp(ExactComplex pole, RationalFunction time) {
        RationalFunction angle = pole.im().multiply(time);
        boolean backwards = !time.isZero() && time.toText().startsWith("-");
        RationalFunction turned = backwards ? angle.negate() : angle;
        ExactComplex turn =
                new ExactComplex(RationalFunction.call("cos", turned), RationalFunction.call("sin", turned));
        return (backwards ? turn.conjugate() : turn)
                .multiply(RationalFunction.exp(pole.re().multiply(time)));
    }

    private static List<ExactComplex> coefficients(RationalFunction polynomial) {
        return polynomial.coefficients("s").stream().map(ExactComplex::of).toList();
    }
}
