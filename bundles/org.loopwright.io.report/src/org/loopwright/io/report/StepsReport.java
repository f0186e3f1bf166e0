package org.loopwright.io.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.loopwright.analysis.Study;
import org.loopwright.io.ReportExporter;
import org.loopwright.io.working.Workings;
import org.loopwright.notation.layout.StepSpacing;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.reduction.history.WorkedReduction;

/** The steps of a reduction alone, as a page or a LaTeX file that is laid out like the report. */
public final class StepsReport {

    /** As one page that has no script and loads nothing. */
    public static final class Html implements ReportExporter {
        @Override
        public void write(String title, Study study, OutputStream out) throws IOException {
            HtmlPages pages = new HtmlPages();
            fill(study, pages);
            out.write(pages.document(title, SUBTITLE).getBytes(StandardCharsets.UTF_8));
        }
    }

    /** As one file for pdflatex. */
    public static final class Latex implements ReportExporter {
        @Override
        public void write(String title, Study study, OutputStream out) throws IOException {
            LatexPages pages = new LatexPages();
            fill(study, pages);
            out.write(pages.document(title, SUBTITLE).getBytes(StandardCharsets.UTF_8));
        }
    }

    private static final String SUBTITLE = "Reduction step by step";

    private StepsReport() {}

    private static void fill(Study study, Pages pages) {

        WorkedReduction working =
                Workings.of(study.withDocument(Tidy.complete(study.document())), StepSpacing::untangling);
        pages.section("The diagram");
        new Report(study, pages).diagram();
        pages.section("The steps");
        new StepsSection(pages).write(working);
        pages.assurance(Workings.assurance(study, working));
    }
}
