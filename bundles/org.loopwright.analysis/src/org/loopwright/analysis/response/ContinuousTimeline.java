package org.loopwright.analysis.response;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.inverse.PartialFractions;
import org.loopwright.analysis.plot.Curve;

/** Responses in s. A rational transform, with at most one delay ahead of it, is summed from its modes; others are simulated. */
record ContinuousTimeline() implements Timeline {
    @Override
    public Inverse invert(RationalFunction transform, OptionalDouble finalValue, PartialFractions fractions) {
        List<Impulse> impulses = new ArrayList<>();
        DelayedQuotient quotient = DelayedQuotient.of(transform).withoutImpulses(impulses);
        double start = quotient.start().doubleValue();
        if (!quotient.numerator().isZero()
                && quotient.numerator().terms().size()
                                + quotient.denominator().terms().size()
                        > 2) {
            return new Inverse(
                    SimulatedWaveform.of(quotient.fromStart(), finalValue.orElse(0)), start, List.copyOf(impulses));
        }
        Polynomial above = quotient.numerator().terms().getOrDefault(quotient.start(), Polynomial.ZERO);
        Polynomial below = above.isZero() ? Polynomial.ONE : quotient.principal();
        ModeSum modes = new ContinuousModeSum(fractions.residues(above, below), finalValue.isPresent());
        return new Inverse(ModalWaveform.of(above, below, modes), start, List.copyOf(impulses));
    }

    @Override
    public Waveform driven(RationalFunction transfer, DoubleUnaryOperator input, double span) {
        return SimulatedWaveform.driven(DelayedQuotient.of(transfer).fromStart(), input, span);
    }

    @Override
    public double local(double seconds) {
        return seconds;
    }

    @Override
    public double seconds(double local) {
        return local;
    }

    @Override
    public double instant(double local) {
        return local;
    }

    @Override
    public double shown(double local) {
        return local;
    }

    @Override
    public Curve curve(String name, TimeResponse response, double end) {
        return CurveTracer.line(name, response, end);
    }
}
