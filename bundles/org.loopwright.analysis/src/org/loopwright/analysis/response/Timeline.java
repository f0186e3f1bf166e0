package org.loopwright.analysis.response;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.inverse.PartialFractions;
import org.loopwright.analysis.plot.Curve;

/** What responses do differently in s and in z. A waveform has its own time: seconds, or samples. */
interface Timeline {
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

    /** Returns the waveform's own time at which it takes the value that it has after some seconds. */
    double local(double seconds);

    double seconds(double local);

    /** Returns the last time, up to one of the waveform's own, at which it has a value. */
    double instant(double local);

    /** Returns where a picture ends that has to show some of the waveform's own time. */
    double shown(double local);

    Curve curve(String name, TimeResponse response, double end);
}
