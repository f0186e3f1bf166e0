package org.loopwright.io.figures;

import com.google.common.collect.Lists;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.typeset.Letters;

/**
 * The letters that a PDF uses, as Type 3 fonts with a map to Unicode. They are made from the outlines that the
 * typesetter found, so formulas and every script work alike, and no font file has to be found or embedded.
 */
final class PdfFonts {
    /** Where a letter is: in which font, and at which byte. */
    record Code(int font, int index) {
        String hex() {
            return HexFormat.of().toHexDigits((byte) index);
        }
    }

    private static final int LETTERS_PER_FONT = 255;
    private static final int MAPPINGS_PER_BLOCK = 100;

    /** Some readers guess a font's size from the width of its first letter, which they take for half an em. */
    private static final Letters.Letter GAUGE = new Letters.Letter("", Outline.polyline(List.of()), Letters.EM / 2);

    private static final String TO_UNICODE = """
            /CIDInit /ProcSet findresource begin 12 dict begin begincmap
            /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
            /CMapName /Adobe-Identity-UCS def /CMapType 2 def
            1 begincodespacerange <00> <FF> endcodespacerange
            %sendcmap CMapName currentdict /CMap defineresource pop end end
            """;

    private final Map<Letters.Letter, Code> codes = new LinkedHashMap<>();

    Code code(Letters.Letter letter) {
        return codes.computeIfAbsent(
                letter, first -> new Code(codes.size() / LETTERS_PER_FONT, 1 + codes.size() % LETTERS_PER_FONT));
    }

    static String name(int font) {
        return "F" + font;
    }

    static long width(Letters.Letter letter) {
        return Math.round(letter.advance());
    }

    /** Call this once all pages are painted. */
    void embed(PDDocument document, PDResources resources) throws IOException {
        COSDictionary fonts = new COSDictionary();
        for (List<Letters.Letter> used : Lists.partition(List.copyOf(codes.keySet()), LETTERS_PER_FONT)) {
            List<Letters.Letter> letters = new ArrayList<>(List.of(GAUGE));
            letters.addAll(used);
            fonts.setItem(name(fonts.size()), font(document, letters));
        }
        resources.getCOSObject().setItem(COSName.FONT, fonts);
    }

    private static COSDictionary font(PDDocument document, List<Letters.Letter> letters) throws IOException {
        COSDictionary shapes = new COSDictionary();
        COSArray names = new COSArray(List.of(COSInteger.ZERO));
        COSArray widths = new COSArray();
        Box all = new Box(0, 0, 0, 0);
        for (Letters.Letter letter : letters) {
            COSName name = COSName.getPDFName("g" + widths.size());
            Outline upright = letter.outline().transformed(AffineTransform.getScaleInstance(1, -1));
            shapes.setItem(name, Pdf.stream(document, procedure(upright, width(letter))));
            names.add(name);
            widths.add(COSInteger.get(width(letter)));
            all = all.union(upright.bounds());
        }
        COSDictionary encoding = new COSDictionary();
        encoding.setItem(COSName.DIFFERENCES, names);
        COSDictionary font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, COSName.TYPE3);
        font.setItem(COSName.FONT_BBOX, numbers(all.x(), all.y(), all.right(), all.bottom()));
        font.setItem(COSName.FONT_MATRIX, numbers(1 / Letters.EM, 0, 0, 1 / Letters.EM, 0, 0));
        font.setItem(COSName.CHAR_PROCS, shapes);
        font.setItem(COSName.ENCODING, encoding);
        font.setInt(COSName.FIRST_CHAR, 0);
        font.setInt(COSName.LAST_CHAR, letters.size() - 1);
        font.setItem(COSName.WIDTHS, widths);
        font.setItem(COSName.RESOURCES, new COSDictionary());
        font.setItem(COSName.TO_UNICODE, Pdf.stream(document, toUnicode(letters)));
        return font;
    }

    private static String procedure(Outline outline, long width) {
        Box box = outline.bounds().grown(1);
        return String.format(
                        Locale.ROOT,
                        "%d 0 %.0f %.0f %.0f %.0f d1\n",
                        width,
                        box.x(),
                        box.y(),
                        box.right(),
                        box.bottom())
                + (outline.isEmpty() ? "" : PdfContent.path(outline) + "f\n");
    }

    /** A shape that stands for nothing reads as a space, as readers would otherwise take its code for a letter. */
    private static String toUnicode(List<Letters.Letter> letters) {
        List<String> mappings = new ArrayList<>();
        for (Letters.Letter letter : letters) {
            String text = letter.text().isEmpty() ? " " : letter.text();
            mappings.add("<" + new Code(0, mappings.size()).hex() + "> <"
                    + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16BE)) + ">\n");
        }
        StringBuilder blocks = new StringBuilder();
        for (List<String> block : Lists.partition(mappings, MAPPINGS_PER_BLOCK)) {
            blocks.append(block.size() + " beginbfchar\n" + String.join("", block) + "endbfchar\n");
        }
        return TO_UNICODE.formatted(blocks);
    }

    private static COSArray numbers(double... values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            floats[i] = (float) values[i];
        }
        COSArray array = new COSArray();
        array.setFloatArray(floats);
        return array;
    }
}
