package org.loopwright.analysis.response;

import java.util.Optional;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.WideComplex;
import org.loopwright.analysis.inverse.PartialFractions;

/** Chooses and builds the waveform of a transform. */
final class Waveforms {
    private Waveforms() {}

    /** Returns the waveform of a strictly proper transform, from its start. */
    static Waveform continuous(
            DelayedQuotient quotient, Optional<RationalFunction> finalValue, PartialFractions fractions) {
        if (!quotient.numerator().isEmpty()
                && quotient.numerator().size() + quotient.denominator().size() > 2) {
            return SimulatedWaveform.of(
                    quotient.fromStart(),
                    finalValue.map(RationalFunction::doubleValue).orElse(0.0));
        }
        Polynomial above = quotient.numerator().getOrDefault(quotient.start(), Polynomial.ZERO);
        return modal(above, above.isZero() ? Polynomial.ONE : quotient.principal(), finalValue.isPresent(), fractions);
    }

    /** Returns the waveform of a z-transform. Long division takes off the leading zeros, and one sample for each
     * pole at 0 of the transform over z. */
    static Waveform sampled(
            RationalFunction transform, Optional<RationalFunction> finalValue, PartialFractions fractions) {
        Polynomial above = Polynomial.of(transform.numerator(), "z");
        Polynomial below = Polynomial.of(transform.denominator(), "z");
        if (above.degree() > below.degree()) {
            throw new InputException(
                    "The system is not causal: its numerator has a higher power of z than its denominator, so it would respond before it is driven.");
        }
        int pulses = below.lowestPower() + 1 - Math.min(1, above.lowestPower());
        double[] head = new double[above.isZero() ? 0 : Math.max(pulses, below.degree() - above.degree())];
        for (int k = 0; k < head.length; k++) {
            Cancellation.check();
            Rational sample = above.coefficient(below.degree()).divide(below.leadingCoefficient());
            head[k] = sample.doubleValue();
            above = above.subtract(below.multiply(sample)).timesPower(1);
        }
        return new SampledWaveform(
                head,
                finalValue.map(RationalFunction::doubleValue).orElse(0.0),
                modal(
                        above.timesPower(-below.lowestPower() - 1),
                        below.timesPower(-below.lowestPower()),
                        finalValue.isPresent(),
                        fractions));
    }

    private static ModalWaveform modal(
            Polynomial above, Polynomial below, boolean settles, PartialFractions fractions) {
        double fastestZero = 0;
        for (int power = 0; power < above.degree(); power++) {
            double ratio = WideComplex.of(above.coefficient(power).divide(above.leadingCoefficient()))
                    .logAbs();
            fastestZero = Math.max(fastestZero, Math.exp(ratio / (above.degree() - power)));
        }
        double initial = above.isZero()
                ? 0
                : above.coefficient(below.degree() - 1)
                        .divide(below.leadingCoefficient())
                        .doubleValue();
        return new ModalWaveform(
                fractions.residues(above, below), fractions.variable().equals("z"), settles, initial, fastestZero);
    }
}
