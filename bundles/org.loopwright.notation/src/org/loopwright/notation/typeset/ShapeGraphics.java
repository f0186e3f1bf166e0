package org.loopwright.notation.typeset;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import org.apache.xmlgraphics.java2d.AbstractGraphics2D;
import org.apache.xmlgraphics.java2d.GraphicContext;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A {@code Graphics2D} for libraries that paint on nothing else. It reduces their calls to {@code draw}, {@code fill}
 * and {@code drawString}, which a subclass records. Images have no vector form and are refused.
 */
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
public abstract class ShapeGraphics extends AbstractGraphics2D {

    protected ShapeGraphics() {
        super(true);
        gc = new GraphicContext();
    }

    protected ShapeGraphics(ShapeGraphics original) {
        super(original);
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        synchronized (Measuring.GRAPHICS) {
            return Measuring.GRAPHICS.getFontMetrics(font);
        }
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        return Measuring.GRAPHICS.getDeviceConfiguration();
    }

    @Override
    public void dispose() {
        // Nothing is held but memory.
    }

    @Override
    public Graphics create() {
        throw refusal();
    }

    @Override
    public void setXORMode(Color colour) {
        throw refusal();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw refusal();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw refusal();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw refusal();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw refusal();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw refusal();
    }

    private static UnsupportedOperationException refusal() {
        return new UnsupportedOperationException("Only shapes and text can be recorded");
    }

    /** Made on first use, as formulas need no font metrics. */
    private static final class Measuring {
        static final Graphics2D GRAPHICS = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();

        static {
            GRAPHICS.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        }

        private Measuring() {}
    }
}
