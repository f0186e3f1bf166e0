package org.loopwright.notation.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.layout.ColumnPlacer.Range;
import org.loopwright.notation.routing.Curves;
import org.loopwright.notation.scene.Positions;

/**
 * The y of every track. Narrow tracks lie closest to their main line and wider ones clear all that they enclose; bands are
 * stacked from the top. The cost is quadratic in the number of tracks of a band.
 */
final class RowPlacer {

    private static final double GAP = 26;
    private static final double LEAST_EXTENT = 12;
    private static final double LABEL_GAP = 8;
    private static final double BAND_GAP = 36;
    private static final double NODE_ROW = 80;
    private static final double SELF_LOOP = 46;

    /** A track on one side of the main line, and how far from that line it begins and ends. */
    private record Placed(Track track, Range range, boolean below, double start, double reach) {}

    private final Tracks tracks;
    private final Clearances spacing;
    private final TrackSides sides;
    private final List<Range> ranges;
    private final double[] nesting;
    private final int[] ys;

    RowPlacer(Tracks tracks, Clearances spacing, ColumnPlacer columns, TrackSides sides) {
        this.tracks = tracks;
        this.spacing = spacing;
        this.sides = sides;
        ranges = tracks.all().stream().map(columns::range).toList();
        ys = new int[ranges.size()];
        nesting = new double[ranges.size()];
        tracks.all().forEach(track -> nesting[track.number()] = nesting(track));
        Map<Integer, List<Track>> bands =
                tracks.all().stream().collect(Collectors.groupingBy(Track::band, TreeMap::new, Collectors.toList()));
        double top = 0;
        for (List<Track> band : bands.values()) {
            top = place(band, top) + BAND_GAP;
        }
    }

    int y(Track track) {
        return ys[track.number()];
    }

    /** A track that hangs from side tracks alone lies beyond them, however narrow, unless that puts it in a wire's way. */
    private double nesting(Track track) {
        double width = ranges.get(track.number()).width();
        List<Track> parents = track.anchors().stream().map(tracks::of).toList();
        if (parents.isEmpty() || parents.stream().anyMatch(Track::isMainLine) || isCrossedOutside(track, parents)) {
            return width;
        }
        double inner = parents.stream()
                .mapToDouble(parent -> nesting[parent.number()])
                .min()
                .orElse(0);
        return Math.max(width, inner + width / (width + 1000));
    }

    private boolean isCrossedOutside(Track track, List<Track> parents) {
        Track parent = parents.get(0);
        return tracks.all().stream()
                .filter(other -> other.anchors().stream().anyMatch(parent.elements()::contains))
                .map(other -> ranges.get(other.number()))
                .anyMatch(range -> range.interleaves(ranges.get(track.number()))
                        && range.width() > ranges.get(parent.number()).width());
    }

    /** Places one band, whose first track is its main line, and returns its bottom. */
    private double place(List<Track> band, double top) {
        Track line = band.get(0);
        Range everywhere = new Range(-Double.MAX_VALUE, Double.MAX_VALUE);
        List<Placed> placed = new ArrayList<>(List.of(
                new Placed(line, everywhere, false, 0, extent(line, false)),
                new Placed(line, everywhere, true, 0, extent(line, true))));
        band.stream()
                .skip(1)
                .sorted(Comparator.comparingDouble(track -> nesting[track.number()]))
                .forEach(track -> placed.add(hang(track, placed)));
        int y = Positions.upToGrid(top + reach(placed, everywhere, false));
        band.forEach(track -> ys[track.number()] += y);
        return y + reach(placed, everywhere, true);
    }

    private Placed hang(Track track, List<Placed> placed) {
        boolean below = sides.isBelow(track);
        Range range = ranges.get(track.number());

        if (spacing.isGraph() && track.elements().isEmpty()) {
            double bend = range.width() == 0 ? SELF_LOOP : Curves.usualBend(range.width());
            Range middle = new Range(range.left() + range.width() / 4, range.right() - range.width() / 4);
            double top = Math.max(bend, reach(placed, middle, below) + LABEL_GAP);
            return new Placed(
                    track,
                    middle,
                    below,
                    0,
                    top + LABEL_GAP + spacing.label(track.connections().get(0)).height());
        }
        double inward = extent(track, !below);
        double outward = extent(track, below);
        List<Placed> inTheWay = placed.stream()
                .filter(other -> other.below() == below && other.range().meets(range))
                .sorted(Comparator.comparingDouble(Placed::start))
                .toList();
        double enclosed = reach(
                inTheWay.stream().filter(other -> mustEnclose(track, other)).toList(), range, below);
        int distance = Positions.upToGrid(Math.max(spacing.isGraph() ? NODE_ROW : 0, enclosed + GAP + inward));
        for (Placed other : inTheWay) {
            if (other.start() < distance + outward + GAP && distance - inward - GAP < other.reach()) {
                distance = Positions.upToGrid(other.reach() + GAP + inward);
            }
        }
        ys[track.number()] = below ? distance : -distance;
        return new Placed(track, range, below, distance - inward, distance + outward);
    }

    /** Tracks that only overlap in part cross anyway, so the later one may take a free row nearer the line. */
    private boolean mustEnclose(Track track, Placed other) {
        Range range = ranges.get(track.number());
        return spacing.isGraph()
                || other.track().isMainLine()
                || range.left() <= other.range().left() && other.range().right() <= range.right()
                || track.anchors().stream().anyMatch(other.track().elements()::contains)
                || other.track().anchors().stream().anyMatch(track.elements()::contains);
    }

    private static double reach(List<Placed> placed, Range range, boolean below) {
        double reach = 0;
        for (Placed other : placed) {
            if (other.below() == below && other.range().meets(range)) {
                reach = Math.max(reach, other.reach());
            }
        }
        return reach;
    }

    /** How far a track's elements and labels reach from its line, down or up. */
    private double extent(Track track, boolean down) {
        double extent = track.elements().isEmpty() ? 0 : LEAST_EXTENT;
        for (String element : track.elements()) {
            Box box = spacing.extent(element);
            extent = Math.max(extent, down ? box.bottom() : -box.y());
        }
        for (Connection connection : down ? List.<Connection>of() : track.connections()) {
            extent = Math.max(extent, spacing.label(connection).height());
        }
        return extent;
    }
}
