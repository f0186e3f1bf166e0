package org.loopwright.io.figures;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Writes SVG files. */
public final class SvgExporter extends PictureExporter {

    @Override
    void write(Figure figure, OutputStream out) throws IOException {
        out.write(("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + new Svg(false).figure(figure))
                .getBytes(StandardCharsets.UTF_8));
    }
}
