package org.loopwright.io.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.io.FigureExporter;
import org.loopwright.io.Format;
import org.loopwright.io.Formats;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.notation.drawing.Raster;
import org.loopwright.notation.drawing.Theme;

class FiguresTest {

    private static final String HOSTILE = "<script>\"a\" & 50% \\input{x}\n=$1_#";

    @Test
    void everyFormatIsInstalled() {
        assertEquals(
                List.of("svg", "png", "pdf", "tikz", "dot"),
                Formats.figures().stream().map(Format::id).toList());
    }

    @Test
    void svgIsWellFormedVectorAndKeepsTextAsText() throws Exception {
        var svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(write(new SvgExporter(), loop(HOSTILE + "\u0001"))));
        assertTrue(svg.getDocumentElement().getTextContent().contains(HOSTILE));
        assertEquals(
                0,
                svg.getElementsByTagName("script").getLength()
                        + svg.getElementsByTagName("image").getLength());
        assertTrue(svg.getElementsByTagName("path").getLength() > 15);
    }

    @Test
    void pngHasThreePixelsForEachOnTheScreen() throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(write(new PngExporter(), loop("Note"))));
        assertEquals(3 * Figure.of(loop("Note"), false).page().width(), image.getWidth());
    }

    @Test
    void pdfHoldsNoImageAndLooksLikeTheScreen() throws IOException {
        Figure figure = Figure.of(loop("Note"), false);
        BufferedImage screen = Raster.image(figure.drawing(), figure.page(), Theme.LIGHT, 3);
        try (PDDocument pdf = Loader.loadPDF(write(new PdfExporter(), loop("Note")))) {
            assertFalse(
                    pdf.getPage(0).getResources().getXObjectNames().iterator().hasNext());
            BufferedImage printed = new PDFRenderer(pdf).renderImage(0, 4);
            int dark = 0;
            int different = 0;
            for (int x = 0; x < printed.getWidth(); x++) {
                for (int y = 0; y < printed.getHeight(); y++) {
                    int blue = screen.getRGB(x, y) & 0xFF;
                    dark += blue < 100 ? 1 : 0;
                    different += Math.abs(blue - (printed.getRGB(x, y) & 0xFF)) > 128 ? 1 : 0;
                }
            }
            assertTrue(dark > 5000 && different < dark / 20, different + " of " + dark);
        }
    }

    @Test
    void tikzReadsAsIfWrittenByHandInAnyLocale() throws IOException {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            String tex = text(new TikzExporter(), loop("Note"));
            assertTrue(tex.contains("{$\\displaystyle \\frac{10}{s + 2}$};"), tex);
            assertTrue(tex.contains("\\draw[wire] (R) -- (sum-1);"), tex);
            assertTrue(tex.contains("\\draw[wire] (H) -| (sum-1);"), tex);
            assertTrue(tex.contains("line width=0.7pt") && tex.contains("x=5.88pt"), tex);
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void tikzIsAsciiAndRunsNothingOfTheUsers() throws IOException {
        String tex = text(new TikzExporter(), loop(HOSTILE + " Скорость größe ω"));
        assertTrue(tex.chars().allMatch(character -> character < 0x80));
        assertFalse(tex.contains("\\input"));
        assertTrue(tex.contains("50\\% \\textbackslash{}input\\{x"), tex);
        assertTrue(tex.contains("gr\\\"{o}{\\ss}e $\\omega$"), tex);
    }

    @Test
    void tikzDrawsBranchesAsCurvesWithAnArrow() throws IOException {
        DiagramBuilder graph = Document.empty(Diagram.Kind.GRAPH).diagram().toBuilder();
        Node x = graph.node("x", Node.Role.INPUT);
        Node y = graph.node("y", Node.Role.OUTPUT);
        graph.branch(x, y, "a");
        graph.branch(y, x, "b");
        String tex = text(new TikzExporter(), new Document(graph.build()));
        assertTrue(tex.contains("\\draw[branch] (x) -- pic{arrow} (y);"), tex);
        assertTrue(tex.contains("\\draw[branch] (y) .. controls "), tex);
    }

    @Test
    void dotKeepsTheStructureAndQuotesText() throws IOException {
        String dot = text(new DotExporter(), loop(HOSTILE));
        assertEquals(6, dot.lines().filter(line -> line.contains(" -> ")).count());
        assertTrue(dot.contains("label=\"G = 10/(s+2)\""), dot);
        assertTrue(dot.contains("headlabel=\"−\""), dot);
        assertTrue(dot.contains("label=\"<script>\\\"a\\\" &amp; 50% \\\\input{x}\\n=$1_#\""), dot);
    }

    @Test
    void anEmptyDiagramAndAPlotCanBeWrittenInEveryFormat() throws IOException {
        for (Format<FigureExporter> format : Formats.figures()) {
            assertTrue(write(format.create(), Document.empty(Diagram.Kind.BLOCKS)).length > 20, format.id());
        }
        Curve ramp = Curve.of("y", new double[] {0, 1}, new double[] {0, 1});
        Plot plot = Plot.of("ramp", "Ramp", Axis.linear("Time", "s"), Axis.linear("y", ""), List.of(ramp));
        for (PictureExporter exporter : List.of(new SvgExporter(), new PngExporter(), new PdfExporter())) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            exporter.write(plot, out);
            assertTrue(out.size() > 5000);
        }
    }

    private static Document loop(String note) {
        DiagramBuilder builder = Document.empty(Diagram.Kind.BLOCKS).diagram().toBuilder();
        Element input = builder.input("R");
        Junction sum = builder.junction();
        Element plant = builder.block("G", "10/(s+2)");
        TakeOff tap = builder.takeOff();
        Element sensor = builder.block("H", "");
        builder.wire(input, sum);
        builder.wire(sum, plant);
        builder.wire(plant, tap);
        builder.wire(tap, builder.output("Y"));
        builder.wire(tap, sensor);
        builder.negativeWire(sensor, sum);
        builder.note(note);
        return new Document(builder.build());
    }

    private static String text(FigureExporter exporter, Document document) throws IOException {
        return new String(write(exporter, document), StandardCharsets.UTF_8);
    }

    private static byte[] write(FigureExporter exporter, Document document) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        exporter.write(document, false, out);
        return out.toByteArray();
    }
}
