package org.loopwright.editor.tools;

import java.util.Comparator;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.PageGrid;
import org.loopwright.editor.edits.Picker;
import org.loopwright.editor.edits.Spot;
import org.loopwright.editor.figures.Cues;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.typing.Typing;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Point;
import org.loopwright.notation.drawing.Drawing;

/** The palette's way to connect, with no need to hit a port: drag from one element to another, or click one and then the other. */
public final class ConnectTool extends PaletteTool {
    private Optional<LooseConnection> connection = Optional.empty();

    private boolean awaitsClick;

    public ConnectTool(DiagramViewer viewer, Typing typing) {
        super(viewer, typing);
        setDefaultCursor(viewer.getControl().getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
    }

    @Override
    protected String getCommandName() {
        return REQ_CONNECTION_START;
    }

    /** The output or the wire under the pointer. */
    private Optional<Spot> source() {
        DrawnPage sheet = viewer.session().sheet();
        Spot spot = new Picker(sheet).drop(pointer(), "");
        if (!sheet.isElement(spot.id())) {
            return Optional.of(spot).filter(Spot.Line.class::isInstance);
        }
        Element element = sheet.diagram().element(spot.id());
        return new Picker(sheet)
                .pins(element).stream()
                        .filter(Spot.Pin::output)
                        .min(Comparator.comparingDouble(pin -> PageGrid.distance(pin.at(), pointer())))
                        .map(pin -> element instanceof Node
                                ? new Spot.Pin(pin.port(), true, PageGrid.centre(element))
                                : pin);
    }

    @Override
    protected boolean handleMove() {
        if (connection.isPresent()) {
            connection.get().moveTo(pointer());
        } else {
            Drawing cue = source().map(spot -> Cues.hover(viewer.session().sheet(), spot, false))
                    .orElse(Drawing.EMPTY);
            viewer.preview(Optional.empty(), cue);
        }
        return true;
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button == 1 && connection.isEmpty()) {
            resetFlags();
            awaitsClick = false;
            connection = source().map(spot -> new LooseConnection(viewer, typing, spot));
        }
        return super.handleButtonDown(button);
    }

    @Override
    protected boolean handleButtonUp(int button) {
        Point pointer = pointer();
        if (connection.isPresent() && (awaitsClick || movedPastThreshold())) {
            LooseConnection drawn = connection.get();
            drawn.moveTo(pointer);
            getDomain().loadDefaultTool();
            drawn.endAt(pointer, viewer.session().stack()::execute);
        }
        awaitsClick = connection.isPresent();
        return true;
    }

    /** An undo may take the start away. */
    @Override
    protected boolean handleCommandStackChanged() {
        connection = Optional.empty();
        return true;
    }
}
