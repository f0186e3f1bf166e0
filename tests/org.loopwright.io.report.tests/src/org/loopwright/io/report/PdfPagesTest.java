package org.loopwright.io.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.Expression;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.io.report.pages.Pages;
import org.loopwright.io.report.pdf.PdfPages;
import org.loopwright.notation.typeset.MissingLetters;

class PdfPagesTest {
    private final Pages pages = PdfPages.onA4("Title", "Subtitle");

    @Test
    void wordsAndFormulasAreText() throws IOException {
        pages.paragraph("Größe (45°) ± 3 µs \\ Скорость");
        pages.formula(Text.of(Expression.parse("2.5*omega - zeta + Größe")));
        String text = read().get(0);

        assertTrue(text.contains("Größe(45°)±3µs\\Скорость"), text);
        assertTrue(text.contains("2.5ω−ζ+Größe"), text);
    }

    @Test
    void chineseIsWrappedAndIsTextOrElseIsReportedMissing() throws IOException {
        String words = "电机速度控制".repeat(40);
        pages.paragraph(words);
        pages.formula(Text.of(Expression.parse("2*增益")));
        String text = read().get(0);

        assertTrue(MissingLetters.drawnLately().isPresent() || text.contains(words + "2增益"), text);
    }

    @Test
    void aLongTableRepeatsItsHeaderAndEveryPageIsNumbered() throws IOException {
        pages.table(Table.of(
                "",
                List.of("Header"),
                IntStream.range(0, 120)
                        .mapToObj(i -> List.of(Text.plain("row" + i + ";")))
                        .toList()));
        List<String> text = read();

        assertEquals(3, text.size());
        for (int page = 0; page < text.size(); page++) {
            assertTrue(text.get(page).contains("Headerrow") && text.get(page).endsWith("Page" + (page + 1) + "of3"));
        }
        assertTrue(IntStream.range(0, 120).allMatch(i -> String.join("", text).contains("row" + i + ";")));
    }

    @Test
    void whatIsTooWideIsWrappedAndNothingIsLost() throws IOException {
        List<String> cells =
                IntStream.range(0, 30).mapToObj(i -> "cell" + i + ";").toList();
        pages.table(Table.of(
                "Wide", List.of(), List.of(cells.stream().map(Text::plain).toList(), List.of(Text.plain("brief")))));
        pages.table(Table.of(
                "", List.of(), List.of(List.of(Text.plain("word ".repeat(90)), Text.plain("x".repeat(300))))));
        String sum = IntStream.range(100, 400).mapToObj(i -> i + "*s").collect(Collectors.joining("+"));
        pages.formula(Text.of(Expression.parse("(1 + s)/(s*(" + sum + "))")));
        String text = String.join("", read());

        assertTrue(cells.stream().allMatch(text::contains), text);
        assertEquals(text.indexOf("brief"), text.lastIndexOf("brief"));
        assertTrue(text.contains("Wide(continued)") && text.contains("word".repeat(90) + "x".repeat(300)), text);
        assertTrue(IntStream.range(100, 400).allMatch(i -> text.contains(i + "s")), text);
    }

    @Test
    void aHeadingStaysWithItsParagraph() throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            pages.subsection("Heading");
            pages.paragraph("Start " + "word ".repeat(random.nextInt(70)) + "end.");
        }
        for (String page : read()) {
            assertFalse(page.replaceAll("HeadingStart(word)*end\\.", "").matches(".*(Heading|word|end).*"), page);
        }
    }

    private List<String> read() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        pages.writeTo(out);
        return PdfText.pages(out.toByteArray());
    }
}
