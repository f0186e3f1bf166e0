package org.loopwright.notation.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;

/** Paints drawings into images. */
public final class Raster implements Surface {

    private final Graphics2D graphics;
    private final Theme theme;

    private Raster(Graphics2D graphics, Theme theme) {
        this.graphics = graphics;
        this.theme = theme;
    }

    /** An antialiased image of the whole drawing on the theme's paper, with {@code scale} image pixels per pixel. */
    public static BufferedImage image(Drawing drawing, Theme theme, double scale) {
        return image(drawing, drawing.bounds(), theme, scale);
    }

    /** An image of one area of the drawing. */
    public static BufferedImage image(Drawing drawing, Box area, Theme theme, double scale) {
        Headless.ensure();
        BufferedImage image = new BufferedImage(
                pixels(area.width() * scale), pixels(area.height() * scale), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setBackground(new Color(theme.rgb(Ink.PAPER)));
            graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.scale(scale, scale);
            graphics.translate(-area.x(), -area.y());
            drawing.paintOn(new Raster(graphics, theme));
        } finally {
            graphics.dispose();
        }
        return image;
    }

    private static int pixels(double length) {
        return Math.max(1, (int) Math.ceil(length));
    }

    @Override
    public void stroke(Outline outline, Pen pen) {
        graphics.setColor(new Color(theme.rgb(pen.ink())));
        graphics.setStroke(new BasicStroke(
                (float) pen.width(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_MITER,
                Pen.MITRE_LIMIT,
                pen.dashes().isEmpty() ? null : pen.dashArray(),
                0));
        graphics.draw(outline.shape());
    }

    @Override
    public void fill(Outline outline, Ink ink) {
        graphics.setColor(new Color(theme.rgb(ink)));
        graphics.fill(outline.shape());
    }
}
