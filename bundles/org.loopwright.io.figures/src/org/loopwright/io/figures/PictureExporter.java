package org.loopwright.io.figures;

import java.io.IOException;
import java.io.OutputStream;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.io.FigureExporter;
import org.loopwright.io.PlotExporter;
import org.loopwright.model.snapshot.Document;

/** A format that can hold any drawing, and so both diagrams and plots. Files are always in the light theme. */
abstract class PictureExporter implements FigureExporter, PlotExporter {

    @Override
    public void write(Document document, boolean names, OutputStream out) throws IOException {
        write(Figure.of(document, names), out);
    }

    @Override
    public void write(Plot plot, OutputStream out) throws IOException {
        write(Figure.of(plot), out);
    }

    abstract void write(Figure figure, OutputStream out) throws IOException;
}
