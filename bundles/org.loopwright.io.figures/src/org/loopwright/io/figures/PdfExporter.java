package org.loopwright.io.figures;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.loopwright.notation.drawing.Box;

/** Writes a vector PDF of one page, cut to the figure, with all lettering outlined, as publishers ask. */
public final class PdfExporter extends PictureExporter {

    private static final double POINTS_PER_PIXEL = 0.75;

    /** Readers refuse a page with a longer side. */
    private static final double LONGEST_SIDE = 14_400;

    @Override
    void write(Figure figure, OutputStream out) throws IOException {
        Box area = figure.page();
        double scale = Math.min(POINTS_PER_PIXEL, LONGEST_SIDE / Math.max(area.width(), area.height()));
        Pdf.Placed whole = new Pdf.Placed(figure.drawing(), -area.x(), -area.y(), 1);
        new Pdf(figure.title(), area.width(), area.height(), scale, Pdf.Type.OUTLINED)
                .write(List.of(new Pdf.Page(List.of(whole), List.of())), out);
    }
}
