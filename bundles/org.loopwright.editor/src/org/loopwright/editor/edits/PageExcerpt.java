package org.loopwright.editor.edits;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Item;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.scene.Positions;
import org.loopwright.notation.scene.Symbol;

/**
 * The part of a large page that a drag can disturb, as a page of its own. A drag is tried out on it, so that a frame costs
 * the same however large the page is; only the drop edits the whole. A small page is its own excerpt.
 *
 * @param area everything that is drawn there is in {@code part}, with its neighbours
 */
public record PageExcerpt(DrawnPage whole, DrawnPage part, Box area) {

    /** Up to this many connections a frame of the whole page is quick enough. */
    private static final int LARGE_PAGE = 600;

    /** With fewer, the part would be routed afresh as a small page is, and look different. */
    private static final int LEAST_CONNECTIONS = 250;

    /** How far a wire may go round to find its way. */
    private static final int DETOUR = 200;

    /** An excerpt for a gesture that involves these spots. */
    public static PageExcerpt of(DrawnPage whole, List<Spot> spots) {
        Box area = needed(whole, spots).grown(DETOUR);
        if (whole.diagram().connections().size() <= LARGE_PAGE) {
            return new PageExcerpt(whole, whole, area);
        }
        return covering(whole, area);
    }

    /** This excerpt if it will do for a gesture, and else a larger one. */
    public PageExcerpt toHold(List<Spot> spots) {
        if (part == whole) {
            return this;
        }
        Box needed = needed(whole, spots);
        return area.encloses(needed)
                ? this
                : covering(whole, needed.grown(DETOUR + Math.max(needed.width(), needed.height()) / 4));
    }

    private static Box needed(DrawnPage sheet, List<Spot> spots) {
        Diagram diagram = sheet.diagram();
        Stream<Box> items = spots.stream()
                .map(Spot::id)
                .filter(sheet::has)
                .flatMap(id -> Stream.concat(
                        Stream.of(id),
                        Stream.concat(diagram.incoming(id).stream(), diagram.outgoing(id).stream())
                                .map(Item::id)))
                .map(sheet::extent);
        return Box.enclosing(Stream.concat(
                        items, spots.stream().map(spot -> Box.around(Positions.drawn(spot.at()), 0, 0))))
                .grown(DETOUR);
    }

    private static PageExcerpt covering(DrawnPage whole, Box least) {
        Box area = least;
        List<String> lines = whole.scene().linksMeeting(area);
        while (lines.size() < LEAST_CONNECTIONS) {
            area = area.grown(Math.max(area.width(), area.height()) / 2);
            lines = whole.scene().linksMeeting(area);
        }
        Diagram diagram = whole.diagram();
        Set<String> elements = new HashSet<>();
        for (Symbol symbol : whole.scene().symbols()) {
            if (symbol.extent().intersects(area)) {
                elements.add(symbol.id());
            }
        }
        whole.connections(lines).forEach(line -> addEnds(line, elements));
        // An element is drawn by all of its wires, so those come too, and the elements at their far ends.
        Set<String> ids = new HashSet<>(elements);
        for (String element : elements) {
            Stream.concat(diagram.incoming(element).stream(), diagram.outgoing(element).stream())
                    .forEach(line -> {
                        ids.add(line.id());
                        addEnds(line, ids);
                    });
        }
        return new PageExcerpt(whole, whole.restrictedTo(ids), area);
    }

    private static void addEnds(Connection connection, Set<String> ids) {
        ids.add(connection.source().element());
        ids.add(connection.target().element());
    }
}
