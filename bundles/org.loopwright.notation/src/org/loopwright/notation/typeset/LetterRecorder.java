package org.loopwright.notation.typeset;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.loopwright.notation.drawing.Outline;

/** Collects what JLaTeXMath or a {@code TextLayout} paints, letter by letter. */
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
final class LetterRecorder extends ShapeGraphics {
    private record Code(Font font, int glyph) {}

    /** Ligatures and the joined forms of Arabic letters, which a font draws in place of what was typed. */
    private static final int FIRST_PRESENTATION_FORM = 0xFB00;

    private static final int LAST_PRESENTATION_FORM = 0xFEFC;

    /** Bounded by the glyphs of the fonts in use. */
    private static final Map<Code, Letters.Letter> KNOWN = new ConcurrentHashMap<>();

    private final List<Letters.Placed> letters = new ArrayList<>();
    private final Path2D rules = new Path2D.Float();
    private final String source;

    /** The source has the characters that will be painted in the system's fonts. */
    LetterRecorder(String source) {
        this.source = source;
    }

    Letters letters() {
        return new Letters(List.copyOf(letters), Outline.of(rules));
    }

    /** JLaTeXMath paints the letters of its own fonts this way, one at a time. */
    @Override
    public void drawString(String text, float x, float y) {
        GlyphVector glyphs = getFont().createGlyphVector(PlainText.CONTEXT, text);
        add(glyphs, 0, x, y, () -> text);
    }

    @Override
    public void drawGlyphVector(GlyphVector glyphs, float x, float y) {
        for (int i = 0; i < glyphs.getNumGlyphs(); i++) {
            int code = glyphs.getGlyphCode(i);
            add(glyphs, i, x, y, () -> meaning(glyphs.getFont(), code));
        }
    }

    @Override
    public void fill(Shape shape) {
        rules.append(shape.getPathIterator(getTransform()), false);
    }

    @Override
    public void draw(Shape shape) {
        fill(getStroke().createStrokedShape(shape));
    }

    private void add(GlyphVector glyphs, int index, float x, float y, Supplier<String> text) {
        AffineTransform transform = getTransform();
        if ((transform.getType() & ~(AffineTransform.TYPE_TRANSLATION | AffineTransform.TYPE_UNIFORM_SCALE)) != 0) {
            fill(glyphs.getGlyphOutline(index, x, y));
            return;
        }
        Code code = new Code(glyphs.getFont().deriveFont((float) Letters.EM), glyphs.getGlyphCode(index));
        Letters.Letter letter = KNOWN.computeIfAbsent(code, key -> {
            GlyphVector alone = key.font().createGlyphVector(PlainText.CONTEXT, new int[] {key.glyph()});
            return new Letters.Letter(
                    text.get(),
                    Outline.of(alone.getOutline()),
                    alone.getGlyphMetrics(0).getAdvance());
        });
        Point2D offset = glyphs.getGlyphPosition(index);
        Point2D at = transform.transform(new Point2D.Double(x + offset.getX(), y + offset.getY()), null);
        letters.add(
                new Letters.Placed(letter, glyphs.getFont().getSize2D() * transform.getScaleX(), at.getX(), at.getY()));
    }

    private String meaning(Font font, int glyph) {
        return IntStream.concat(
                        source.codePoints(), IntStream.rangeClosed(FIRST_PRESENTATION_FORM, LAST_PRESENTATION_FORM))
                .filter(font::canDisplay)
                .filter(letter -> font.createGlyphVector(PlainText.CONTEXT, Character.toString(letter))
                                .getGlyphCode(0)
                        == glyph)
                .mapToObj(letter -> letter < FIRST_PRESENTATION_FORM || letter > LAST_PRESENTATION_FORM
                        ? Character.toString(letter)
                        : Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFKC))
                .findFirst()
                .orElse("");
    }
}
