package org.loopwright.io.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.BiFunction;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.SamplingNote;
import org.loopwright.io.ReportExporter;
import org.loopwright.io.report.pages.HtmlPages;
import org.loopwright.io.report.pages.LatexPages;
import org.loopwright.io.report.pages.Pages;
import org.loopwright.io.report.pdf.PdfPages;
import org.loopwright.io.working.Workings;
import org.loopwright.notation.layout.StepSpacing;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.reduction.history.WorkedReduction;

/** Writes the steps of a reduction alone, laid out like the report. */
public abstract class StepsReport implements ReportExporter {
    /** As one page that has no script and loads nothing. */
    public static final class Html extends StepsReport {
        public Html() {
            super(HtmlPages::new);
        }
    }

    /** As A4 pages whose text can be selected. */
    public static final class Pdf extends StepsReport {
        public Pdf() {
            super(PdfPages::onA4);
        }
    }

    /** As one file for pdflatex. */
    public static final class Latex extends StepsReport {
        public Latex() {
            super(LatexPages::new);
        }
    }

    private final BiFunction<String, String, Pages> titled;

    private StepsReport(BiFunction<String, String, Pages> titled) {
        this.titled = titled;
    }

    @Override
    public void write(String title, Study study, OutputStream out) throws IOException {
        Pages pages = titled.apply(title, "Reduction step by step");
        fill(study, pages);
        pages.writeTo(out);
    }

    private static void fill(Study study, Pages pages) {

        Workings.requireTransferFunction(study);
        pages.section("The diagram");
        new ModelSection(study.document()).write(pages);
        pages.section("The steps");
        if (SamplingNote.of(study.whole()).applies()) {
            new StarredSections(study, pages).reduction();
            return;
        }
        WorkedReduction working =
                Workings.of(study.withDocument(Tidy.complete(study.document())), StepSpacing::untangling);
        new StepsSection(pages).write(working);
        pages.assurance(Workings.assurance(study, working));
    }
}
