package org.loopwright.editor.typing;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Ink;

/** A text field that floats over the canvas. Enter or leaving it accepts the text, and Escape drops it. */
final class TypingBox extends Composite {
    private static final int WIDTH = 200;
    private static final int GREATEST_WIDTH = 520;
    private static final int MARGIN = 5;

    private final StyledText field;
    private final Point anchor;
    private final BoxPlacement placement;
    private Consumer<Boolean> onClose = accepted -> {};
    private boolean closed;

    /** @param anchor the point of the canvas that the field is centred on, if it covers nothing there */
    TypingBox(Composite canvas, Point anchor, BoxPlacement placement, boolean multiline) {
        super(canvas, SWT.NO_FOCUS);
        this.anchor = anchor;
        this.placement = placement;
        GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).spacing(0, 4).applyTo(this);
        field = new StyledText(this, multiline ? SWT.MULTI | SWT.WRAP : SWT.SINGLE);
        field.setMargins(3, 2, 3, 2);
        field.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
        field.setForeground(Appearance.color(Ink.TEXT));
        Appearance.fixBackground(this, Ink.PAPER);
        Appearance.fixBackground(field, Ink.PAPER);
        addPaintListener(event -> {
            event.gc.setForeground(Appearance.color(Ink.SELECTION));
            event.gc.drawRectangle(0, 0, getSize().x - 1, getSize().y - 1);
        });
        field.addVerifyKeyListener(event -> {
            boolean newLine = multiline && (event.stateMask & SWT.SHIFT) != 0;
            if (event.character == SWT.ESC || event.character == SWT.CR && !newLine) {
                event.doit = false;
                close(event.character == SWT.CR);
            }
        });
        field.addTraverseListener(event -> event.doit = false);
        field.addListener(SWT.FocusOut, event -> close(!field.getText().isBlank()));
    }

    StyledText field() {
        return field;
    }

    /** Says, while the field is empty, what it is for. */
    void prompt(String text) {
        field.addPaintListener(event -> {
            if (field.getCharCount() == 0) {
                event.gc.setForeground(Appearance.color(Ink.GUIDE));
                event.gc.drawString(text, field.getLeftMargin() + 2, field.getTopMargin(), true);
            }
        });
        field.addModifyListener(event -> field.redraw());
    }

    /** Shows the box. The listener hears once whether the text was accepted. */
    void open(Consumer<Boolean> listener) {
        onClose = listener;
        field.addModifyListener(event -> place());
        place();
        field.setFocus();
    }

    void close(boolean accepted) {
        if (closed) {
            return;
        }
        closed = true;
        if (field.isFocusControl()) {
            getParent().forceFocus();
        }
        // GTK is still delivering an event to the field, so it is only hidden for now.
        setVisible(false);
        getDisplay().asyncExec(this::dispose);
        onClose.accept(accepted);
    }

    private void place() {
        Rectangle area = getParent().getClientArea();
        int wanted = field.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 6 * MARGIN;
        int width = Math.min(area.width, Math.max(WIDTH, Math.min(GREATEST_WIDTH, wanted)));
        int height = computeSize(width, SWT.DEFAULT, true).y;
        int top = anchor.y - MARGIN - field.getLineHeight() / 2;
        Box place = placement.place(
                new Box(anchor.x - width / 2, top, width, height), new Box(0, 0, area.width, area.height));
        setBounds((int) place.x(), (int) place.y(), width, height);
        layout(true);
        redraw();
    }
}
