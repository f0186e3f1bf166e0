package org.loopwright.io.sections;

import java.io.IOException;
import java.io.OutputStream;
import org.loopwright.analysis.Study;
import org.loopwright.io.ReportExporter;

/** A format of reports that follows a {@link ReportChoice}. That of another plug-in writes what it likes. */
public interface SectionedExporter extends ReportExporter {
    void write(String title, Study study, ReportChoice choice, OutputStream out) throws IOException;

    @Override
    default void write(String title, Study study, OutputStream out) throws IOException {
        write(title, study, ReportChoice.SHORT, out);
    }

    /** Any exporter, bound to the choice if it can follow one. */
    static ReportExporter following(ReportChoice choice, ReportExporter exporter) {
        return exporter instanceof SectionedExporter sectioned
                ? (title, study, out) -> sectioned.write(title, study, choice, out)
                : exporter;
    }
}
