package org.loopwright.editor.policies;

import java.util.List;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.ElementTemplate;
import org.loopwright.editor.edits.PageGrid;
import org.loopwright.editor.edits.Spot;
import org.loopwright.model.snapshot.Point;

/** What a tool asks of an edit part, in page coordinates. */
public sealed interface Gesture {

    /** The items that it takes hold of and the places that it takes them to, if it is one that is shown beforehand. */
    default List<Spot> spots(DrawnPage sheet) {
        return List.of();
    }

    /** Moves elements, or leaves them and places a copy. */
    record Move(List<String> ids, int dx, int dy, boolean copy) implements Gesture {
        @Override
        public List<Spot> spots(DrawnPage sheet) {
            return sheet.elements(ids).stream()
                    .<Spot>map(element ->
                            new Spot.Body(element.id(), PageGrid.centre(element).translate(dx, dy)))
                    .toList();
        }
    }

    /** Adds an element. */
    record Place(ElementTemplate template, Point at) implements Gesture {
        @Override
        public List<Spot> spots(DrawnPage sheet) {
            return List.of(new Spot.Blank(at));
        }
    }

    /** Adds a wire or a branch. */
    record Connect(Spot from, Spot to) implements Gesture {
        @Override
        public List<Spot> spots(DrawnPage sheet) {
            return List.of(from, to);
        }
    }

    /** Adds an element at the loose end of a new connection, which runs towards it if {@code forwards}. */
    record Extend(Spot start, boolean forwards, ElementTemplate template, Point end) implements Gesture {}

    /** Moves the end of a connection. */
    record Reconnect(Spot.End end, Spot to) implements Gesture {
        @Override
        public List<Spot> spots(DrawnPage sheet) {
            return List.of(end, to);
        }
    }

    /** Moves a wire's segment or bends a branch. */
    record Reshape(Spot.Line held, Point pointer) implements Gesture {
        @Override
        public List<Spot> spots(DrawnPage sheet) {
            return List.of(held, new Spot.Blank(pointer));
        }
    }

    /** Flips the sign of a wire at a junction. */
    record FlipSign(String id) implements Gesture {}

    /** Gives an item the text that was typed in place. */
    record Retype(String id, String text) implements Gesture {}
}
