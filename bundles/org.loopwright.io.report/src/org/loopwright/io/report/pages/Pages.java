package org.loopwright.io.report.pages;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Value;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.io.figures.Figure;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.notation.scene.Look;

/**
 * What a report is written on: the one model of a document that HTML, LaTeX and PDF implement. Every string is plain
 * text, which the pages must escape.
 */
public interface Pages {
    /** The most pixels that the height of an {@link #overview} takes. */
    double OVERVIEW_HEIGHT = 400;

    /** A diagram that has been laid out, with the formula or words that go under it; those may be empty. */
    record Picture(Diagram diagram, Look look, Text caption) {
        /** Up to this many pixels, a picture can still be read at half the width of a page. */
        private static final double NARROW = 600;

        public Figure figure() {
            return Figure.of(diagram, look);
        }

        public boolean isNarrow() {
            return figure().page().width() <= NARROW;
        }
    }

    /** A few values under a title, and a sentence below them. Both may be empty. */
    record Listing(String title, List<Value> values, String note) {}

    /** Writes the whole document, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;

    /** What follows starts a page of paper. */
    void newPage();

    /** No page ends between what came last and what comes next. */
    void keepWithNext();

    void section(String title);

    void subsection(String title);

    default void paragraph(String text) {
        paragraph(List.of(Text.plain(text)));
    }

    /** Words and formulas, with no space added between them. */
    void paragraph(List<Text> parts);

    /** Words that introduce what comes next. */
    default void leadIn(String text) {
        paragraph(text);
        keepWithNext();
    }

    void warning(String text);

    void verdict(Verdict verdict);

    default void assurance(Assurance assurance) {
        paragraph(assurance.sentence());
        for (String caveat : assurance.caveats()) {
            keepWithNext();
            warning(Option.withoutFlags(caveat));
        }
    }

    void values(List<Value> values);

    void sideBySide(List<Listing> listings);

    void formula(Text math);

    void table(Table table);

    void picture(Picture picture);

    /** A picture that leaves most of its page to what follows. */
    void overview(Picture picture);

    /** Small pictures, side by side as far as they fit. */
    void gallery(List<Picture> pictures);

    /** A diagram before and after a step. */
    void change(Picture before, Picture after);

    void plot(Plot plot);
}
