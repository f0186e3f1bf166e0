package org.loopwright.editor.edits;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.scene.Positions;

/** Moves, flips, aligns and distributes elements. */
public final class Arranging {
    /** The line on which {@link #align} puts elements. */
    public enum Edge {
        LEFT(Box::x),
        CENTRE(box -> box.centre().x()),
        RIGHT(Box::right),
        TOP(Box::y),
        MIDDLE(box -> box.centre().y()),
        BOTTOM(Box::bottom);

        private final ToDoubleFunction<Box> coordinate;

        Edge(ToDoubleFunction<Box> coordinate) {
            this.coordinate = coordinate;
        }
    }

    private Arranging() {}

    /** Moves elements, and with them the corners of the wires between them. */
    public static Edit move(DrawnPage sheet, Collection<String> ids, int dx, int dy) {
        PageDraft draft = new PageDraft(sheet);
        translate(draft, ids, dx, dy);
        return draft.finish("Move", ids);
    }

    /** As {@link #move}, but a single element that lands on a wire is spliced into it if it is loose, or taps it. */
    public static Edit drop(DrawnPage sheet, Collection<String> ids, int dx, int dy) {
        Optional<TakeOffDrop> tap = takeOffDrop(sheet, ids, dx, dy);
        if (tap.isPresent()) {
            return tap.get().edit();
        }
        PageDraft draft = new PageDraft(sheet);
        translate(draft, ids, dx, dy);
        List<Element> moved = sheet.elements(ids);
        if (moved.size() == 1) {
            Placing.spliceIfOnWire(draft, draft.diagram().element(moved.get(0).id()));
        }
        return draft.finish("Move", ids);
    }

    /** What a {@link #drop} does if it takes a take-off point to another wire. */
    public static Optional<TakeOffDrop> takeOffDrop(DrawnPage sheet, Collection<String> ids, int dx, int dy) {
        List<Element> moved = sheet.elements(ids);
        return moved.size() == 1
                ? TakeOffDrop.at(
                        sheet, moved.get(0).id(), PageGrid.centre(moved.get(0)).translate(dx, dy))
                : Optional.empty();
    }

    private static void translate(PageDraft draft, Collection<String> ids, int dx, int dy) {
        DrawnPage sheet = draft.before();
        Set<String> moved = Set.copyOf(ids);
        for (Element element : sheet.elements(ids)) {
            draft.put(translated(element, dx, dy));
            sheet.diagram().outgoing(element.id()).stream()
                    .filter(connection -> moved.contains(connection.target().element()))
                    .forEach(connection -> draft.put(translated(connection, dx, dy)));
        }
    }

    static Element translated(Element element, int dx, int dy) {
        return element.at(PageGrid.centre(element).translate(dx, dy));
    }

    static Connection translated(Connection connection, int dx, int dy) {
        return connection instanceof Wire wire
                ? wire.withRoute(wire.route().stream()
                        .map(corner -> corner.translate(dx, dy))
                        .toList())
                : connection;
    }

    /** Turns blocks and subsystems round, and flips the sign of wires that enter a junction. */
    public static Edit flip(DrawnPage sheet, Collection<String> ids) {
        PageDraft draft = new PageDraft(sheet);
        List<Element> elements = sheet.elements(ids);
        elements.forEach(element -> draft.put(element.withFlipped(!element.flipped())));
        if (elements.isEmpty()) {
            sheet.connections(ids).stream()
                    .filter(connection -> sheet.sign(connection.id()).isPresent())
                    .map(Wire.class::cast)
                    .forEach(wire -> draft.put(wire.withNegative(!wire.negative())));
        }
        return draft.finish("Flip", ids);
    }

    /** Lines elements up with the one that was selected last. */
    public static Edit align(DrawnPage sheet, List<String> ids, Edge edge) {
        PageDraft draft = new PageDraft(sheet);
        List<Element> elements = sheet.elements(ids);
        double line = edge.coordinate.applyAsDouble(
                sheet.body(elements.get(elements.size() - 1).id()));
        for (Element element : elements) {
            double shift = line - edge.coordinate.applyAsDouble(sheet.body(element.id()));
            draft.put(shifted(element, (int) Math.round(shift), edge.compareTo(Edge.TOP) < 0));
        }
        return draft.finish("Align", ids);
    }

    /** Makes the gaps between elements as equal as the grid allows; the outer two stay. */
    public static Edit distribute(DrawnPage sheet, Collection<String> ids, boolean horizontally) {
        ToDoubleFunction<Element> start =
                e -> horizontally ? sheet.body(e.id()).x() : sheet.body(e.id()).y();
        ToDoubleFunction<Element> size = e ->
                horizontally ? sheet.body(e.id()).width() : sheet.body(e.id()).height();
        List<Element> row = sheet.elements(ids).stream()
                .sorted(Comparator.comparingDouble(start))
                .toList();
        List<Element> butLast = row.subList(0, row.size() - 1);
        double next = start.applyAsDouble(row.get(0));
        double span = start.applyAsDouble(row.get(row.size() - 1)) - next;
        double gap = (span - butLast.stream().mapToDouble(size).sum()) / butLast.size();
        PageDraft draft = new PageDraft(sheet);
        for (Element element : butLast) {
            draft.put(shifted(element, Positions.snap(next - start.applyAsDouble(element)), horizontally));
            next += size.applyAsDouble(element) + gap;
        }
        return draft.finish("Distribute", ids);
    }

    private static Element shifted(Element element, int shift, boolean horizontally) {
        return horizontally ? translated(element, shift, 0) : translated(element, 0, shift);
    }
}
