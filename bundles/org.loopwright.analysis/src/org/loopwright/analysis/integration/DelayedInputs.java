package org.loopwright.analysis.integration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/** The past of the signals that enter the delay lines, which is zero before time 0, and what leaves the lines. */
final class DelayedInputs {
    private final List<DelayLine> lines;
    private final DoubleUnaryOperator drive;
    private final Map<Integer, History> histories = new HashMap<>();
    private final double[] sizes;

    DelayedInputs(List<DelayLine> lines, DoubleUnaryOperator drive) {
        this.lines = lines;
        this.drive = drive;
        sizes = new double[lines.size()];
        lines.stream()
                .filter(line -> line.source() != DelayLine.DRIVE)
                .forEach(line -> histories.put(line.source(), new History()));
    }

    /** Keeps those outputs of a step that a line reads. */
    void add(List<Segment> outputs) {
        histories.forEach((source, history) -> history.add(outputs.get(source)));
        for (int i = 0; i < sizes.length; i++) {
            if (lines.get(i).source() != DelayLine.DRIVE) {
                sizes[i] = Math.max(
                        sizes[i],
                        TriangularSystem.size(outputs.get(lines.get(i).source()).series()));
            }
        }
    }

    /** Returns the largest size so far of what has entered each line. */
    double[] sizes() {
        return sizes;
    }

    /** Returns what leaves a line just after a time. */
    double after(int line, double time) {
        return known(lines.get(line), time, time * (1 + DelayIntegrator.SAME_TIME));
    }

    /**
     * Returns what leaves each line during the next step.
     *
     * @param own by source, the series of the step's own outputs, which a line that is shorter than the step reads
     * @param withPast false to leave out all else
     */
    double[][] during(double from, double to, Map<Integer, double[]> own, boolean withPast) {
        double[][] series = new double[lines.size()][];
        // In a very short step, rounding must not carry a Gauss point across the jump at one of its ends.
        double margin = to * DelayIntegrator.SAME_TIME;
        for (int i = 0; i < series.length; i++) {
            DelayLine line = lines.get(i);
            Segment present = new Segment(from, to, own.getOrDefault(line.source(), new double[Legendre.SIZE]));
            series[i] = !withPast && !own.containsKey(line.source())
                    ? present.series()
                    : Legendre.interpolate(x -> {
                        double time = from + (x + 1) * (to - from) / 2;
                        double within = Math.max(from + margin, Math.min(to - margin, time));
                        if (line.source() != DelayLine.DRIVE && within - line.delay() >= from) {
                            return present.at(time - line.delay());
                        }
                        return withPast ? known(line, time, within) : 0;
                    });
        }
        return series;
    }

    /** Returns how far the series of a line is from the short steps of the past that may lie between its Gauss points. */
    double missed(DelayLine line, double from, double to, double[] series) {
        Segment past = new Segment(from - line.delay(), to - line.delay(), series);
        double margin = to * DelayIntegrator.SAME_TIME;
        double largest = 0;
        for (Segment segment : history(line).between(past.from(), past.to())) {
            if (segment.middle() > past.from() + margin && segment.middle() < past.to() - margin) {
                largest = Math.max(largest, Math.abs(past.at(segment.middle()) - segment.at(segment.middle())));
            }
        }
        return largest;
    }

    /** Returns what leaves a line at a time; at a jump, on the side where another time lies. */
    private double known(DelayLine line, double time, double side) {
        if (side < line.delay()) {
            return 0;
        }
        return line.source() == DelayLine.DRIVE
                ? drive.applyAsDouble(Math.max(0, time - line.delay()))
                : history(line).segmentAt(side - line.delay()).at(time - line.delay());
    }

    private History history(DelayLine line) {
        return Objects.requireNonNull(histories.get(line.source()));
    }
}
