package org.loopwright.io.report;

import java.util.List;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Value;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.notation.scene.Look;

/** What a report is written on. Every string is plain text, which the pages must escape. */
interface Pages {

    /** A diagram that has been laid out, with the formula or words that go under it; those may be empty. */
    record Picture(Diagram diagram, Look look, Text caption) {}

    void section(String title);

    void subsection(String title);

    default void paragraph(String text) {
        paragraph(List.of(Text.plain(text)));
    }

    /** Words and formulas, with no space added between them. */
    void paragraph(List<Text> parts);

    void warning(String text);

    void verdict(Verdict verdict);

    default void assurance(Assurance assurance) {
        paragraph(assurance.sentence());
        assurance.caveats().forEach(caveat -> warning(Option.withoutFlags(caveat)));
    }

    void values(List<Value> values);

    void formula(Text math);

    void table(Table table);

    void picture(Picture picture);

    /** Small pictures, side by side as far as they fit. */
    void gallery(List<Picture> pictures);

    /** A diagram before and after a step. */
    void change(Picture before, Picture after);

    void plot(Plot plot);
}
