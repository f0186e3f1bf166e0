package org.loopwright.notation.imported;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.notation.scene.Look;
import org.loopwright.notation.scene.Scene;
import org.loopwright.notation.scene.Symbols;

/**
 * Stretches a page between its rows and between its columns until nothing overlaps. What was in line stays in line, and
 * what was left of or above something stays so. Rows are parted first, where one thing stands over another, and then
 * columns. The cost is n log n.
 */
public final class ImportedLayout {
    private static final double COLUMN_REACH = 20;
    private static final double WIRE_ROOM = 36;
    private static final double POINT_ROOM = 10;
    private static final double TRACK = 10;
    private static final double ROW_GAP = 10;

    private final Diagram page;
    private final Look look;
    private final Map<String, Box> extents = new HashMap<>();
    private final List<Element> placed;
    private final AxisStretch rows;
    private final AxisStretch columns;

    private ImportedLayout(Diagram page, Look look, double scale) {
        this.look = look;
        Symbols symbols = new Symbols(page, look);
        page.elements()
                .forEach(element -> extents.put(
                        element.id(), symbols.of(element.at(new Point(0, 0))).extent()));
        placed = Alignment.of(page);
        DiagramBuilder aligned = page.toBuilder();
        placed.forEach(aligned::put);
        Diagram straight = aligned.build();
        page.connections(Wire.class)
                .forEach(wire -> aligned.put(Lanes.of(
                        wire,
                        straight.element(wire.source().element()),
                        straight.element(wire.target().element()))));
        this.page = aligned.build();
        rows = new AxisStretch(rowItems(), scale);
        columns = new AxisStretch(placed.stream().map(this::columnItem).toList(), scale);
    }

    /** Spreads every page, after enlarging it by how much larger our blocks usually are than the other program's. */
    public static Document of(Document document, double scale) {
        Look look = Look.EXPRESSIONS.in(document);
        return document.withDiagram(spread(document.diagram(), look, scale, new Straightening(look)));
    }

    /** An outer page comes before those inside it, as it is seen first and the work of straightening is bounded. */
    private static Diagram spread(Diagram page, Look look, double scale, Straightening straightening) {
        DiagramBuilder spread = new ImportedLayout(page, look, scale).result(straightening).toBuilder();
        spread.build()
                .elements(Subsystem.class)
                .forEach(subsystem ->
                        spread.put(subsystem.withDiagram(spread(subsystem.diagram(), look, scale, straightening))));
        return spread.build();
    }

    private List<AxisStretch.Item> rowItems() {
        List<AxisStretch.Item> items = new ArrayList<>();
        for (Element element : placed) {
            Point centre = element.position().orElseThrow();
            Box box = extents.get(element.id());
            double reach = element instanceof TakeOff ? 1 : COLUMN_REACH;
            items.add(new AxisStretch.Item(
                    centre.y(),
                    -box.y() + ROW_GAP / 2,
                    box.bottom() + ROW_GAP / 2,
                    centre.x() - reach,
                    centre.x() + reach));
        }
        for (Wire wire : page.connections(Wire.class)) {
            if (!wire.route().isEmpty()) {
                Point from = wire.route().get(0);
                Point to = wire.route().get(1);
                items.add(new AxisStretch.Item(
                        from.y(), 2 * ROW_GAP, 2 * ROW_GAP, Math.min(from.x(), to.x()), Math.max(from.x(), to.x())));
            }
        }
        return items;
    }

    private AxisStretch.Item columnItem(Element element) {
        Point centre = element.position().orElseThrow();
        Box box = extents.get(element.id());
        double room = (element instanceof TakeOff ? POINT_ROOM : WIRE_ROOM) / 2;
        // Each wire of a side with several ports needs a track in which to turn.
        room += TRACK
                * (element instanceof Block || element instanceof Subsystem
                        ? Math.max(0, Math.max(element.inputs(), element.outputs()) - 1)
                        : 0);
        int y = rows.map(centre.y());
        return new AxisStretch.Item(
                centre.x(), -box.x() + room, box.right() + room, y + box.y() - 1, y + box.bottom() + 1);
    }

    private Point map(Point point) {
        return new Point(columns.map(point.x()), rows.map(point.y()));
    }

    private Diagram result(Straightening straightening) {
        DiagramBuilder builder = page.toBuilder();
        placed.forEach(element -> builder.put(element.at(map(element.position().orElseThrow()))));
        page.connections(Wire.class)
                .forEach(wire -> builder.put(
                        wire.withRoute(wire.route().stream().map(this::map).toList())));
        List<Element> drawn = builder.build().elements().stream()
                .filter(element -> !(element instanceof Note))
                .toList();
        Diagram straight = straightening.of(
                Tidy.complete(new Diagram(page.kind(), drawn, builder.build().connections())));
        straight.elements().forEach(builder::put);
        straight.connections().forEach(builder::put);
        if (!page.elements(Note.class).isEmpty()) {
            NotePlaces places = new NotePlaces(Scene.of(straight, look), extents);
            // Short notes label what they stand beside, so they choose first.
            page.elements(Note.class).stream()
                    .sorted(Comparator.comparing(note -> note.text().length()))
                    .forEach(note -> builder.put(
                            note.at(places.take(note, map(note.position().orElseThrow())))));
        }
        return builder.build();
    }
}
