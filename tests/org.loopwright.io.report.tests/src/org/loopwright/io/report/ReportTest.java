package org.loopwright.io.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.FrequencyUnit;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.io.ModelFiles;
import org.loopwright.io.ReportExporter;
import org.loopwright.io.report.pages.HtmlPages;
import org.loopwright.io.report.pages.LatexPages;
import org.loopwright.io.report.pages.Pages;
import org.loopwright.io.sections.ReportChoice;
import org.loopwright.io.sections.SectionedExporter;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Note;

class ReportTest {

    private static final String CROSSED_LOOPS =
            "input R\noutput Y\ne1 = R - Y\ne2 = e1 + H1*x3\nx1 = G1*e2\ne3 = x1 - H2*Y\nx3 = G2*e3\nY = G3*x3\n";
    private static final String THIRD_ORDER = "input R\noutput Y\nE = R - Y\nY = 2/(s*(s+1)*(s+2))*E\n";
    private static final String HOSTILE = "<script>alert(1)</script> 50% \\input{x}";

    @TempDir
    Path folder;

    @Test
    void thePageHasEverySectionWithItsWorkingAndLoadsNothing() throws IOException {
        String html = write(new ReportFormat.Html(), open(CROSSED_LOOPS));
        for (String part : List.of(
                "<title>Block diagram</title>",
                "Signal-Flow Graph</h2>",
                "Gain Formula</h2>",
                "Step 1: ",
                "P1 = G1 G2 G3",
                "= G1 G2 H1",
                "Δ = 1 - (L1 + L2 + L3)")) {
            assertTrue(html.contains(part), part);
        }
        assertEquals(count(html, "<h3>Step "), count(html, "class=\"change\""));
        assertEquals(
                0,
                count(html, "src=") + count(html, "url(") + count(html, "href=\"h") + count(html, "class=\"warning\""));
    }

    @Test
    void pageOneOfThePdfHasTheSummary() throws IOException {
        // L = 2/(s (s + 1) (s + 2)) is -1/3 at the square root of 2.
        byte[] pdf = bytes(new ReportFormat.Pdf(), open(THIRD_ORDER));
        List<String> pages = PdfText.pages(pdf);
        for (String part : List.of(
                "Transferfunction",
                "Stable",
                "Certainty:exact",
                "Certaintyofthesefigures:numeric",
                "Theloopisbrokenat",
                "Phasemargin32.61°at0.7494rad/s",
                "Gainmargin+9.542dBat1.414rad/s",
                "Finalvalue1",
                "Overshoot38.9",
                "Settlingtime")) {
            assertTrue(pages.get(0).contains(part), part + " in " + pages.get(0));
        }
        assertTrue(pages.size() <= 5 && pdf.length < 300_000);
    }

    @Test
    void theSummaryGivesNoFiguresThatMeanNothing() throws IOException {
        String unstable = html("summary", THIRD_ORDER.replace("2/(", "20/("));
        assertTrue(unstable.contains("<b>Unstable") && unstable.contains("no reserves"));
        assertFalse(unstable.contains("Overshoot"));
        assertTrue(html("summary", CROSSED_LOOPS).contains("<b>No verdict.</b> Numbers are needed for G1"));
        String limited = html("summary", THIRD_ORDER.replace("*E", "*saturation(1)*E"));
        assertTrue(limited.contains("Certainty: linearised") && limited.contains("class=\"warning\""));
        assertTrue(limited.contains("Overshoot") && !limited.contains("no reserves"));
    }

    @Test
    void sectionsComeAsChosenAndTheShortReportNamesTheOthers() throws IOException {
        String chosen = html("mason, TF", THIRD_ORDER);
        assertEquals(2, count(chosen, "<h2"));
        assertTrue(
                chosen.contains("1&ensp;Mason") && chosen.contains("2&ensp;Transfer") && !chosen.contains("Overshoot"));
        String usual = write(new ReportFormat.Html(), open(THIRD_ORDER));
        assertTrue(!usual.contains("Forward paths") && usual.contains("can be chosen too") && usual.length() < 500_000);
        String refusal = String.valueOf(assertThrows(InputException.class, () -> ReportChoice.parse("tf,masn"))
                .getMessage());
        assertTrue(refusal.contains("\"masn\"") && refusal.contains("summary, model"), refusal);
        assertThrows(InputException.class, () -> ReportChoice.parse(" , "));
    }

    @Test
    void aSimulatedStepDoesNotMakeTheVerdictLessSure() throws IOException {
        String page = html("summary", THIRD_ORDER.replace("*E", "*exp(-0.1*s)*E"));
        assertTrue(page.contains("Certainty: numeric") && page.contains("these figures: searched"));
        assertEquals(1, count(page, "class=\"warning\""));
    }

    @Test
    void nothingIsPrintedTwiceOrAtUnreadableLength() throws IOException {
        assertEquals(1, count(html("margins,nyquist,nichols", THIRD_ORDER), "title=\"L = "));
        String lags = "abcdefg"
                .chars()
                .mapToObj(letter -> "/(s+" + (char) letter + ")")
                .collect(Collectors.joining());
        String values = "abcdefg"
                .chars()
                .mapToObj(letter -> "param " + (char) letter + " = 1\n")
                .collect(Collectors.joining());
        String page = html("tf", values + "input R, Idle\noutput Y, Z\nZ = 2*Idle\nY = (1" + lags + ")*(R - Y)\n");
        assertTrue(page.contains("lines is left out") && page.contains("21s^5") && page.contains("is 0 from Idle"));
    }

    @Test
    void frequenciesFollowTheStudyAndParametersHaveTheirUnits() throws IOException {
        Document document = open("param T = 2 ms \"Lag <b>\"\n" + THIRD_ORDER.replace("s", "(T*s)"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new ReportFormat.Html().write("", Study.of(document).showingFrequenciesIn(FrequencyUnit.HERTZ), out);
        String page = out.toString(StandardCharsets.UTF_8);

        // The square root of 2, over 2 pi T.
        assertTrue(page.contains("dB at 112.5 Hz") && page.contains("Frequency (Hz)"));
        assertFalse(page.contains("rad/s"));
        assertTrue(page.contains("<td>2 ms</td><td>Lag &lt;b&gt;</td>"));
    }

    @Test
    void theStepsExportAsPdf() throws IOException {
        String text = String.join("", PdfText.pages(bytes(new StepsReport.Pdf(), open(CROSSED_LOOPS))));
        assertTrue(text.contains("Step1:") && text.contains("Result") && text.contains("G1G2G3"), text);
    }

    @Test
    void usersTextStaysText() throws IOException {
        Document plain = open("input R\noutput Y\nY = Скорость*R\n");
        Document document = plain.withDiagram(plain.diagram().with(new Note("note", HOSTILE)));
        String html = write(new ReportFormat.Html(), document);
        assertFalse(html.contains("<script"));
        assertTrue(html.contains("<h1>&lt;script&gt;alert(1)&lt;/script&gt; 50% \\input{x}</h1>"));
        String tex = write(new ReportFormat.Latex(), document);
        assertFalse(tex.contains("\\input") || tex.contains("50%"));
        assertTrue(tex.chars().allMatch(character -> character < 0x80));
    }

    @Test
    void theLatexIsBalancedAndHasAPictureForEachOnThePage() throws IOException {
        String tex = write(new ReportFormat.Latex(), open(CROSSED_LOOPS));
        assertEquals(count(tex, "{"), count(tex, "}"));
        assertEquals(count(tex, "\\begin{"), count(tex, "\\end{"));
        assertEquals(
                count(write(new ReportFormat.Html(), open(CROSSED_LOOPS)), "role=\"img\""),
                count(tex, "\\begin{tikzpicture}"));
    }

    @Test
    void severalInputsEndWithTheirSum() throws IOException {
        String html = write(new ReportFormat.Html(), open("input R, D\noutput Y\nE = R - H*Y\nY = G*(K*E + D)\n"));
        assertTrue(html.contains("title=\"Y/D = G/(1 + G H K)"), "the disturbance's transfer function");
        assertTrue(html.contains("the sum of its responses"));
    }

    @Test
    void aSectionThatCannotBeHadSaysWhyAndTheRestStillComes() throws IOException {
        String nodes = "abcdef";
        String everyToEvery = nodes.chars()
                .mapToObj(node -> (char) node + " = R + 2*a + 3*b + 5*c + 7*d + 11*e + 13*f\n")
                .collect(Collectors.joining());
        String html = write(
                SectionedExporter.following(ReportChoice.parse("all"), new ReportFormat.Html()),
                open("input R\noutput f\n" + everyToEvery));
        assertTrue(html.contains("<p class=\"warning\">"));
        assertTrue(html.contains("f/R = -0.025") || html.contains("f/R = -1/40"));
    }

    @Test
    void anUnfinishedDiagramIsRefused() {
        assertThrows(InputException.class, () -> write(new ReportFormat.Html(), Document.empty(Diagram.Kind.BLOCKS)));
    }

    @Test
    void everyPartOfAResultIsShown() throws IOException {
        Curve ramp = Curve.of("y", new double[] {0, 1}, new double[] {0, 1});
        Result result = Result.builder(Assurance.NUMERIC)
                .add(new Verdict(Verdict.Tone.BAD, "Unstable", "A pole lies at 1."))
                .heading("Details")
                .value("Bandwidth", 3, "rad/s")
                .add(Table.of("Poles", List.of("Place"), List.of(List.of(Text.of(42)))))
                .formula("Loop", Text.math("1/s", "\\frac{1}{s}"))
                .warning("Approximated.")
                .plot(Plot.of("ramp", "Ramp", Axis.linear("Time", "s"), Axis.linear("y", ""), List.of(ramp)))
                .build();
        HtmlPages html = new HtmlPages("", "");
        LatexPages latex = new LatexPages("", "");
        new AnalysisSections(Study.of(open(CROSSED_LOOPS)), html).write("Sample", result);
        new AnalysisSections(Study.of(open(CROSSED_LOOPS)), latex).write("Sample", result);
        for (String text : List.of(text(html), text(latex))) {
            for (String part : List.of(
                    "Unstable",
                    "A pole lies at 1.",
                    "Details",
                    "3 rad/s",
                    "Poles",
                    "42",
                    "Loop",
                    "Approximated.",
                    "Time (s)")) {
                assertTrue(text.contains(part), part);
            }
        }
    }

    private Document open(String equations) throws IOException {
        return ModelFiles.open(Files.writeString(folder.resolve("model.eqs"), equations))
                .document();
    }

    private String html(String sections, String equations) throws IOException {
        return write(
                SectionedExporter.following(ReportChoice.parse(sections), new ReportFormat.Html()), open(equations));
    }

    private static String write(ReportExporter exporter, Document document) throws IOException {
        return new String(bytes(exporter, document), StandardCharsets.UTF_8);
    }

    private static byte[] bytes(ReportExporter exporter, Document document) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        exporter.write(HOSTILE, Study.of(document), out);
        return out.toByteArray();
    }

    private static String text(Pages pages) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        pages.writeTo(out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static int count(String text, String part) {
        return (text.length() - text.replace(part, "").length()) / part.length();
    }
}
