package org.loopwright.views.sheet;

import org.loopwright.analysis.result.Verdict;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.notation.drawing.Ink;

/** A conclusion on a tinted ground: a word or two in bold, the reason, and a muted word for how sure it is. */
public record VerdictBanner(String label, String reason, String certainty, Ink ink) implements Entry {
    private static final int PAD = 5;
    private static final int INDENT = 12;
    private static final int BAR = 4;
    private static final int TINT = 28;

    public static Ink inkOf(Verdict.Tone tone) {
        return switch (tone) {
            case GOOD -> Ink.CURVE_3;
            case MARGINAL -> Ink.WARNING;
            case BAD -> Ink.ERROR;
            case UNKNOWN -> Ink.MUTED;
        };
    }

    @Override
    public void layOut(SheetLayout page) {
        TypesetBox tag = Prose.muted(certainty).set(page, page.width());
        int full = page.width();
        int width = full - tag.width() - PAD;
        int spare = width - 2 * INDENT - PAD - Prose.of(reason).set(page, width).width();
        TypesetBox title = new Prose(label, ink, true).set(page, Math.max(width / 3, spare));
        int indent = 2 * INDENT + title.width();
        TypesetBox text = Prose.of(reason).set(page, width - indent - PAD);
        int height = Math.max(title.height(), text.height()) + 2 * PAD;
        page.append(new TypesetBox(full, height, (gc, x, y) -> {
            gc.setBackground(Appearance.color(ink));
            gc.fillRectangle(x, y, BAR, height);
            gc.setAlpha(TINT);
            gc.fillRectangle(x, y, full, height);
            gc.setAlpha(255);
            title.painter().paint(gc, x + INDENT, y + PAD);
            text.painter().paint(gc, x + indent, y + PAD);
            tag.painter().paint(gc, x + width, y + PAD);
        }));
    }

    @Override
    public String plain() {
        return label + ": " + reason + " (" + certainty + ")";
    }
}
