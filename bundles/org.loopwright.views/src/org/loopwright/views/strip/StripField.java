package org.loopwright.views.strip;

import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.editor.paint.SwtSurface;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.typeset.Typesetter;
import org.loopwright.views.sheet.Prose;
import org.loopwright.views.support.WindowFonts;

/** One field of the strip: a flat button with words in several inks, or with a formula. */
public final class StripField extends Canvas {
    private static final int PAD = 9;
    private static final int SPACE = 5;
    private static final int TINT = 30;
    private static final int ROUNDING = 8;
    private static final double SMALLEST_SCALE = 0.8;

    private StripItem item = StripItem.NONE;
    private boolean hovered;
    private int wantedWidth;

    StripField(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseEnter, event -> hover(true));
        addListener(SWT.MouseExit, event -> hover(false));
        addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && getClientArea().contains(event.x, event.y)) {
                item.action().run();
            }
        });
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = text()));
        Appearance.onChange(this, this::redraw);
        setVisible(false);
    }

    /** What the field says, as plain text. */
    public String text() {
        return item.plain();
    }

    /** Returns whether the field now wants another width. */
    boolean show(StripItem newItem) {
        item = newItem;
        String tip = Typesetter.withMinusSigns(item.tip()).replace("&", "&&");
        if (!tip.equals(getToolTipText())) {
            setToolTipText(tip);
        }
        int before = wantedWidth;
        int needed = item.words().isEmpty()
                ? 0
                : 2 * PAD
                        + item.formula()
                                .map(formula ->
                                        (int) Math.ceil(formula.lettering().width()))
                                .orElseGet(this::widthOfWords);
        // A digit more or less must not make the fields jump while a slider moves.
        if (needed > before || needed < before - 3 * PAD || needed == 0) {
            wantedWidth = needed;
        }
        setVisible(wantedWidth > 0);
        redraw();
        return wantedWidth != before;
    }

    int wantedWidth() {
        return wantedWidth;
    }

    private int widthOfWords() {
        GC gc = new GC(this);
        try {
            return item.words().stream()
                            .mapToInt(words -> measure(gc, words).x + SPACE)
                            .sum()
                    - SPACE;
        } finally {
            gc.dispose();
        }
    }

    private static Point measure(GC gc, Prose words) {
        gc.setFont(
                words.bold()
                        ? JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT)
                        : words.ink() == Ink.MUTED ? WindowFonts.small() : JFaceResources.getDialogFont());
        return gc.stringExtent(Typesetter.withMinusSigns(words.plain()));
    }

    private void hover(boolean over) {
        hovered = over;
        redraw();
    }

    private void paint(GC gc) {
        Point size = getSize();
        gc.setBackground(Appearance.color(Ink.PAPER));
        gc.fillRectangle(getClientArea());
        Optional<Ink> tint = item.words().stream()
                .limit(1)
                .filter(Prose::bold)
                .map(Prose::ink)
                .findFirst();
        if (hovered || tint.isPresent()) {
            gc.setBackground(Appearance.color(tint.orElse(Ink.SELECTION)));
            gc.setAlpha(hovered && tint.isPresent() ? 2 * TINT : TINT);
            int inset = item.formula().isPresent() ? 0 : 4;
            gc.fillRoundRectangle(1, inset, size.x - 2, size.y - 2 * inset, ROUNDING, ROUNDING);
            gc.setAlpha(255);
        }
        item.formula()
                .map(StripItem.Formula::lettering)
                .filter(formula -> scaleOf(formula) >= SMALLEST_SCALE)
                .ifPresentOrElse(formula -> paintFormula(gc, formula), () -> paintWords(gc, size));
    }

    private double scaleOf(Lettering formula) {
        return Math.min(
                1, Math.min((getSize().x - 2.0 * PAD) / formula.width(), (getSize().y - 2.0) / formula.height()));
    }

    private void paintFormula(GC gc, Lettering formula) {
        double scale = scaleOf(formula);
        Drawing drawing = Drawing.of(Mark.Label.at(formula, 0, 0, Ink.TEXT));
        SwtSurface.paint(gc, drawing, PAD, Math.round((getSize().y - scale * formula.height()) / 2), scale);
    }

    private void paintWords(GC gc, Point size) {
        gc.setFont(JFaceResources.getDialogFont());
        int baseline = (size.y - gc.getFontMetrics().getHeight()) / 2
                + gc.getFontMetrics().getAscent();
        int x = PAD;
        for (Prose words : item.words()) {
            int width = measure(gc, words).x;
            String text = Typesetter.withMinusSigns(words.plain());
            int room = size.x - PAD - x;
            gc.setForeground(Appearance.color(words.ink()));
            gc.drawString(
                    width <= room ? text : shortened(gc, text, room),
                    x,
                    baseline - gc.getFontMetrics().getAscent(),
                    true);
            x += width + SPACE;
        }
    }

    private static String shortened(GC gc, String text, int room) {
        int length = Math.min(text.length(), Math.max(0, room) / 4);
        while (length > 0 && gc.stringExtent(text.substring(0, length) + "…").x > room) {
            length--;
        }
        return length == 0 ? "" : text.substring(0, length) + "…";
    }
}
