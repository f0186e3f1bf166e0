package org.loopwright.reduction.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The ids of a run of elements and connections. Runs are joined in constant time, and share their parts. */
public final class Trace {

    public static final Trace NONE = new Trace(List.of(), List.of());

    private final List<String> own;
    private final List<Trace> parts;

    private Trace(List<String> own, List<Trace> parts) {
        this.own = own;
        this.parts = parts;
    }

    public static Trace of(String... ids) {
        return new Trace(List.of(ids), List.of());
    }

    public Trace then(Trace next) {
        return new Trace(List.of(), List.of(this, next));
    }

    public Set<String> ids() {
        Set<String> ids = new LinkedHashSet<>();
        Deque<Trace> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Trace trace = pending.pop();
            ids.addAll(trace.own);
            for (int i = trace.parts.size() - 1; i >= 0; i--) {
                pending.push(trace.parts.get(i));
            }
        }
        return ids;
    }
}
