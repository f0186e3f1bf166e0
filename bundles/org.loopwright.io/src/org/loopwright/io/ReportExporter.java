package org.loopwright.io;

import java.io.IOException;
import java.io.OutputStream;
import org.loopwright.analysis.Study;

/** Writes the report on a diagram: the {@code report} element of {@code org.loopwright.io.exporters}. */
public interface ReportExporter {
    /** Writes one self-contained report, running the installed analyses, and leaves the stream open. */
    void write(String title, Study study, OutputStream out) throws IOException;
}
