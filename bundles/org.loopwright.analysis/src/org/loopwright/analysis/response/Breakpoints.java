package org.loopwright.analysis.response;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The times at which a delayed signal, or one of its lower derivatives, jumps. No step of a simulation crosses one. */
final class Breakpoints {
    /** Times that differ by less than this fraction are one, reached by different sums of delays. */
    static final double SAME = 1e-12;

    private static final int SMOOTH_ENOUGH = Legendre.SIZE / 2;
    private static final double NEGLIGIBLE = 1e-16;

    private final List<Cascade.Path> echoes;
    private final NavigableMap<Double, Jump> pending = new TreeMap<>();

    /** The lowest derivative that jumps, and a bound on what direct paths have left of the jump's size. */
    private record Jump(int derivative, double size) {
        Jump and(Jump other) {
            return new Jump(Math.min(derivative, other.derivative), size + other.size);
        }
    }

    /** @param impulse whether the input is an impulse; any other is taken to jump at time 0 */
    Breakpoints(Cascade cascade, boolean impulse) {
        echoes = cascade.echoes();
        cascade.feeds()
                .forEach(feed ->
                        add(feed.delay(), new Jump(Math.min(feed.lag() - (impulse ? 1 : 0), SMOOTH_ENOUGH), 1)));
    }

    /** Passes the breakpoints up to a time, sends them round the loops, and returns the next; infinity if there is none. */
    double after(double time) {
        while (!pending.isEmpty() && pending.firstKey() <= time * (1 + SAME)) {
            double passed = pending.firstKey();
            Jump jump = Objects.requireNonNull(pending.remove(passed));
            for (Cascade.Path echo : echoes) {
                add(
                        passed + echo.delay(),
                        new Jump(
                                jump.derivative() + echo.lag(),
                                echo.lag() == 0 ? jump.size() * Math.abs(echo.direct()) : jump.size()));
            }
        }
        return pending.isEmpty() ? Double.POSITIVE_INFINITY : pending.firstKey();
    }

    private void add(double time, Jump jump) {
        if (jump.derivative() <= SMOOTH_ENOUGH && jump.size() > NEGLIGIBLE) {
            NavigableMap<Double, Jump> same = pending.subMap(time * (1 - SAME), true, time * (1 + SAME), true);
            pending.merge(same.isEmpty() ? time : same.firstKey(), jump, Jump::and);
        }
    }
}
