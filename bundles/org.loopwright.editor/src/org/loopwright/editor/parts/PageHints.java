package org.loopwright.editor.parts;

import java.util.List;
import java.util.stream.Stream;
import org.loopwright.editor.AnalysisPoints;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.figures.AnalysisMarks;
import org.loopwright.editor.figures.Cues;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.model.snapshot.Point;
import org.loopwright.notation.drawing.Drawing;

/** What the editor writes on a page that is no part of the diagram: advice for a start, the chosen signals and handles. */
final class PageHints {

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
        return Drawing.stacked(Stream.of(
                handles,
                AnalysisMarks.of(
                        sheet,
                        session.step() == 0 ? session.points() : AnalysisPoints.NONE,
                        session.from(),
                        session.to())));
    }
}
