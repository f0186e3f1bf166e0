package org.loopwright.io.figures;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.drawing.Surface;
import org.loopwright.notation.drawing.Theme;

/** Writes a vector PDF of one page, cut to the figure, with all lettering outlined. */
public final class PdfExporter extends PictureExporter {

    private static final double POINTS_PER_PIXEL = 0.75;

    /** Readers refuse a page with a longer side. */
    private static final double LONGEST_SIDE = 14_400;

    @Override
    void write(Figure figure, OutputStream out) throws IOException {
        Box area = figure.page();
        float scale = (float) Math.min(POINTS_PER_PIXEL, LONGEST_SIDE / Math.max(area.width(), area.height()));
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(scale * (float) area.width(), scale * (float) area.height()));
            document.addPage(page);
            document.getDocumentInformation().setTitle(figure.title());
            document.getDocumentInformation().setCreator("Loopwright");
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.transform(
                        new Matrix(scale, 0, 0, -scale, -scale * (float) area.x(), scale * (float) area.bottom()));
                content.setMiterLimit(Pen.MITRE_LIMIT);
                figure.drawing().paintOn(new Page(content));
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
            // Object streams would need PDF 1.6, which pdflatex warns about.
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    /** Writes to a page's content. */
    private interface Operator {
        void write() throws IOException;
    }

    private record Page(PDPageContentStream content) implements Surface, Outline.Tracer {

        @Override
        public void stroke(Outline outline, Pen pen) {
            int rgb = Theme.LIGHT.rgb(pen.ink());
            emit(() -> {
                content.setStrokingColor(channel(rgb, 16), channel(rgb, 8), channel(rgb, 0));
                content.setLineWidth((float) pen.width());
                content.setLineDashPattern(pen.dashArray(), 0);
                outline.trace(this);
                content.stroke();
            });
        }

        @Override
        public void fill(Outline outline, Ink ink) {
            int rgb = Theme.LIGHT.rgb(ink);
            if (!outline.isEmpty()) {
                emit(() -> {
                    content.setNonStrokingColor(channel(rgb, 16), channel(rgb, 8), channel(rgb, 0));
                    outline.trace(this);
                    content.fill();
                });
            }
        }

        @Override
        public void moveTo(float x, float y) {
            emit(() -> content.moveTo(x, y));
        }

        @Override
        public void lineTo(float x, float y) {
            emit(() -> content.lineTo(x, y));
        }

        @Override
        public void cubicTo(float x1, float y1, float x2, float y2, float x, float y) {
            emit(() -> content.curveTo(x1, y1, x2, y2, x, y));
        }

        @Override
        public void close() {
            emit(content::closePath);
        }

        private static float channel(int rgb, int shift) {
            return (rgb >> shift & 0xFF) / 255f;
        }

        private static void emit(Operator operator) {
            try {
                operator.write();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
