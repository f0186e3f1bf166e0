package org.loopwright.editor.typing;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.loopwright.editor.edits.ElementTemplate;
import org.loopwright.editor.edits.Suggestions;
import org.loopwright.editor.figures.PresetPictures;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.editor.paint.SwtSurface;
import org.loopwright.notation.drawing.Ink;

/** The elements that the text in a field may mean. The keyboard stays with the field, whose arrow keys choose. */
final class SuggestionList extends Canvas {
    private static final int ROW_HEIGHT = 26;
    private static final int MOST_ROWS = 6;
    private static final int PICTURE_WIDTH = 44;

    private List<ElementTemplate> templates = List.of();
    private int chosen;
    private int top;

    SuggestionList(TypingBox box) {
        super(box, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
        setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
        Appearance.fixBackground(this, Ink.PAPER);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseUp, event -> {
            choose(top + event.y / ROW_HEIGHT);
            box.close(true);
        });
        addListener(SWT.MouseWheel, event -> {
            choose(chosen - Integer.signum(event.count));
            event.doit = false;
        });
        box.field().addVerifyKeyListener(event -> {
            if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
                event.doit = false;
                choose(chosen + (event.keyCode == SWT.ARROW_DOWN ? 1 : -1));
            }
        });
    }

    void setTemplates(List<ElementTemplate> offered) {
        templates = offered;
        GridData data = (GridData) getLayoutData();
        data.heightHint = Math.min(MOST_ROWS, offered.size()) * ROW_HEIGHT;
        // A list of one is only the text again.
        data.exclude = offered.size() == 1 && offered.get(0) instanceof Suggestions.Filled;
        setVisible(!data.exclude);
        choose(0);
    }

    ElementTemplate chosen() {
        return templates.get(chosen);
    }

    private void choose(int row) {
        chosen = Math.max(0, Math.min(row, templates.size() - 1));
        top = Math.max(chosen - MOST_ROWS + 1, Math.min(top, chosen));
        redraw();
    }

    private void paint(GC gc) {
        for (int row = top; row < Math.min(templates.size(), top + MOST_ROWS); row++) {
            ElementTemplate template = templates.get(row);
            int y = (row - top) * ROW_HEIGHT;
            if (row == chosen) {
                gc.setBackground(Appearance.color(Ink.REGION));
                gc.fillRectangle(0, y, getSize().x, ROW_HEIGHT);
            }
            String text = template instanceof Suggestions.Filled filled
                    ? filled.label() + " " + filled.text()
                    : template.label();
            gc.setForeground(Appearance.color(Ink.TEXT));
            gc.drawString(
                    text,
                    PICTURE_WIDTH + 4,
                    y + (ROW_HEIGHT - gc.getFontMetrics().getHeight()) / 2,
                    true);
            ElementTemplate preset = template instanceof Suggestions.Filled filled ? filled.preset() : template;
            SwtSurface.paint(gc, PresetPictures.of(preset), PICTURE_WIDTH / 2, y + ROW_HEIGHT / 2, 0.85);
        }
        if (templates.size() > MOST_ROWS) {
            int height = getSize().y;
            gc.setBackground(Appearance.color(Ink.GUIDE));
            gc.fillRectangle(
                    getSize().x - 3, height * top / templates.size(), 3, height * MOST_ROWS / templates.size());
        }
    }
}
