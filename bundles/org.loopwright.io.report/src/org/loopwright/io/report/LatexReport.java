package org.loopwright.io.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.loopwright.analysis.Study;
import org.loopwright.io.ReportExporter;

/** Writes the report as one file for pdflatex, with its figures in TikZ. */
public final class LatexReport implements ReportExporter {

    @Override
    public void write(String title, Study study, OutputStream out) throws IOException {
        String subtitle = Report.subtitle(study);
        LatexPages pages = new LatexPages();
        new Report(study, pages).write();
        out.write(pages.document(title, subtitle).getBytes(StandardCharsets.UTF_8));
    }
}
