package org.loopwright.analysis.response;

import java.util.ArrayList;
import java.util.List;

/** The segments that a simulation has made so far, without gaps from time 0. Before that the signal is zero. */
final class History {
    private final List<Segment> segments = new ArrayList<>();

    void add(Segment segment) {
        segments.add(segment);
    }

    int size() {
        return segments.size();
    }

    double end() {
        return segments.isEmpty() ? 0 : segments.get(segments.size() - 1).to();
    }

    Segment get(int index) {
        return segments.get(index);
    }

    /** Returns the value at a time; 0 outside the history. */
    double at(double time) {
        return time < 0 || time >= end() ? 0 : get(indexAt(time)).at(time);
    }

    /** Returns the index of the last segment that starts at or before a time, or 0. */
    int indexAt(double time) {
        int low = 0;
        int high = segments.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (get(middle).from() <= time) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Returns the segments that overlap some time. */
    List<Segment> between(double from, double to) {
        if (segments.isEmpty()) {
            return List.of();
        }
        int first = indexAt(from);
        int last = indexAt(to);
        return segments.subList(first, last > first && get(last).from() == to ? last : last + 1);
    }
}
