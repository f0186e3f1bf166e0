package org.loopwright.editor.parts;

import java.util.List;
import java.util.stream.Stream;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Signals;
import org.loopwright.editor.figures.Cues;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.model.snapshot.Point;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.typeset.Typesetter;

/** What the editor writes on a page that is no part of the diagram: advice for a start, the chosen signals and handles. */
final class PageHints {
    private static final double TAG_SIZE = 11;

    private PageHints() {}

    static Drawing of(EditorSession session, DrawnPage sheet, Point viewCentre) {
        if (sheet.diagram().elements().isEmpty()) {
            return sheet.isGraph()
                    ? Cues.advice(
                            viewCentre, "Double-click to add a node.", "Drag from just beside a node to draw a branch.")
                    : Cues.advice(
                            viewCentre,
                            "Double-click and type 10/(s+2) to add a block.",
                            "Drag from its ports to draw wires.");
        }
        List<String> selection = session.selection();
        Drawing handles = selection.size() == 1 && !sheet.connections(selection).isEmpty()
                ? Cues.handles(sheet, selection.get(0))
                : Drawing.EMPTY;
        return Drawing.stacked(Stream.of(tag(sheet, session.from(), "from"), tag(sheet, session.to(), "to"), handles));
    }

    private static Drawing tag(DrawnPage sheet, String signal, String text) {
        if (signal.isEmpty() || !sheet.page().isEmpty()) {
            return Drawing.EMPTY;
        }
        return Signals.carrier(sheet.diagram(), signal)
                .map(item -> sheet.caption(item.id()).orElseGet(() -> sheet.extent(item.id())))
                .map(box -> {
                    Lettering word = Typesetter.text(text, TAG_SIZE);
                    var centre = box.centre().plus(0, -(box.height() + word.height()) / 2 - 1);
                    return Drawing.of(Mark.Label.centred(word, centre, Ink.SELECTION));
                })
                .orElse(Drawing.EMPTY);
    }
}
