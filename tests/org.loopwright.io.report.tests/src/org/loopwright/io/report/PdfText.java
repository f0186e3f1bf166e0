package org.loopwright.io.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** Reads a PDF back as a viewer would, and checks that no letter is out in the margins. */
final class PdfText extends PDFTextStripper {
    private static final double SIDE = 50;
    private static final double TOP_AND_BOTTOM = 25;

    private PdfText() {}

    /** The text of each page, without spaces. */
    static List<String> pages(byte[] pdf) throws IOException {
        List<String> pages = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PdfText reader = new PdfText();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                reader.setStartPage(page);
                reader.setEndPage(page);
                pages.add(reader.getText(document).replaceAll("\\s", ""));
            }
        }
        return pages;
    }

    @Override
    protected void processTextPosition(TextPosition position) {
        TextPosition letter = Objects.requireNonNull(position);
        assertTrue(
                letter.getX() > SIDE
                        && letter.getEndX() < letter.getPageWidth() - SIDE
                        && letter.getY() > TOP_AND_BOTTOM
                        && letter.getY() < letter.getPageHeight() - TOP_AND_BOTTOM,
                () -> letter + " is at " + letter.getX() + ", " + letter.getY());
        super.processTextPosition(letter);
    }
}
