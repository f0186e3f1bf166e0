package org.loopwright.notation.imported;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.loopwright.model.file.FileLimits;

/** A rising map of one coordinate onto the grid that leaves room between things that face each other. */
final class AxisStretch {
    private static final int GRID = 10;
    private static final int MARGIN = 40;

    /** A thing at a coordinate that needs room before and after it, and spans a range across this axis. */
    record Item(int at, double before, double after, double from, double to) {}

    private final NavigableMap<Integer, Integer> stops = new TreeMap<>();
    /** From each key across the axis to the next, how far the things placed so far reach. */
    private final NavigableMap<Double, Double> skyline =
            new TreeMap<>(Map.of(Double.NEGATIVE_INFINITY, (double) MARGIN));

    private final double scale;

    AxisStretch(List<Item> items, double scale) {
        this.scale = scale;
        SortedMap<Integer, List<Item>> lines = new TreeMap<>(items.stream().collect(Collectors.groupingBy(Item::at)));
        double exact = 0;
        for (Map.Entry<Integer, List<Item>> line : lines.entrySet()) {
            double needed = line.getValue().stream()
                    .mapToDouble(item -> reach(item) + item.before())
                    .max()
                    .orElseThrow();
            exact += stops.isEmpty() ? 0 : scale * (line.getKey() - stops.lastKey());
            exact = Math.max(exact, GRID * Math.ceil(needed / GRID));
            int stop = onGrid(exact);
            stops.put(line.getKey(), stop);
            line.getValue().stream()
                    .sorted(Comparator.comparing(Item::after))
                    .forEach(item -> raise(item, stop + item.after()));
        }
    }

    int map(int coordinate) {
        Map.Entry<Integer, Integer> below = stops.floorEntry(coordinate);
        Map.Entry<Integer, Integer> above = stops.ceilingEntry(coordinate);
        if (below != null && above != null) {
            double share = (double) (coordinate - below.getKey()) / Math.max(1, above.getKey() - below.getKey());
            return onGrid(below.getValue() + share * (above.getValue() - below.getValue()));
        }
        Map.Entry<Integer, Integer> nearest = below != null ? below : above != null ? above : Map.entry(0, 0);
        return onGrid(nearest.getValue() + scale * (coordinate - nearest.getKey()));
    }

    private double reach(Item item) {
        return Collections.max(skyline.subMap(skyline.floorKey(item.from()), true, item.to(), true)
                .values());
    }

    private void raise(Item item, double height) {
        skyline.put(item.to(), skyline.floorEntry(item.to()).getValue());
        skyline.subMap(item.from(), item.to()).clear();
        skyline.put(item.from(), height);
    }

    private static int onGrid(double value) {
        int limit = FileLimits.COORDINATE / GRID;
        return GRID * (int) Math.max(-limit, Math.min(limit, Math.round(value / GRID)));
    }
}
