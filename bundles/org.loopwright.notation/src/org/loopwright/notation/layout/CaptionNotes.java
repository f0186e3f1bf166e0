package org.loopwright.notation.layout;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Note;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.routing.LabelPlacer;
import org.loopwright.notation.scene.DrawnConnection;
import org.loopwright.notation.scene.Look;
import org.loopwright.notation.scene.Positions;
import org.loopwright.notation.scene.Scene;

/** Short notes that label an element, as imported models have them. They stay by that element when it is moved. */
final class CaptionNotes {
    private static final int LONGEST = 40;
    private static final double REACH = 40;
    private static final int FARTHEST_STEP = 8;

    private final Diagram before;
    private final Clearances spacing;
    private final Map<Note, Element> owners = new LinkedHashMap<>();

    CaptionNotes(Diagram diagram) {
        before = diagram;
        spacing = new Clearances(diagram);
        for (Note note : diagram.elements(Note.class)) {
            if (note.position().isPresent() && note.text().length() <= LONGEST) {
                diagram.elements().stream()
                        .filter(element ->
                                !(element instanceof Note) && element.position().isPresent())
                        .filter(element -> box(element).intersects(box(note).grown(REACH)))
                        .min(Comparator.comparingDouble(
                                element -> Positions.centre(element).distance(Positions.centre(note))))
                        .ifPresent(owner -> owners.put(note, owner));
            }
        }
    }

    /** Lays the diagram out without its captions, and then puts each as near its old place by its element as there is room. */
    Diagram keepThrough(UnaryOperator<Diagram> layout) {
        if (owners.isEmpty()) {
            return layout.apply(before);
        }
        DiagramBuilder without = before.toBuilder();
        owners.keySet().forEach(note -> without.remove(note.id()));
        Diagram laidOut = layout.apply(without.build());
        LabelPlacer room = occupied(laidOut);
        DiagramBuilder builder = before.toBuilder();
        laidOut.elements().forEach(builder::put);
        laidOut.connections().forEach(builder::put);
        double top = Double.MAX_VALUE;
        for (Map.Entry<Note, Element> caption : owners.entrySet()) {
            Note note = caption.getKey();
            Element owner = caption.getValue();
            PagePoint shift = Positions.centre(laidOut.element(owner.id())).minus(Positions.centre(owner));
            PagePoint centre = freePlace(note, Positions.centre(note).plus(shift), room);
            Box taken = box(builder.put(note.at(Positions.stored(centre))));
            room.occupy(taken);
            top = Math.min(top, taken.y());
        }
        lift(laidOut.elements(Note.class), top - Positions.GRID, builder);
        return builder.build();
    }

    /** Raises the other notes, which a layout stacks just above the diagram, until they end above a line. */
    private void lift(List<Note> stack, double line, DiagramBuilder builder) {
        double excess = Math.max(0, Box.enclosing(stack.stream().map(this::box)).bottom() - line);
        stack.forEach(note ->
                builder.put(note.at(Positions.stored(Positions.centre(note).plus(0, -excess)))));
    }

    /** Up and down in turn, by ever more steps of the grid. */
    private PagePoint freePlace(Note note, PagePoint wish, LabelPlacer room) {
        return IntStream.rangeClosed(0, 2 * FARTHEST_STEP)
                .mapToObj(i -> wish.plus(0, Positions.GRID * (i % 2 == 0 ? i / 2 : -(i + 1) / 2)))
                .min(Comparator.comparingLong(
                        centre -> room.covered(spacing.extent(note.id()).moved(centre.x(), centre.y()))))
                .orElse(wish);
    }

    private static LabelPlacer occupied(Diagram diagram) {
        Scene scene = Scene.of(diagram, Look.EXPRESSIONS);
        LabelPlacer room = new LabelPlacer();
        diagram.elements().stream()
                .filter(element -> !(element instanceof Note))
                .forEach(element -> room.occupy(scene.symbol(element.id()).extent()));
        for (DrawnConnection link : scene.links()) {
            room.occupy(link.route());
            room.occupy(link.label());
            room.occupy(link.sign());
        }
        return room;
    }

    private Box box(Element element) {
        PagePoint centre = Positions.centre(element);
        return spacing.extent(element.id()).moved(centre.x(), centre.y());
    }
}
