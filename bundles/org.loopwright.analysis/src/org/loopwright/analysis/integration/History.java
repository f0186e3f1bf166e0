package org.loopwright.analysis.integration;

import java.util.ArrayList;
import java.util.List;

/** The segments that a simulation has made so far, without gaps from time 0. Before that the signal is zero. */
public final class History {
    private final List<Segment> segments = new ArrayList<>();

    public void add(Segment segment) {
        segments.add(segment);
    }

    public double end() {
        return segments.isEmpty() ? 0 : segments.get(segments.size() - 1).to();
    }

    /** Returns the segment that holds a time; at a joint, the later one. */
    public Segment segmentAt(double time) {
        return segments.get(indexAt(time));
    }

    /** Returns the index of the last segment that starts at or before a time, or 0. */
    private int indexAt(double time) {
        int low = 0;
        int high = segments.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (segments.get(middle).from() <= time) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Returns the segments that overlap some time. */
    public List<Segment> between(double from, double to) {
        if (segments.isEmpty()) {
            return List.of();
        }
        int first = indexAt(from);
        int last = indexAt(to);
        return segments.subList(first, last > first && segments.get(last).from() == to ? last : last + 1);
    }
}
