package org.loopwright.analysis.integration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The times at which a delayed signal, or one of its lower derivatives, jumps. No step of an integration crosses one. */
final class Breakpoints {
    /** A jump in a higher derivative than this is left to the control of the error. */
    static final int SMOOTH_ENOUGH = Legendre.SIZE / 2;
    /** The share of a jump that doubles cannot show. */
    private static final double NEGLIGIBLE = 1e-16;

    private final List<DelayLine> lines;
    /** By time, the jumps that leave each line. */
    private final NavigableMap<Double, Map<Integer, Jump>> pending = new TreeMap<>();

    /** The lowest derivative that jumps, and a bound on what direct paths have left of the jump's size. */
    private record Jump(int derivative, double size) {
        Jump and(Jump other) {
            return new Jump(Math.min(derivative, other.derivative), size + other.size);
        }
    }

    Breakpoints(List<DelayLine> lines) {
        this.lines = lines;
    }

    /** Sends a jump in some derivative of a source into the lines that read it. */
    void send(double time, int source, int derivative) {
        for (int line = 0; line < lines.size(); line++) {
            if (lines.get(line).source() == source) {
                enter(time, line, new Jump(derivative, 1));
            }
        }
    }

    /** Returns whether a jump leaves a line at a time, and has not yet been passed. */
    boolean isDue(double time) {
        return !pending.isEmpty() && pending.firstKey() <= time * (1 + DelayIntegrator.SAME_TIME);
    }

    /** Passes the breakpoints up to a time, sends them round the loops, and returns the next; infinity if there is none. */
    double after(double time, TriangularSystem system) {
        while (isDue(time)) {
            double passed = pending.firstKey();
            Objects.requireNonNull(pending.remove(passed)).forEach((input, jump) -> {
                for (int line = 0; line < lines.size(); line++) {
                    int source = lines.get(line).source();
                    if (source != DelayLine.DRIVE) {
                        int lag = system.lags()[source][input];
                        double share = lag == 0 ? Math.abs(system.d()[source][input]) : 1;
                        enter(passed, line, new Jump(jump.derivative() + lag, share * jump.size()));
                    }
                }
            });
        }
        return pending.isEmpty() ? Double.POSITIVE_INFINITY : pending.firstKey();
    }

    private void enter(double time, int line, Jump jump) {
        if (jump.derivative() <= SMOOTH_ENOUGH && jump.size() > NEGLIGIBLE) {
            double exit = time + lines.get(line).delay();
            double slack = exit * DelayIntegrator.SAME_TIME;
            NavigableMap<Double, Map<Integer, Jump>> same = pending.subMap(exit - slack, true, exit + slack, true);
            pending.computeIfAbsent(same.isEmpty() ? exit : same.firstKey(), key -> new HashMap<>())
                    .merge(line, jump, Jump::and);
        }
    }
}
