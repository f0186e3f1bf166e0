package org.loopwright.io.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.BiFunction;
import org.loopwright.analysis.Study;
import org.loopwright.io.report.pages.HtmlPages;
import org.loopwright.io.report.pages.LatexPages;
import org.loopwright.io.report.pages.Pages;
import org.loopwright.io.report.pdf.PdfPages;
import org.loopwright.io.sections.ReportChoice;
import org.loopwright.io.sections.SectionedExporter;

/** Writes the report in one format. */
public abstract class ReportFormat implements SectionedExporter {
    /** As one page that has no script and loads nothing. */
    public static final class Html extends ReportFormat {
        public Html() {
            super(HtmlPages::new);
        }
    }

    /** As A4 pages whose text can be selected. */
    public static final class Pdf extends ReportFormat {
        public Pdf() {
            super(PdfPages::onA4);
        }
    }

    /** As one file for pdflatex, with its figures in TikZ. */
    public static final class Latex extends ReportFormat {
        public Latex() {
            super(LatexPages::new);
        }
    }

    private final BiFunction<String, String, Pages> titled;

    private ReportFormat(BiFunction<String, String, Pages> titled) {
        this.titled = titled;
    }

    @Override
    public void write(String title, Study study, ReportChoice choice, OutputStream out) throws IOException {
        Pages pages = titled.apply(title, Report.subtitle(study));
        study.frequencyUnit()
                .during(() -> {
                    new Report(study, pages).write(choice);
                    return pages;
                })
                .writeTo(out);
    }
}
