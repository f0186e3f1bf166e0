package org.loopwright.io.figures;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.loopwright.algebra.Cancellation;
import org.loopwright.notation.drawing.Drawing;

/**
 * Writes drawings as the pages of a vector PDF. Lengths are in pixels, from the top left corner of a page.
 *
 * @param scale points for each pixel
 */
public record Pdf(String title, double width, double height, double scale, Type type) {
    /** What becomes of lettering. */
    public enum Type {
        /** Text that can be selected and searched. The file holds the shapes of its letters, so it needs no font. */
        SELECTABLE,
        /** Filled shapes. */
        OUTLINED
    }

    /** A drawing that is scaled about its origin, which is then put at x and y. */
    public record Placed(Drawing drawing, double x, double y, double scale) {}

    /** An entry in the reader's table of contents. */
    public record Bookmark(String title, double y) {}

    /** What one page shows, in the order of reading. */
    public record Page(List<Placed> content, List<Bookmark> bookmarks) {}

    /** Leaves the stream open. */
    public void write(List<Page> pages, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator("Loopwright");
            PdfFonts fonts = new PdfFonts();
            PDResources resources = new PDResources();
            PDDocumentOutline contents = new PDDocumentOutline();
            for (Page page : pages) {
                Cancellation.check();
                PDPage sheet = new PDPage(new PDRectangle((float) (scale * width), (float) (scale * height)));
                PdfContent content = new PdfContent(fonts, type);
                content.paint(page.content(), scale, height);
                sheet.setContents(new PDStream(stream(document, content.toString())));
                sheet.setResources(resources);
                document.addPage(sheet);
                page.bookmarks().forEach(bookmark -> contents.addLast(entry(bookmark, sheet)));
            }
            fonts.embed(document, resources);
            if (contents.hasChildren()) {
                document.getDocumentCatalog().setDocumentOutline(contents);
            }
            // Object streams would need PDF 1.6, which pdflatex warns about.
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    static COSStream stream(PDDocument document, String operators) throws IOException {
        COSStream stream = document.getDocument().createCOSStream();
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(operators.getBytes(StandardCharsets.US_ASCII));
        }
        return stream;
    }

    private PDOutlineItem entry(Bookmark bookmark, PDPage sheet) {
        PDPageXYZDestination place = new PDPageXYZDestination();
        place.setPage(sheet);
        place.setTop((int) Math.ceil(scale * (height - bookmark.y())));
        PDOutlineItem entry = new PDOutlineItem();
        entry.setTitle(bookmark.title());
        entry.setDestination(place);
        return entry;
    }
}
