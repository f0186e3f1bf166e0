package org.loopwright.notation.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Port;
import org.loopwright.notation.scene.Symbols;

/** Puts the forward path on one line and each other track in a row of its own above or below. */
final class TextbookLayout {

    private TextbookLayout() {}

    /** The top of all that will be drawn is at 0. */
    static Arrangement arrange(Diagram diagram, Tracks tracks, Clearances spacing) {
        ColumnPlacer columns = new ColumnPlacer(tracks, spacing);
        RowPlacer rows = new RowPlacer(tracks, spacing, columns, new TrackSides(diagram, tracks, columns));
        tracks.all().forEach(new Centring(tracks, spacing, columns, rows)::centre);
        Map<String, Point> centres = new HashMap<>();
        for (Track track : tracks.all()) {
            List<Connection> connections = track.connections();
            int first = track.from().isEmpty() ? 0 : 1;
            int y = rows.y(track);
            for (int i = 0; i < track.elements().size(); i++) {
                if (i > 0) {
                    y += step(diagram, connections.get(first + i - 1));
                }
                String element = track.elements().get(i);
                centres.put(element, new Point(columns.x(element), y));
            }
        }
        Map<String, List<Point>> corners = new HashMap<>();
        for (Track track : tracks.all()) {
            if (needsHolding(diagram, track, tracks, spacing, rows)) {
                corners.put(
                        track.connections().get(0).id(),
                        track.anchors().stream()
                                .map(anchor -> new Point(columns.x(anchor), rows.y(track)))
                                .toList());
            }
        }
        return new Arrangement(centres, corners);
    }

    /** Whether a track is a bare feedback wire whose row is above its ends, where the router would not put it. */
    private static boolean needsHolding(
            Diagram diagram, Track track, Tracks tracks, Clearances spacing, RowPlacer rows) {
        return !spacing.isGraph()
                && track.backward()
                && track.elements().isEmpty()
                && track.anchors().stream().noneMatch(spacing::hasFixedPins)
                && Symbols.hasOnePinPerSide(diagram, track.to())
                && tracks.of(track.from()).number() == tracks.of(track.to()).number()
                && rows.y(track) < rows.y(tracks.of(track.to()));
    }

    /** How much lower the target must stand for a wire to be straight, where blocks have several ports. */
    private static int step(Diagram diagram, Connection connection) {
        Port source = connection.source();
        Port target = connection.target();
        return Symbols.pinOffset(
                        source.index(), diagram.element(source.element()).outputs())
                - Symbols.pinOffset(
                        target.index(), diagram.element(target.element()).inputs());
    }
}
