package org.loopwright.notation.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.notation.layout.ColumnPlacer.Range;
import org.loopwright.notation.scene.Symbols;

/**
 * Decides which tracks hang below their main line: feedback does, and feed-forward and disturbances go above. A track
 * changes sides, with all that hangs from it, only to save a crossing or to reach a free side of a junction. The search
 * is steepest descent, at a cost quadratic in the number of tracks for each change; a larger page gets a greedy
 * pass first, and a very large one only that.
 */
final class TrackSides {

    private static final double CROSSING = 10;
    private static final double SAME_PIN = 100 * CROSSING;

    /** Lets three wires, but not four, enter a large junction from one side. */
    private static final double SHARED_SIDE = 0.5;

    private static final int MOST_CHANGES = 12;
    private static final int MOST_TRACKS = 120;

    private final Diagram diagram;
    private final Tracks tracks;
    private final List<Track> all;
    private final List<Range> ranges;
    private final boolean[] below;

    TrackSides(Diagram diagram, Tracks tracks, ColumnPlacer columns) {
        this.diagram = diagram;
        this.tracks = tracks;
        all = tracks.all();
        ranges = all.stream().map(columns::range).toList();
        below = new boolean[all.size()];
        for (Track track : all) {
            List<Track> parents = parents(track);
            below[track.number()] = joinsBands(track)
                    || (parents.isEmpty()
                            ? track.backward()
                            : below[parents.get(0).number()]);
            if (all.size() > MOST_CHANGES && parents.isEmpty() && !track.isMainLine() && !joinsBands(track)) {
                double usual = clashesWithEarlier(track);
                flip(Set.of(track.number()));
                below[track.number()] ^= clashesWithEarlier(track) >= usual;
            }
        }
        int changes = all.size() > MOST_TRACKS ? 0 : MOST_CHANGES;
        while (changes > 0 && improve()) {
            changes--;
        }
    }

    boolean isBelow(Track track) {
        return below[track.number()];
    }

    private double clashesWithEarlier(Track track) {
        return all.subList(0, track.number()).stream()
                .mapToDouble(other -> clash(track, other))
                .sum();
    }

    private boolean improve() {
        Set<Integer> best = Set.of();
        double bestGain = 0;
        for (Track track : all) {
            if (!track.isMainLine() && !joinsBands(track)) {
                Set<Integer> family = family(track);
                double before = cost(family);
                flip(family);
                double gain = before - cost(family);
                flip(family);
                if (gain > bestGain) {
                    best = family;
                    bestGain = gain;
                }
            }
        }
        flip(best);
        return !best.isEmpty();
    }

    private void flip(Set<Integer> family) {
        family.forEach(number -> below[number] = !below[number]);
    }

    private Set<Integer> family(Track head) {
        Set<Integer> family = new TreeSet<>(Set.of(head.number()));
        for (Track track : all.subList(head.number() + 1, all.size())) {
            if (!joinsBands(track) && parents(track).stream().anyMatch(parent -> family.contains(parent.number()))) {
                family.add(track.number());
            }
        }
        return family;
    }

    /** The part of the page's cost that depends on the side of these tracks. */
    private double cost(Set<Integer> family) {
        double cost = 0;
        for (int number : family) {
            Track track = all.get(number);
            cost += isBelow(track) == track.backward() || !parents(track).isEmpty() ? 0 : unusual(track);
            for (Track parent : parents(track)) {
                cost += isBelow(parent) == isBelow(track) ? 0 : 2 * CROSSING;
            }
            for (Track other : all) {
                cost += family.contains(other.number()) ? 0 : clash(track, other);
            }
        }
        return cost;
    }

    /** Wide tracks and later ones hold on to their usual side more, so that the outer loop stays below. */
    private double unusual(Track track) {
        Range range = ranges.get(track.number());
        return (track.anchors().size() == 1 ? 2 : 1) + range.width() / (range.width() + 1000) - range.left() * 1e-7;
    }

    private double clash(Track track, Track other) {
        if (other.isMainLine() || other.band() != track.band() || isBelow(other) != isBelow(track)) {
            return 0;
        }
        boolean sameJunction = !track.to().isEmpty()
                && track.to().equals(other.to())
                && diagram.element(track.to()) instanceof Junction
                && comesFromOutside(track) == comesFromOutside(other);
        if (sameJunction && Symbols.hasOnePinPerSide(diagram, track.to())) {
            return SAME_PIN;
        }
        boolean crossed = ranges.get(track.number()).interleaves(ranges.get(other.number()))
                && !parents(track).contains(other)
                && !parents(other).contains(track);
        return crossed ? CROSSING : sameJunction ? SHARED_SIDE : 0;
    }

    /** A junction on a side track is reached from the main line on one side, and by other tracks on the other. */
    private boolean comesFromOutside(Track track) {
        return track.from().isEmpty()
                || !tracks.of(track.from()).isMainLine()
                || tracks.of(track.to()).isMainLine();
    }

    private boolean joinsBands(Track track) {
        return track.anchors().stream().anyMatch(anchor -> tracks.of(anchor).band() != track.band());
    }

    /** The tracks other than main lines that this one hangs from. */
    private List<Track> parents(Track track) {
        List<Track> parents = new ArrayList<>(2);
        for (String anchor : track.anchors()) {
            if (!tracks.of(anchor).isMainLine()) {
                parents.add(tracks.of(anchor));
            }
        }
        return parents;
    }
}
