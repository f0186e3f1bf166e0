package org.loopwright.editor.tools;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Spot;
import org.loopwright.editor.figures.Cues;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.typing.Typing;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Point;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.scene.Positions;

/** Starts on the empty page: a drag selects what its rectangle touches, and a double click asks for a new element. */
final class MarqueeTracker extends SpotTracker {
    private final List<String> before;

    MarqueeTracker(DiagramViewer viewer, Typing typing, Spot start) {
        super(viewer, typing, start);
        before = viewer.session().selection();
    }

    private boolean adds() {
        return getCurrentInput().isShiftKeyDown() || getCurrentInput().isModKeyDown(SWT.MOD1);
    }

    @Override
    void dragTo(Point pointer) {
        DrawnPage sheet = sheet();
        Box box = Box.between(Positions.drawn(start.at()), Positions.drawn(pointer));
        Set<String> ids = new LinkedHashSet<>(adds() ? before : List.of());
        sheet.diagram().elements().stream()
                .map(Element::id)
                .filter(id -> sheet.body(id).intersects(box))
                .forEach(ids::add);
        sheet.diagram().connections().stream()
                .filter(c -> ids.contains(c.source().element())
                        && ids.contains(c.target().element()))
                .forEach(connection -> ids.add(connection.id()));
        viewer.session().setSelection(ids);
        viewer.preview(Optional.empty(), Cues.marquee(box));
    }

    @Override
    protected void performSelection() {
        if (!adds()) {
            viewer.session().setSelection(List.of());
            viewer.session().highlight(List.of());
        }
    }

    @Override
    protected void performOpen() {
        typing.insert(start.at());
    }
}
