package org.loopwright.editor.edits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;

/** Goes from one spot of a page to another by keys: in a direction, or through all of them in reading order. */
public final class Navigation {

    /** How much farther a spot counts for each pixel that it lies aside of the direction. */
    private static final int ASIDE = 3;

    private static final Comparator<Spot> READING_ORDER = Comparator.comparingInt(
                    (Spot spot) -> spot.at().y())
            .thenComparingInt(spot -> spot.at().x())
            .thenComparing(Spot::id);

    private Navigation() {}

    /** One spot for each element and each connection. */
    public static List<Spot> items(DrawnPage sheet) {
        return sheet.diagram().items().stream()
                .map(item -> spotOf(sheet, item.id()))
                .toList();
    }

    public static Spot spotOf(DrawnPage sheet, String id) {
        return sheet.isElement(id)
                ? new Spot.Body(id, PageGrid.centre(sheet.diagram().element(id)))
                : sheet.middle(id);
    }

    /** Where a connection can start or end: each port of that kind and each wire, or each node of a graph. */
    public static List<Spot> landings(DrawnPage sheet, boolean outputs) {
        Picker picker = new Picker(sheet);
        Stream<Spot> pins = sheet.diagram().elements().stream()
                .flatMap(element -> picker.pins(element).stream()
                        .filter(pin -> pin.output() == outputs)
                        // A port that has a wire stands for that wire.
                        .filter(pin -> element instanceof Node
                                || (outputs ? element instanceof TakeOff : element instanceof Junction)
                                || Connecting.wireAt(sheet.diagram(), pin.port(), outputs)
                                        .isEmpty())
                        .map(pin -> Picker.isRound(element)
                                ? new Spot.Pin(pin.port(), outputs, PageGrid.centre(element))
                                : pin));
        return Stream.concat(pins, wires(sheet).stream()).toList();
    }

    /** The middle of each wire. */
    public static List<Spot> wires(DrawnPage sheet) {
        return sheet.diagram().connections(Wire.class).stream()
                .<Spot>map(wire -> sheet.middle(wire.id()))
                .toList();
    }

    /** The spots that lie in a direction, such as (1, 0) for right, with the one that a user would expect first. */
    public static Stream<Spot> towards(List<Spot> spots, Point from, int dx, int dy) {
        ToIntFunction<Spot> ahead =
                spot -> (spot.at().x() - from.x()) * dx + (spot.at().y() - from.y()) * dy;
        ToIntFunction<Spot> aside =
                spot -> Math.abs((spot.at().x() - from.x()) * dy + (spot.at().y() - from.y()) * dx);
        return spots.stream()
                .filter(spot -> ahead.applyAsInt(spot) > 0)
                .sorted(Comparator.comparingInt(spot -> ahead.applyAsInt(spot) + ASIDE * aside.applyAsInt(spot)));
    }

    /** All spots in reading order or its reverse, from the one after the present one and round to that. */
    public static Stream<Spot> following(List<Spot> spots, Optional<Spot> present, boolean forwards) {
        List<Spot> ordered = new ArrayList<>(spots);
        ordered.sort(forwards ? READING_ORDER : READING_ORDER.reversed());
        Collections.rotate(ordered, -1 - present.map(ordered::indexOf).orElse(-1));
        return ordered.stream();
    }

    public static Stream<Spot> nearest(List<Spot> spots, Point to) {
        return spots.stream().sorted(Comparator.comparingDouble(spot -> PageGrid.distance(spot.at(), to)));
    }
}
