package org.loopwright.editor.tools;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Signals;
import org.loopwright.editor.figures.Cues;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Item;
import org.loopwright.notation.drawing.Drawing;

/** Waits for a click on a signal, and shows which signal the pointer is on. */
public final class SignalTool extends AbstractTool {
    private final DiagramViewer viewer;
    private final Consumer<Item> picked;
    private final Runnable ended;

    /** @param ended runs when the tool is put away, with or without a click */
    public SignalTool(DiagramViewer viewer, Consumer<Item> picked, Runnable ended) {
        this.viewer = viewer;
        this.picked = picked;
        this.ended = ended;
        setDefaultCursor(viewer.getControl().getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    }

    @Override
    protected String getCommandName() {
        return REQ_SELECTION;
    }

    private Optional<Item> signal() {
        Diagram diagram = viewer.session().sheet().diagram();
        return diagram.find(viewer.spotAt(getLocation().x, getLocation().y).id())
                .filter(item -> Signals.isSignal(diagram, item));
    }

    @Override
    protected boolean handleMove() {
        DrawnPage sheet = viewer.session().sheet();
        Stream<Item> net = signal().stream().flatMap(item -> Signals.net(sheet.diagram(), item).stream());
        viewer.preview(Optional.empty(), Drawing.stacked(net.map(item -> Cues.selected(sheet, item.id()))));
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (button == 1) {
            signal().ifPresent(picked);
        } else {
            getDomain().loadDefaultTool();
        }
        return true;
    }

    @Override
    public void deactivate() {
        if (viewer.getControl() != null) {
            viewer.endPreview();
            ended.run();
        }
        super.deactivate();
    }
}
