package org.loopwright.notation.layout;

import com.google.common.util.concurrent.Futures;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.eclipse.elk.alg.common.networksimplex.NEdge;
import org.eclipse.elk.alg.common.networksimplex.NGraph;
import org.eclipse.elk.alg.common.networksimplex.NNode;
import org.eclipse.elk.alg.common.networksimplex.NetworkSimplex;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.scene.Positions;

/**
 * The x of every element. Each track keeps its order and its least distances, and ELK's network simplex finds the
 * positions with the least weighted length of connections, which keeps main lines compact and drops wires straight down.
 */
final class ColumnPlacer {

    /** The part of the page that a track spans. */
    record Range(double left, double right) {

        double width() {
            return right - left;
        }

        boolean meets(Range other) {
            return left < other.right + Positions.GRID && other.left < right + Positions.GRID;
        }

        /** Whether each has one end inside the other, so that on one side of the line they would cross. */
        boolean interleaves(Range other) {
            return left < other.left && other.left < right && right < other.right
                    || other.left < left && left < other.right && other.right < right;
        }
    }

    private static final double STUB = 20;
    private static final double CORNER = 28;
    private static final double SLANT = 60;
    private static final int MOST_PIVOTS = 2000;

    /** The solver recurses once for each element of a chain. */
    private static final long STACK_BYTES = 256L << 20;

    private final Tracks tracks;
    private final Clearances spacing;
    private final Set<String> crowded = new HashSet<>();
    private final Map<String, Integer> xs = new HashMap<>();

    ColumnPlacer(Tracks tracks, Clearances spacing) {
        this.tracks = tracks;
        this.spacing = spacing;
        tracks.all().stream()
                .map(Track::anchors)
                .filter(anchors -> anchors.size() == 2)
                .forEach(crowded::addAll);
        NGraph graph = new NGraph();
        Map<String, NNode> nodes = new HashMap<>();
        for (Track track : tracks.all()) {
            track.elements().forEach(id -> nodes.put(id, NNode.of().create(graph)));
            List<String> stations = track.stationsFromLeft();
            List<Connection> connections = track.connectionsFromLeft();
            int pairs =
                    connections.size() - (!track.isMainLine() && track.from().equals(track.to()) ? 1 : 0);
            for (int i = 0; i < pairs; i++) {
                int least = distance(track, stations.get(i), stations.get(i + 1), connections.get(i));
                NEdge.of()
                        .source(nodes.get(stations.get(i)))
                        .target(nodes.get(stations.get(i + 1)))
                        .delta(least / Positions.GRID)
                        .weight(track.isMainLine() ? 8 : least == 0 ? 3 : 1)
                        .create();
            }
        }
        if (spacing.isGraph()) {
            // Main lines that are free to slide start one below another.
            NNode margin = NNode.of().create(graph);
            tracks.all().stream()
                    .filter(Track::isMainLine)
                    .forEach(line -> NEdge.of()
                            .source(margin)
                            .target(nodes.get(line.elements().get(0)))
                            .delta(0)
                            .weight(1)
                            .create());
        }
        solve(graph);
        nodes.forEach((id, node) -> xs.put(id, node.layer * Positions.GRID));
    }

    int x(String element) {
        return Objects.requireNonNull(xs.get(element));
    }

    void shift(String element, int dx) {
        xs.put(element, x(element) + dx);
    }

    /** Where the wire between a track and its anchor runs up or down. */
    double drop(Track track, String anchor) {
        return x(anchor) + dropOffset(track, anchor);
    }

    Range range(Track track) {
        double left = Double.MAX_VALUE;
        double right = -Double.MAX_VALUE;
        for (String anchor : track.anchors()) {
            left = Math.min(left, drop(track, anchor));
            right = Math.max(right, drop(track, anchor));
        }
        for (String element : track.elements()) {
            Box extent = spacing.extent(element);
            left = Math.min(left, x(element) + extent.x());
            right = Math.max(right, x(element) + extent.right());
        }
        return new Range(left, right);
    }

    /** The least distance between the centres of neighbouring stations of a track. */
    int distance(Track track, String left, String right, Connection connection) {
        boolean leftInRow = tracks.of(left).number() == track.number();
        boolean rightInRow = tracks.of(right).number() == track.number();
        if (leftInRow && rightInRow) {
            return Positions.upToGrid(spacing.halfWidth(left) + spacing.length(connection) + spacing.halfWidth(right));
        }
        double label = spacing.label(connection).width();
        if (spacing.isGraph()) {
            boolean loose = track.anchors().size() == 1 && track.elements().size() == 1;
            return loose ? 0 : Positions.upToGrid(Math.max(SLANT, label + STUB));
        }
        double toLeft = leftInRow ? inRow(left, label) : dropOffset(track, left);
        double toRight = rightInRow ? inRow(right, label) : -dropOffset(track, right);
        return Math.max(0, Positions.upToGrid(toLeft + toRight));
    }

    private double inRow(String element, double label) {
        // A junction stands right below its anchor, unless another wire needs the side that this would take.
        boolean turns = spacing.hasFixedPins(element) || crowded.contains(element);
        return turns ? spacing.halfWidth(element) + Math.max(CORNER, label + STUB) : 0;
    }

    private double dropOffset(Track track, String anchor) {
        if (!spacing.hasFixedPins(anchor)) {
            return 0;
        }
        boolean onTheRight = anchor.equals(track.from()) != tracks.of(anchor).backward();
        return (onTheRight ? 1 : -1) * (spacing.halfWidth(anchor) + STUB);
    }

    private static void solve(NGraph graph) {
        if (graph.nodes.isEmpty()) {
            return;
        }
        FutureTask<NGraph> task = new FutureTask<>(() -> {
            graph.makeConnected();
            NetworkSimplex.forGraph(graph).withIterationLimit(MOST_PIVOTS).execute();
            return graph;
        });
        new Thread(null, task, "Layout", STACK_BYTES).start();
        Futures.getUnchecked(task);
    }
}
