package org.loopwright.analysis.response;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Limits;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.polynomial.Polynomial;

/**
 * The response of a function of z to any sequence, by its difference equation. That is run with enough bits for the
 * expanded coefficients to keep the poles where they are. Time counts samples.
 */
final class RecurrenceWaveform implements SampleSequence {
    private static final int MOST_SAMPLES = 200_000;
    private static final int BITS_PER_POLE = 24;

    private final List<BigComplex> above = new ArrayList<>();
    private final List<BigComplex> below = new ArrayList<>();
    private final DoubleUnaryOperator input;
    private final double span;
    private final List<BigComplex> inputs = new ArrayList<>();
    private final List<BigComplex> outputs = new ArrayList<>();

    /** Takes a causal quotient, the input by the index of its samples, and the time that is worth showing. */
    RecurrenceWaveform(Polynomial numerator, Polynomial denominator, DoubleUnaryOperator input, double span) {
        this.input = input;
        this.span = span;
        int bits = 2 * Long.SIZE + BITS_PER_POLE * (denominator.degree() - denominator.lowestPower());
        for (int power = denominator.degree(); power >= 0; power--) {
            above.add(BigComplex.of(numerator.coefficient(power).divide(denominator.leadingCoefficient()), bits));
            below.add(BigComplex.of(denominator.coefficient(power).divide(denominator.leadingCoefficient()), bits));
        }
    }

    @Override
    public double at(double time) {
        if (!reaches(time)) {
            throw Limits.exceeded("An input with no transform is followed for too long", MOST_SAMPLES, "samples");
        }
        for (int k = outputs.size(); k <= time; k++) {
            Cancellation.check();
            inputs.add(BigComplex.of(input.applyAsDouble(k), 0, Long.SIZE));
            BigComplex sum = above.get(0).multiply(inputs.get(k));
            for (int lag = 1; lag < below.size() && lag <= k; lag++) {
                sum = sum.add(above.get(lag).multiply(inputs.get(k - lag)))
                        .subtract(below.get(lag).multiply(outputs.get(k - lag)));
            }
            outputs.add(sum);
        }
        return outputs.get((int) time).real();
    }

    @Override
    public double transientAt(double time) {
        return at(time);
    }

    @Override
    public Bounds bounds(double from, double to) {
        return new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    @Override
    public double quietFrom(double size) {
        return Double.NaN;
    }

    @Override
    public boolean reaches(double time) {
        return time <= MOST_SAMPLES;
    }

    @Override
    public double naturalSpan() {
        return Math.min(span, MOST_SAMPLES);
    }
}
