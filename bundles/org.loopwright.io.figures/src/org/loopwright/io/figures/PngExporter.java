package org.loopwright.io.figures;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Raster;
import org.loopwright.notation.drawing.Theme;

/** Writes PNG files at 288 dots per inch, or fewer where the image would be too large for other programs to open. */
public final class PngExporter extends PictureExporter {

    private static final double SCALE = 3;
    private static final double MOST_PIXELS = 32e6;
    private static final double LONGEST_SIDE = 32_000;
    private static final double PIXELS_PER_METRE = 96 / 0.0254;

    @Override
    void write(Figure figure, OutputStream out) throws IOException {
        Box page = figure.page();
        double scale = Math.min(
                Math.min(SCALE, LONGEST_SIDE / Math.max(page.width(), page.height())),
                Math.sqrt(MOST_PIXELS / (page.width() * page.height())));
        BufferedImage image = Raster.image(figure.drawing(), page, Theme.LIGHT, scale);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
            metadata.mergeTree(metadata.getNativeMetadataFormatName(), resolution(metadata, scale));
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }

    /** Lets a word processor place the image at the size that it has on the screen. */
    private static IIOMetadataNode resolution(IIOMetadata metadata, double scale) {
        String density = Long.toString(Math.max(1, Math.round(scale * PIXELS_PER_METRE)));
        IIOMetadataNode size = new IIOMetadataNode("pHYs");
        size.setAttribute("pixelsPerUnitXAxis", density);
        size.setAttribute("pixelsPerUnitYAxis", density);
        size.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(size);
        return root;
    }
}
