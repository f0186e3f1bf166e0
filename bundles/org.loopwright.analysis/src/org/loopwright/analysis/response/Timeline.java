package org.loopwright.analysis.response;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.inverse.PartialFractions;

/** What responses do differently in s and in z. */
interface Timeline extends TimeScale {
    /** A waveform that begins at a time in seconds, and the impulses that it leaves out. */
    record Inverse(Waveform waveform, double start, List<Impulse> impulses) {}

    /** @throws MissingValueException if the sample time has no value */
    static Timeline of(TimeBase time) {
        return time.sampleTime().<Timeline>map(SampledTimeline::of).orElseGet(ContinuousTimeline::new);
    }

    /** Inverts a transform, given its final value if it has one. */
    Inverse invert(RationalFunction transform, OptionalDouble finalValue, PartialFractions fractions);

    /** Returns the response of a proper transfer function to a function of time, given the seconds that are worth showing. */
    Waveform driven(RationalFunction transfer, DoubleUnaryOperator input, double span);
}
