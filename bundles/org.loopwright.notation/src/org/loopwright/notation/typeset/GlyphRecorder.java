package org.loopwright.notation.typeset;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.loopwright.notation.drawing.Outline;

/** Collects the glyphs and rules that JLaTeXMath paints into one outline. */
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
final class GlyphRecorder extends ShapeGraphics {

    private record Glyph(Font font, String text) {}

    /** Bounded by the glyphs of the mathematics fonts, each of which has one size. */
    private static final Map<Glyph, Shape> GLYPHS = new ConcurrentHashMap<>();

    private final Path2D path = new Path2D.Float();

    Outline outline() {
        return Outline.of(path);
    }

    @Override
    public void drawString(String text, float x, float y) {
        Shape glyph = GLYPHS.computeIfAbsent(
                new Glyph(getFont(), text),
                key -> key.font().createGlyphVector(PlainText.CONTEXT, text).getOutline());
        AffineTransform transform = getTransform();
        transform.translate(x, y);
        path.append(glyph.getPathIterator(transform), false);
    }

    @Override
    public void fill(Shape shape) {
        path.append(shape.getPathIterator(getTransform()), false);
    }

    @Override
    public void draw(Shape shape) {
        fill(getStroke().createStrokedShape(shape));
    }
}
