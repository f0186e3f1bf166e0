package org.loopwright.notation.routing;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.notation.drawing.Box;

/**
 * Finds the things near a box in time that does not grow with the page. Square cells are hashed at several scales, and a
 * thing is filed at the finest scale at which it covers few cells, so that long wires stay cheap. Filing waits
 * until a query comes near, as most of a large page is far from an edit. Not thread-safe.
 *
 * @param <T> what is stored
 */
public final class BoxIndex<T> {

    private static final int FINEST_SHIFT = 7;
    private static final int SHIFT_STEP = 3;
    private static final int MOST_CELLS = 24;
    private static final double LEAST_GROWTH = 100;

    /** Looking a cell up costs about as much as testing this many boxes. */
    private static final int FEW_PER_CELL = 8;

    private final List<Level> levels = new ArrayList<>();
    /** The entries that do not touch {@link #filedArea}. */
    private final List<Entry<T>> backlog = new ArrayList<>();

    private @Nullable Box filedArea;
    private int query;

    public void add(Box box, T thing) {
        Entry<T> entry = new Entry<>(box, thing);
        Box area = filedArea;
        if (area != null && entry.touches(area)) {
            file(entry);
        } else {
            backlog.add(entry);
        }
    }

    /** Removes a thing that was added with this box. */
    public void remove(Box box, T thing) {
        for (Entry<T> entry : entries(box)) {
            entry.removed |= entry.thing.equals(thing);
        }
    }

    /** The things whose boxes overlap or touch this one. */
    public List<T> near(Box box) {
        return Lists.transform(entries(box), entry -> entry.thing);
    }

    private List<Entry<T>> entries(Box box) {
        fileAround(box);
        query++;
        List<Entry<T>> found = new ArrayList<>();
        for (Level level : levels) {
            if (FEW_PER_CELL * level.count(box) > level.entries.size()) {
                collect(level.entries, box, found);
            } else {
                for (long cell : level.cells(box)) {
                    collect(level.filed.getOrDefault(cell, List.of()), box, found);
                }
            }
        }
        return found;
    }

    /** The area grows by more than is asked, so that the backlog is searched only a few times. */
    private void fileAround(Box box) {
        Box area = filedArea;
        if (area != null && area.encloses(box)) {
            return;
        }
        Box needed = area == null ? box : area.union(box);
        Box grown = needed.grown(LEAST_GROWTH + Math.max(needed.width(), needed.height()) / 8);
        filedArea = grown;
        backlog.removeIf(entry -> {
            boolean near = entry.touches(grown);
            if (near) {
                file(entry);
            }
            return near;
        });
    }

    private void file(Entry<T> entry) {
        Level level = levelFor(entry.box);
        level.entries.add(entry);
        for (long cell : level.cells(entry.box)) {
            level.filed.computeIfAbsent(cell, key -> new ArrayList<>(4)).add(entry);
        }
    }

    private void collect(List<Entry<T>> entries, Box box, List<Entry<T>> found) {
        for (Entry<T> entry : entries) {
            if (entry.seenBy != query && !entry.removed && entry.touches(box)) {
                entry.seenBy = query;
                found.add(entry);
            }
        }
    }

    private Level levelFor(Box box) {
        for (int i = 0; ; i++) {
            if (i == levels.size()) {
                levels.add(new Level(FINEST_SHIFT + SHIFT_STEP * i));
            }
            if (levels.get(i).count(box) <= MOST_CELLS) {
                return levels.get(i);
            }
        }
    }

    private static final class Entry<T> {
        private final Box box;
        private final T thing;
        private int seenBy;
        private boolean removed;

        Entry(Box box, T thing) {
            this.box = box;
            this.thing = thing;
        }

        boolean touches(Box other) {
            return box.x() <= other.right()
                    && other.x() <= box.right()
                    && box.y() <= other.bottom()
                    && other.y() <= box.bottom();
        }
    }

    private final class Level {
        /** An odd multiplier that spreads neighbouring cells over the hash table. */
        private static final long ROW = 0x9E3779B97F4A7C15L;

        private final int shift;
        private final List<Entry<T>> entries = new ArrayList<>();
        private final Map<Long, List<Entry<T>>> filed = new HashMap<>();

        Level(int shift) {
            this.shift = shift;
        }

        long count(Box box) {
            return (cell(box.right()) - cell(box.x()) + 1) * (cell(box.bottom()) - cell(box.y()) + 1);
        }

        long[] cells(Box box) {
            long[] cells = new long[(int) count(box)];
            int i = 0;
            for (long x = cell(box.x()); x <= cell(box.right()); x++) {
                for (long y = cell(box.y()); y <= cell(box.bottom()); y++) {
                    cells[i++] = x + y * ROW;
                }
            }
            return cells;
        }

        private long cell(double coordinate) {
            return (long) coordinate >> shift;
        }
    }
}
