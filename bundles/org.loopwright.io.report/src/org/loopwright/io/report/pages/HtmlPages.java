package org.loopwright.io.report.pages;

import com.google.common.html.HtmlEscapers;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Value;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.io.figures.Figure;
import org.loopwright.io.figures.Svg;
import org.loopwright.notation.typeset.Typesetter;

/** A report in HTML. Formulas are inline SVG, set as in the diagrams, and each carries its plain text as a label. */
public final class HtmlPages implements Pages {

    private static final String DOCUMENT = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%1$s</title>
            <style>
            %3$s</style>
            </head>
            <body>
            <h1>%1$s</h1>
            <p class="subtitle">%2$s</p>
            %4$s</body>
            </html>
            """;

    private final StringBuilder body = new StringBuilder();
    private final StringBuilder contents = new StringBuilder();
    private final Svg svg = new Svg(true);
    private final String title;
    private final String subtitle;
    private int sections;
    private int firstSection;

    public HtmlPages(String title, String subtitle) {
        this.title = title;
        this.subtitle = subtitle;
    }

    /** The contents stand before the first section, so that a summary keeps the top of the page. */
    @Override
    public void writeTo(OutputStream out) throws IOException {
        String all = sections < 3
                ? body.toString()
                : body.substring(0, firstSection) + "<nav><ol>\n" + contents + "</ol></nav>\n"
                        + body.substring(firstSection);
        try (InputStream css = Objects.requireNonNull(HtmlPages.class.getResourceAsStream("report.css"))) {
            String style = new String(css.readAllBytes(), StandardCharsets.UTF_8);
            out.write(String.format(Locale.ROOT, DOCUMENT, escape(title), escape(subtitle), style, all)
                    .getBytes(StandardCharsets.UTF_8));
        }
    }

    @Override
    public void newPage() {
        line("<div class=\"new-page\"></div>");
    }

    @Override
    public void keepWithNext() {
        line("<div class=\"keep\"></div>");
    }

    @Override
    public void section(String heading) {
        if (sections++ == 0) {
            firstSection = body.length();
        }
        contents.append("<li><a href=\"#section-" + sections + "\">" + escape(heading) + "</a></li>\n");
        line("<h2 id=\"section-" + sections + "\">" + sections + "&ensp;" + escape(heading) + "</h2>");
    }

    @Override
    public void subsection(String heading) {
        line("<h3>" + escape(heading) + "</h3>");
    }

    @Override
    public void paragraph(List<Text> parts) {
        line(parts.stream().map(this::spell).collect(Collectors.joining("", "<p>", "</p>")));
    }

    @Override
    public void warning(String text) {
        line("<p class=\"warning\">" + escape(text) + "</p>");
    }

    @Override
    public void verdict(Verdict verdict) {
        line("<p class=\"verdict " + verdict.tone().name().toLowerCase(Locale.ROOT) + "\"><b>" + escape(verdict.label())
                + ".</b> " + escape(verdict.reason()) + "</p>");
    }

    @Override
    public void values(List<Value> values) {
        line("<table class=\"values\">");
        values.forEach(
                value -> line("<tr><th>" + escape(value.label()) + "</th><td>" + spell(value.value()) + "</td></tr>"));
        line("</table>");
    }

    @Override
    public void sideBySide(List<Listing> listings) {
        line("<div class=\"columns\">");
        for (Listing listing : listings) {
            line("<div>");
            subsection(listing.title());
            values(listing.values());
            line(listing.note().isEmpty() ? "</div>" : "<p class=\"note\">" + escape(listing.note()) + "</p></div>");
        }
        line("</div>");
    }

    @Override
    public void formula(Text math) {
        line("<p class=\"formula\">" + spell(math) + "</p>");
    }

    @Override
    public void table(Table table) {
        line("<div class=\"table\"><table>");
        if (!table.title().isBlank()) {
            line("<caption>" + escape(table.title()) + "</caption>");
        }
        if (!table.header().isEmpty()) {
            line("<thead>" + row(table.header(), "th") + "</thead>");
        }
        table.rows().forEach(row -> line(row(row, "td")));
        line("</table></div>");
    }

    @Override
    public void picture(Picture picture) {
        String caption =
                picture.caption().plain().isBlank() ? "" : "<figcaption>" + spell(picture.caption()) + "</figcaption>";
        line("<figure>" + drawn(picture) + caption + "</figure>");
    }

    @Override
    public void overview(Picture picture) {
        line("<figure class=\"overview\">" + drawn(picture) + "</figure>");
    }

    @Override
    public void gallery(List<Picture> pictures) {
        line(pictures.stream().allMatch(Picture::isNarrow) ? "<div class=\"gallery\">" : "<div>");
        pictures.forEach(this::picture);
        line("</div>");
    }

    @Override
    public void change(Picture before, Picture after) {
        line("<figure class=\"change\">" + drawn(before) + "<div class=\"arrow\">⇓</div>" + drawn(after) + "</figure>");
    }

    @Override
    public void plot(Plot plot) {
        line("<figure>" + svg.figure(Figure.of(plot)) + "</figure>");
    }

    private void line(String html) {
        body.append(html).append('\n');
    }

    private String drawn(Picture picture) {
        return svg.figure(picture.figure());
    }

    private String row(List<Text> cells, String tag) {
        return cells.stream()
                .map(cell -> "<" + tag + ">" + spell(cell) + "</" + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>"));
    }

    private String spell(Text text) {
        String latex = text.latex();
        if (latex == null) {
            return escape(Typesetter.withMinusSigns(text.plain()));
        }
        if (latex.length() > LineBreaks.LONGEST) {
            return LineBreaks.TOO_LONG;
        }
        String plain = escape(text.plain());
        return LineBreaks.wrapped(latex).stream()
                .map(piece -> svg.inline(Typesetter.math(piece)))
                .collect(Collectors.joining(
                        "", "<span class=\"math\" role=\"math\" title=\"" + plain + "\">", "</span>"));
    }

    private static String escape(String text) {
        return HtmlEscapers.htmlEscaper().escape(text.replaceAll("\\p{Cc}", " "));
    }
}
