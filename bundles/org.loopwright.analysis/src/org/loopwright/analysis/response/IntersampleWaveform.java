package org.loopwright.analysis.response;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.analysis.integration.Segment;
import org.loopwright.analysis.sampled.SampledSignal;

/**
 * A signal of a sampled-data system, also between its samples: a sum of sequences, each times a shape that is the same in
 * every period. Time counts periods. Any period costs the same, however late it is, and the bounds on the sequences bound
 * the signal.
 */
final class IntersampleWaveform implements Waveform {
    private final List<TimeResponse> sequences;
    private final PeriodShapes shapes;

    /** What to add to the transients of the sequences. Where the signal settles, their limits make up its final value. */
    private final double[] offsets;

    IntersampleWaveform(SampledSignal signal, List<TimeResponse> sequences, boolean settles) {
        this.sequences = sequences;
        shapes = new PeriodShapes(signal);
        offsets = sequences.stream()
                .mapToDouble(sequence -> settles ? 0 : sequence.offset())
                .toArray();
    }

    /** Returns what becomes of the signal. It can ripple for ever while its samples settle. */
    static LongTermBehaviour behaviour(SampledSignal signal, List<TimeResponse> sequences) {
        LongTermBehaviour worst = sequences.stream()
                .map(TimeResponse::behaviour)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        if (worst != LongTermBehaviour.SETTLES) {
            return worst;
        }
        double ripple = IntStream.range(0, sequences.size())
                .mapToDouble(i -> Math.abs(sequences.get(i).offset()
                        - signal.terms().get(i).level() * sequences.get(0).offset()))
                .max()
                .orElseThrow();
        return ripple == 0 || ripple <= Tolerances.ROUNDING * sequences.get(0).typicalSize()
                ? worst
                : LongTermBehaviour.OSCILLATES;
    }

    @Override
    public double at(double time) {
        // A time that is meant to be that of a jump may have been rounded to just before it.
        double after = time + Tolerances.LAST_PLACES * time;
        double period = Math.floor(after);
        if (time <= period) {
            return sequences.get(0).waveform().at(period);
        }
        double[] values = sequences.stream()
                .mapToDouble(sequence -> sequence.waveform().at(period))
                .toArray();
        return shapes.sum(shapes.panelAt(after - period), values).at(time - period);
    }

    @Override
    public double transientAt(double time) {
        return transientAround(time).at(time - Math.floor(time));
    }

    @Override
    public Bounds bounds(double from, double to) {
        double low = 0;
        double high = 0;
        for (int i = 0; i < offsets.length; i++) {
            Bounds sequence =
                    sequences.get(i).waveform().bounds(Math.floor(from), Math.max(Math.floor(from), Math.ceil(to) - 1));
            double least = sequence.low() + offsets[i];
            double most = sequence.high() + offsets[i];
            Bounds shape = shapes.range(i);
            low += Math.min(
                    Math.min(least * shape.low(), least * shape.high()),
                    Math.min(most * shape.low(), most * shape.high()));
            high += Math.max(
                    Math.max(least * shape.low(), least * shape.high()),
                    Math.max(most * shape.low(), most * shape.high()));
        }
        double margin = tie() * Math.max(high, -low);
        return new Bounds(low - margin, high + margin);
    }

    @Override
    public double split(double from, double to) {
        double period = Math.floor(from);
        if (to > period + 1) {
            double middle = Math.max(period + 1, Math.floor((from + to) / 2));
            return middle > from && middle < to ? middle : Double.NaN;
        }
        int first = shapes.panelAt(from - period);
        int last = shapes.panelAt(to - period);
        // Added to a late period, the start of a panel may be rounded to either side of itself.
        first += first < last && period + shapes.start(first + 1) <= from ? 1 : 0;
        last -= first < last && period + shapes.start(last) >= to ? 1 : 0;
        double middle = period + shapes.start((first + last + 1) / 2);
        return first < last && middle > from && middle < to ? middle : Double.NaN;
    }

    @Override
    public TurningPoints stretch(double from, double to) {
        double period = Math.floor(from);
        Segment segment = transientAround(Math.max(from, Math.min((from + to) / 2, Math.nextDown(to))));
        DoubleUnaryOperator curve = time -> segment.at(time - period);
        DoubleStream turns = Arrays.stream(segment.turningPoints())
                .map(time -> period + time)
                .filter(time -> time > from && time < to);
        double[] times =
                DoubleStream.concat(DoubleStream.of(from, to), turns).sorted().toArray();
        return new TurningPoints(times, Arrays.stream(times).map(curve).toArray(), curve);
    }

    @Override
    public double quietFrom(double size) {
        double quiet = 1;
        for (int i = 0; i < offsets.length; i++) {
            double reach = Math.max(shapes.range(i).high(), -shapes.range(i).low());
            quiet = Math.max(quiet, sequences.get(i).waveform().quietFrom(size / (offsets.length * reach)) + 1);
        }
        return quiet;
    }

    @Override
    public boolean reaches(double time) {
        return sequences.get(0).waveform().reaches(time);
    }

    @Override
    public double cancellation() {
        return sequences.get(0).cancellation();
    }

    @Override
    public double noise() {
        return Tolerances.INVISIBLE;
    }

    /** A held signal has flat tops, which count from where they begin. */
    @Override
    public double tie() {
        return Tolerances.ROUNDING;
    }

    @Override
    public double naturalSpan() {
        return sequences.stream()
                .mapToDouble(sequence -> sequence.waveform().naturalSpan())
                .max()
                .orElseThrow();
    }

    private Segment transientAround(double time) {
        double period = Math.floor(time);
        double[] multiples = new double[offsets.length];
        Arrays.setAll(multiples, i -> sequences.get(i).waveform().transientAt(period) + offsets[i]);
        return shapes.sum(shapes.panelAt(time - period), multiples);
    }
}
