package org.loopwright.notation.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.notation.scene.Positions;

/** Moves the blocks of side tracks to the middle of their room, but clear of the wires that cross their row. */
final class Centring {

    private static final double CLEARANCE = 24;
    private static final int MOST_STEPS = 40;

    /** A wire that runs up or down. */
    private record Drop(double x, int top, int bottom) {}

    private final Clearances spacing;
    private final ColumnPlacer columns;
    private final RowPlacer rows;
    private final Set<String> anchors = new HashSet<>();
    private final List<Drop> drops = new ArrayList<>();

    Centring(Tracks tracks, Clearances spacing, ColumnPlacer columns, RowPlacer rows) {
        this.spacing = spacing;
        this.columns = columns;
        this.rows = rows;
        for (Track track : tracks.all()) {
            for (String anchor : track.anchors()) {
                if (!spacing.isGraph()
                        || !track.elements().isEmpty()
                        || tracks.of(track.from()) != tracks.of(track.to())) {
                    anchors.add(anchor);
                }
                int a = rows.y(track);
                int b = rows.y(tracks.of(anchor));
                drops.add(new Drop(columns.drop(track, anchor), Math.min(a, b), Math.max(a, b)));
            }
        }
    }

    /** Centres each run of movable elements between the two stations that hold it. */
    void centre(Track track) {
        if (!track.isMainLine() && track.from().equals(track.to())) {
            return;
        }
        List<String> stations = track.stationsFromLeft();
        int held = 0;
        for (int i = 1; i < stations.size(); i++) {
            String station = stations.get(i);
            boolean movable = !anchors.contains(station) && (spacing.isGraph() || spacing.hasFixedPins(station));
            if (!movable || i == stations.size() - 1) {
                if (i > held + 1) {
                    centre(
                            track,
                            stations.subList(held, i + 1),
                            track.connectionsFromLeft().subList(held, i));
                }
                held = i;
            }
        }
    }

    private void centre(Track track, List<String> stations, List<Connection> connections) {
        int[] offsets = new int[stations.size()];
        for (int i = 1; i < offsets.length; i++) {
            offsets[i] = offsets[i - 1]
                    + columns.distance(track, stations.get(i - 1), stations.get(i), connections.get(i - 1));
        }
        int start = columns.x(stations.get(0));
        int slack = columns.x(stations.get(offsets.length - 1)) - start - offsets[offsets.length - 1];
        int middle = slack / (2 * Positions.GRID) * Positions.GRID;
        for (int i = 1; i < offsets.length - 1; i++) {
            columns.shift(stations.get(i), start + offsets[i] + middle - columns.x(stations.get(i)));
        }
        List<String> run = stations.subList(1, offsets.length - 1);
        int y = rows.y(track);
        List<Drop> crossing = drops.stream()
                .filter(drop -> drop.top() < y && y < drop.bottom() && !spacing.isGraph())
                .toList();
        for (int step = 0; step < MOST_STEPS; step++) {
            int dx = (step % 2 == 0 ? step / 2 : -(step + 1) / 2) * Positions.GRID;
            if (middle + dx >= 0 && middle + dx <= slack && isClear(run, dx, crossing)) {
                run.forEach(element -> columns.shift(element, dx));
                return;
            }
        }
    }

    private boolean isClear(List<String> run, int dx, List<Drop> crossing) {
        return run.stream()
                .allMatch(element -> crossing.stream()
                        .allMatch(drop -> Math.abs(drop.x() - columns.x(element) - dx)
                                >= spacing.halfWidth(element) + CLEARANCE));
    }
}
