package org.loopwright.editor.parts;

import org.eclipse.gef.GraphicalEditPart;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.figures.Cues;
import org.loopwright.editor.figures.DrawingFigure;
import org.loopwright.model.loop.MItem;
import org.loopwright.notation.drawing.Drawing;

/** The edit part of an element or a connection. */
public interface ItemPart extends GraphicalEditPart {
    default String id() {
        return ((MItem) getModel()).getId();
    }

    /** Shows the item as it is on this sheet, which may be a preview that no longer has it. */
    default void show(DrawnPage sheet) {
        Drawing drawing = Drawing.EMPTY;
        if (sheet.has(id())) {
            drawing = getSelected() == SELECTED_NONE ? sheet.drawing(id()) : Cues.selected(sheet, id());
        }
        ((DrawingFigure) getFigure()).setDrawing(drawing);
    }
}
