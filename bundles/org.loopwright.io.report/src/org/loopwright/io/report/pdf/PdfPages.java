package org.loopwright.io.report.pdf;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Value;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.io.figures.Figure;
import org.loopwright.io.figures.Pdf;
import org.loopwright.io.report.pages.Pages;
import org.loopwright.notation.drawing.Ink;

/** A document in PDF, with numbered pages and a bookmark for each section. It needs no other program and no font. */
public final class PdfPages implements Pages {
    private static final TextStyle TITLE = new TextStyle(28, true, Ink.TEXT);
    private static final TextStyle SECTION = new TextStyle(20, true, Ink.TEXT);
    private static final TextStyle SUBSECTION = new TextStyle(15, true, Ink.TEXT);
    private static final TextStyle MUTED = TextStyle.BODY.in(Ink.MUTED);
    private static final TextStyle FOOT = new TextStyle(12, false, Ink.MUTED);
    private static final double GAP = 7;
    private static final double COLUMN_GAP = 28;
    private static final double BAR = 5;
    private static final double INSET = 12;

    /** The share of the height of a page that leaves room for a heading above a picture. */
    private static final double TALLEST = 0.8;

    private static final double STEP_SCALE = 0.78;

    private final Paper paper;
    private final String title;
    private final Galley galley;
    private final double line;
    private int sections;

    public PdfPages(String title, String subtitle, Paper paper) {
        this.paper = paper;
        this.title = title;
        galley = new Galley(paper);
        line = paper.lineWidth();
        passage(0, TITLE.lines(title, line));
        passage(0, MUTED.lines(subtitle, line));
    }

    public static PdfPages onA4(String title, String subtitle) {
        return new PdfPages(title, subtitle, Paper.A4);
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        List<Pdf.Page> pages = galley.pages();
        List<Slab> name = FOOT.lines(title, 0.75 * line);
        double top = paper.height() - 0.7 * paper.margin();
        for (int i = 0; i < pages.size(); i++) {
            Slab number = FOOT.block(Text.plain("Page " + (i + 1) + " of " + pages.size()), line);
            if (i > 0 && !name.isEmpty()) {
                pages.get(i).content().addAll(name.get(0).at(paper.margin(), top));
            }
            pages.get(i).content().addAll(number.at(paper.margin() + line - number.width(), top));
        }
        new Pdf(title, paper.width(), paper.height(), paper.scale(), Pdf.Type.SELECTABLE).write(pages, out);
    }

    @Override
    public void newPage() {
        galley.newPage();
    }

    @Override
    public void section(String heading) {
        String numbered = ++sections + "  " + heading;
        galley.bookmark(numbered);
        galley.add(
                4 * GAP,
                Slab.column(List.of(SECTION.block(Text.plain(numbered), line), Slab.filled(line, 1, Ink.GUIDE))));
        galley.tie();
    }

    @Override
    public void subsection(String heading) {
        passage(2.5 * GAP, SUBSECTION.lines(heading, line));
        galley.tie();
    }

    @Override
    public void paragraph(List<Text> parts) {
        passage(GAP, TextStyle.BODY.lines(parts, line));
    }

    @Override
    public void keepWithNext() {
        galley.tie();
    }

    @Override
    public void warning(String text) {
        notice(TextStyle.BODY.lines(text, line - BAR - 2 * INSET), Ink.CURVE_5, Ink.NOTE);
    }

    @Override
    public void verdict(Verdict verdict) {
        List<Slab> lines = new ArrayList<>(SUBSECTION.lines(verdict.label(), line - BAR - 2 * INSET));
        lines.addAll(TextStyle.BODY.lines(verdict.reason(), line - BAR - 2 * INSET));
        switch (verdict.tone()) {
            case GOOD -> notice(lines, Ink.CURVE_3, Ink.BLOCK);
            case MARGINAL -> notice(lines, Ink.CURVE_5, Ink.NOTE);
            case BAD -> notice(lines, Ink.ERROR, Ink.ERROR_FILL);
            case UNKNOWN -> notice(lines, Ink.GUIDE, Ink.BLOCK);
        }
        galley.tie();
    }

    @Override
    public void values(List<Value> values) {
        passage(GAP, TableSetter.values(values, line));
    }

    @Override
    public void sideBySide(List<Listing> listings) {
        double width = (line + COLUMN_GAP) / listings.size() - COLUMN_GAP;
        List<Slab> columns = new ArrayList<>();
        for (Listing listing : listings) {
            List<Slab> lines = new ArrayList<>(SUBSECTION.lines(listing.title(), width));
            lines.add(Slab.space(0, GAP / 2));
            lines.addAll(TableSetter.values(listing.values(), width));
            lines.addAll(MUTED.lines(listing.note(), width));
            columns.add(Slab.column(lines).widened(width + COLUMN_GAP));
        }
        galley.add(2.5 * GAP, Slab.row(columns));
    }

    @Override
    public void formula(Text math) {
        passage(GAP, centred(math, line));
    }

    @Override
    public void table(Table table) {
        TableSetter.set(table, line, galley);
    }

    @Override
    public void picture(Picture picture) {
        galley.add(2 * GAP, captioned(picture, line, TALLEST * paper.textHeight()));
    }

    @Override
    public void overview(Picture picture) {
        galley.add(2 * GAP, captioned(picture, line, OVERVIEW_HEIGHT));
    }

    @Override
    public void gallery(List<Picture> pictures) {
        boolean small = pictures.stream().allMatch(Picture::isNarrow);
        double width = small ? line / 2 : line;
        for (List<Picture> row : Lists.partition(pictures, small ? 2 : 1)) {
            List<Slab> slabs = row.stream()
                    .map(picture -> captioned(picture, width - GAP, paper.textHeight() / 3)
                            .centred(width))
                    .map(slab -> slab.withBaseline(slab.height()))
                    .toList();
            galley.add(2 * GAP, Slab.row(slabs).centred(line));
        }
    }

    @Override
    public void change(Picture before, Picture after) {
        Slab first = Slab.of(before.figure());
        Slab second = Slab.of(after.figure());
        // One scale for both, so that what has not changed looks the same.
        double scale = Math.min(
                Math.min(STEP_SCALE, line / Math.max(first.width(), second.width())),
                TALLEST * paper.textHeight() / (first.height() + second.height()));
        Slab arrow = MUTED.block(Text.math("⇓", "\\Downarrow"), line);
        galley.tie();
        galley.add(
                GAP,
                Slab.column(List.of(
                        first.scaled(scale).centred(line),
                        arrow.centred(line),
                        second.scaled(scale).centred(line))));
    }

    @Override
    public void plot(Plot plot) {
        galley.add(
                2 * GAP,
                Slab.of(Figure.of(plot))
                        .within(line, TALLEST * paper.textHeight())
                        .centred(line));
    }

    private void passage(double gap, List<Slab> lines) {
        galley.add(gap, lines, Optional.empty());
    }

    private void notice(List<Slab> lines, Ink bar, Ink ground) {
        Slab words = Slab.column(lines).padded(BAR + INSET, GAP, INSET, GAP);
        galley.add(
                1.5 * GAP,
                words.over(Slab.filled(BAR, words.height(), bar).over(Slab.filled(line, words.height(), ground))));
    }

    private static Slab captioned(Picture picture, double width, double height) {
        List<Slab> parts = new ArrayList<>(
                List.of(Slab.of(picture.figure()).within(width, height).centred(width)));
        parts.addAll(centred(picture.caption(), width));
        return Slab.column(parts);
    }

    private static List<Slab> centred(Text text, double width) {
        return TextStyle.BODY.lines(List.of(text), width).stream()
                .map(each -> each.centred(width))
                .toList();
    }
}
