package org.loopwright.io.report;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.InputStream;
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
import org.loopwright.io.figures.Tex;
import org.loopwright.io.figures.TikzCanvas;
import org.loopwright.io.figures.TikzDiagram;
import org.loopwright.notation.typeset.Typesetter;

/** A report in LaTeX. It compiles in one run of pdflatex, with no package beyond amsmath, geometry, graphicx and TikZ. */
final class LatexPages implements Pages {

    /** A tabular cannot break across pages, so a long table is set as several. */
    private static final int ROWS_PER_TABULAR = 20;

    private final StringBuilder body = new StringBuilder();
    private int sections;

    String document(String title, String subtitle) throws IOException {
        try (InputStream preamble = Objects.requireNonNull(LatexPages.class.getResourceAsStream("preamble.tex"))) {
            return "\\documentclass{article}\n" + TikzDiagram.preamble()
                    + new String(preamble.readAllBytes(), StandardCharsets.UTF_8)
                    + "\\begin{document}\n{\\LARGE\\bfseries " + Tex.text(title) + "\\par}\n{\\large "
                    + Tex.text(subtitle) + "\\par}\n" + body + "\\end{document}\n";
        }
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
        line("\\leavevmode" + parts.stream().map(LatexPages::spell).collect(Collectors.joining()) + "\\par");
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
    public void formula(Text math) {
        line("\\nopagebreak[3]");
        centred(spell(math));
    }

    @Override
    public void table(Table table) {
        int columns = Math.max(
                1,
                Math.max(
                        table.header().size(),
                        table.rows().stream().mapToInt(List::size).max().orElse(0)));
        String head = table.header().isEmpty() ? "" : row(table.header()) + "\\hline\n";
        String title = table.title().isBlank() ? "" : "\\textbf{" + Tex.text(table.title()) + "}\\\\*\n";
        for (List<List<Text>> rows : Lists.partition(table.rows(), ROWS_PER_TABULAR)) {
            centred(title + "\\fit{\\linewidth}{\\begin{tabular}{" + "l".repeat(columns) + "}\\hline\n" + head
                    + rows.stream().map(LatexPages::row).collect(Collectors.joining()) + "\\hline\\end{tabular}}");
            title = "";
        }
    }

    @Override
    public void picture(Picture picture) {
        centred(captioned(picture));
    }

    @Override
    public void gallery(List<Picture> pictures) {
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
    private static String row(List<Text> cells) {
        return cells.stream()
                .map(cell -> "\\cell{" + spell(cell) + "}")
                .collect(Collectors.joining(" & ", "", "\\\\\n"));
    }

    private static String spell(Text text) {
        String latex = text.latex();
        if (latex == null) {
            return "{" + Tex.text(Typesetter.withMinusSigns(text.plain())) + "}";
        }
        if (latex.length() > LineBreaks.LONGEST) {
            return LineBreaks.TOO_LONG;
        }
        return LineBreaks.pieces(latex).stream()
                .map(piece -> "\\piece{" + Tex.math(piece) + "}")
                .collect(Collectors.joining("%\n"));
    }
}
