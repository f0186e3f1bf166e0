package org.loopwright.io.report.pages;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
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
import org.loopwright.io.figures.Tex;
import org.loopwright.io.figures.TikzCanvas;
import org.loopwright.io.figures.TikzDiagram;
import org.loopwright.notation.typeset.Typesetter;

/** A report in LaTeX. It compiles in one run of pdflatex, with no package beyond amsmath, geometry, graphicx and TikZ. */
public final class LatexPages implements Pages {

    /** A tabular cannot break across pages, so a long table is set as several. */
    private static final int ROWS_PER_TABULAR = 20;

    /** In pixels at the size of formulas in diagrams, as are the next two. */
    private static final double LINE = 780;

    private static final double COLUMN_GAP = 20;
    private static final double WORD_SIZE = 15;

    /** What a letter takes of half a line. */
    private static final double LETTER_SHARE = 0.023;

    private final StringBuilder body = new StringBuilder();
    private int sections;

    public LatexPages(String title, String subtitle) {
        line("{\\LARGE\\bfseries " + Tex.text(title) + "\\par}\n{\\large " + Tex.text(subtitle) + "\\par}");
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        try (InputStream preamble = Objects.requireNonNull(LatexPages.class.getResourceAsStream("preamble.tex"))) {
            String text = "\\documentclass{article}\n" + TikzDiagram.preamble()
                    + new String(preamble.readAllBytes(), StandardCharsets.UTF_8)
                    + "\\begin{document}\n" + body + "\\end{document}\n";
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    @Override
    public void newPage() {
        line("\\newpage");
    }

    @Override
    public void keepWithNext() {
        line("\\nopagebreak");
    }

    /** Numbered by hand, as a numbered heading would copy its pictures of foreign letters to the auxiliary file. */
    @Override
    public void section(String title) {
        line("\n\\section*{" + ++sections + "\\quad " + Tex.text(title) + "}");
    }

    @Override
    public void subsection(String title) {
        line("\n\\subsubsection*{" + Tex.text(title) + "}");
    }

    @Override
    public void paragraph(List<Text> parts) {
        line("\\leavevmode " + parts.stream().map(LatexPages::spell).collect(Collectors.joining()) + "\\par");
    }

    @Override
    public void warning(String text) {
        line("\\notice{marginal}{" + Tex.text(text) + "}");
    }

    @Override
    public void verdict(Verdict verdict) {
        line("\\notice{" + verdict.tone().name().toLowerCase(Locale.ROOT) + "}{\\textbf{" + Tex.text(verdict.label())
                + ".} " + Tex.text(verdict.reason()) + "}");
    }

    @Override
    public void values(List<Value> values) {
        values.forEach(value -> line("\\quantity{" + Tex.text(value.label()) + "}{" + spell(value.value()) + "}"));
    }

    @Override
    public void sideBySide(List<Listing> listings) {
        line("\\par\\bigskip");
        for (Listing listing : listings) {
            line(String.format(
                    Locale.ROOT, "\\begin{minipage}[t]{%.2f\\linewidth}\\raggedright", 0.96 / listings.size()));
            line("\\textbf{" + Tex.text(listing.title()) + "}\\par\\smallskip");
            int letters = listing.values().stream()
                    .mapToInt(value -> value.label().length())
                    .max()
                    .orElse(0);
            String command =
                    String.format(Locale.ROOT, "\\quantity[%.2f]", Math.min(0.5, LETTER_SHARE * (letters + 2)));
            listing.values()
                    .forEach(
                            value -> line(command + "{" + Tex.text(value.label()) + "}{" + spell(value.value()) + "}"));
            line("\\smallskip " + Tex.text(listing.note()) + "\\end{minipage}\\hfill");
        }
        line("\\par\\medskip");
    }

    @Override
    public void formula(Text math) {
        centred(spell(math));
    }

    @Override
    public void table(Table table) {
        for (ColumnPlan part : ColumnPlan.of(table, LINE, COLUMN_GAP, LatexPages::width, LatexPages::leastWidth)) {
            String head = table.header().isEmpty() ? "" : row(part, table.header()) + "\\hline\n";
            String title = part.title(table).isBlank() ? "" : "\\textbf{" + Tex.text(part.title(table)) + "}\\\\*\n";
            List<List<Text>> shown = part.rows(table);
            int tabulars = 1 + (shown.size() - 1) / ROWS_PER_TABULAR;
            for (List<List<Text>> rows :
                    Lists.partition(shown, Math.max(1, (shown.size() + tabulars - 1) / tabulars))) {
                centred(title + "\\fit{\\linewidth}{\\begin{tabular}{"
                        + "l".repeat(part.columns().size()) + "}\\hline\n" + head
                        + rows.stream().map(row -> row(part, row)).collect(Collectors.joining())
                        + "\\hline\\end{tabular}}");
                title = "";
            }
        }
    }

    @Override
    public void overview(Picture picture) {
        centred("\\fit[0.33]{\\linewidth}{" + new TikzDiagram(picture.diagram(), picture.look()).text() + "}");
    }

    @Override
    public void picture(Picture picture) {
        centred(captioned(picture));
    }

    @Override
    public void gallery(List<Picture> pictures) {
        if (!pictures.stream().allMatch(Picture::isNarrow)) {
            pictures.forEach(this::picture);
            return;
        }
        centred(pictures.stream()
                .map(picture ->
                        "\\begin{minipage}[b]{0.48\\linewidth}\\centering\n" + captioned(picture) + "\n\\end{minipage}")
                .collect(Collectors.joining("\\hspace{0.03\\linewidth}%\n")));
    }

    @Override
    public void change(Picture before, Picture after) {
        line("\\nopagebreak");
        centred(small(before) + "\\\\*\n$\\Downarrow$\\\\*\n" + small(after));
    }

    @Override
    public void plot(Plot plot) {
        centred("\\fit{\\linewidth}{" + TikzCanvas.picture(Figure.of(plot)) + "}");
    }

    private void centred(String content) {
        line("\\begin{centred}\n" + content + "\n\\end{centred}");
    }

    private void line(String latex) {
        body.append(latex).append('\n');
    }

    private static String captioned(Picture picture) {
        return fitted(picture) + (picture.caption().plain().isBlank() ? "" : "\\\\*\n" + spell(picture.caption()));
    }

    private static String small(Picture picture) {
        return "\\scalebox{0.85}{" + fitted(picture) + "}";
    }

    private static String fitted(Picture picture) {
        return "\\fit{\\linewidth}{" + new TikzDiagram(picture.diagram(), picture.look()).text() + "}";
    }

    /** Each cell is padded above and below, so that fractions do not touch their neighbours. */
    private static String row(ColumnPlan part, List<Text> row) {
        List<String> cells = new ArrayList<>();
        for (Text cell : part.cells(row)) {
            double room = part.widths().get(cells.size());
            cells.add(
                    width(cell) <= room + 1
                            ? "\\cell{" + spell(cell) + "}"
                            : String.format(Locale.ROOT, "\\wrappedcell{%.2f}{%s}", room / LINE, spell(cell, room)));
        }
        return String.join(" & ", cells) + "\\\\\n";
    }

    /** Words are measured in another font than TeX's, at about its width. */
    private static double width(Text cell) {
        String latex = cell.latex();
        return latex == null
                ? Typesetter.text(cell.plain(), WORD_SIZE).width()
                : latex.length() > LineBreaks.LONGEST
                        ? LINE
                        : Typesetter.math(latex).width();
    }

    private static double leastWidth(Text cell) {
        return cell.latex() == null ? 0 : width(cell);
    }

    private static String spell(Text text) {
        return spell(text, LINE);
    }

    private static String spell(Text text, double room) {
        String latex = text.latex();
        if (latex == null) {
            return Tex.text(Typesetter.withMinusSigns(text.plain()));
        }
        if (latex.length() > LineBreaks.LONGEST) {
            return LineBreaks.TOO_LONG;
        }
        return LineBreaks.wrapped(latex, room).stream()
                .map(piece -> "\\piece{" + Tex.math(piece) + "}")
                .collect(Collectors.joining("%\n"));
    }
}
