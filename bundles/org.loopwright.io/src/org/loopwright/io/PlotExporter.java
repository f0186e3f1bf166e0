package org.loopwright.io;

import java.io.IOException;
import java.io.OutputStream;
import org.loopwright.analysis.plot.Plot;

/** Writes a plot: the {@code plot} element of {@code org.loopwright.io.exporters}. */
public interface PlotExporter {
    /** Writes the plot and leaves the stream open. */
    void write(Plot plot, OutputStream out) throws IOException;
}
