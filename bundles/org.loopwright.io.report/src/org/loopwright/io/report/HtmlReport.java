package org.loopwright.io.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.loopwright.analysis.Study;
import org.loopwright.io.ReportExporter;

/** Writes the report as one page that has no script and loads nothing. */
public final class HtmlReport implements ReportExporter {

    @Override
    public void write(String title, Study study, OutputStream out) throws IOException {
        String subtitle = Report.subtitle(study);
        HtmlPages pages = new HtmlPages();
        new Report(study, pages).write();
        out.write(pages.document(title, subtitle).getBytes(StandardCharsets.UTF_8));
    }
}
