package org.loopwright.analysis.response;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.inverse.PartialFractions;
import org.loopwright.analysis.plot.Curve;

/** Responses in z, which hold each value until the next sample. */
record SampledTimeline(double period) implements Timeline {
    private static final int MOST_POINTS = 6000;
    private static final int MOST_STEMS = 60;
    /** Where many samples share a point of the picture, so many of them are searched for the highest and the lowest. */
    private static final int MOST_SCANNED = 32;
    /** Below this share of the final value, a sample that is summed from the transient has lost digits. */
    private static final double SMALL = 1e-6;

    static SampledTimeline of(RationalFunction sampleTime) {
        if (!sampleTime.isConstant()) {
            throw new MissingValueException(sampleTime.symbols());
        }
        return new SampledTimeline(sampleTime.doubleValue());
    }

    /** Long division takes off the leading zeros, and one sample for each pole at 0 of the transform over z. */
    @Override
    public Inverse invert(RationalFunction transform, OptionalDouble finalValue, PartialFractions fractions) {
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
        above = above.timesPower(-below.lowestPower() - 1);
        below = below.timesPower(-below.lowestPower());
        ModalWaveform tail = ModalWaveform.of(
                above, below, new SampledModeSum(fractions.residues(above, below), finalValue.isPresent()));
        return new Inverse(new SampledWaveform(head, finalValue.orElse(0), tail), 0, List.of());
    }

    @Override
    public Waveform driven(RationalFunction transfer, DoubleUnaryOperator input, double span) {
        return new RecurrenceWaveform(
                Polynomial.of(transfer.numerator(), "z"),
                Polynomial.of(transfer.denominator(), "z"),
                k -> input.applyAsDouble(k * period),
                Math.rint(span / period));
    }

    /** A time that rounding has put just before a sampling instant is taken as that instant. */
    @Override
    public double local(double seconds) {
        double samples = seconds / period;
        return Math.floor(samples + Math.max(Tolerances.INVISIBLE, Tolerances.LAST_PLACES * samples));
    }

    @Override
    public double seconds(double local) {
        return Double.isFinite(local)
                ? Rational.of(period).multiply(Rational.of(local)).doubleValue()
                : local;
    }

    @Override
    public double instant(double local) {
        return Math.floor(local);
    }

    @Override
    public double shown(double local) {
        return Math.max(SampleSequence.FEWEST_SHOWN, Math.ceil(local));
    }

    /** Taking every nth sample of a long response would hide a ringing, so each group gives its two extremes. */
    @Override
    public Curve curve(String name, TimeResponse response, double end) {
        double count = local(end) + 1;
        double stride = count <= MOST_POINTS ? 1 : Math.ceil(2 * count / MOST_POINTS);
        double[] indexes = DoubleStream.iterate(0, k -> k < count, k -> k + stride)
                .flatMap(k -> extremes(response.waveform(), k, Math.min(count, k + Math.min(stride, MOST_SCANNED))))
                .toArray();
        return Curve.of(
                        name,
                        Arrays.stream(indexes).map(this::seconds).toArray(),
                        Arrays.stream(indexes)
                                .map(k -> sample(response.waveform(), k, response.offset()))
                                .toArray())
                .styled(count <= MOST_STEMS ? Curve.Style.STEMS : Curve.Style.STAIRS);
    }

    private static DoubleStream extremes(Waveform waveform, double from, double until) {
        if (until - from <= 1) {
            return DoubleStream.of(from);
        }
        double[] values = waveform.stretch(from, until - 1).values();
        int lowest = 0;
        int highest = 0;
        for (int i = 1; i < values.length; i++) {
            lowest = values[i] < values[lowest] ? i : lowest;
            highest = values[i] > values[highest] ? i : highest;
        }
        return DoubleStream.of(from + Math.min(lowest, highest), from + Math.max(lowest, highest))
                .distinct();
    }

    /** The transient is much quicker, but leaves rounding noise where the value is zero. */
    private static double sample(Waveform waveform, double index, double offset) {
        double value = waveform.transientAt(index) + offset;
        return Math.abs(value) < SMALL * Math.abs(offset) || index < MOST_STEMS ? waveform.at(index) : value;
    }
}
