package org.loopwright.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Result;
import org.loopwright.io.Formats;
import org.loopwright.io.ModelFiles;
import org.loopwright.io.PlotExporter;
import org.loopwright.notation.plot.PlotView;

/** The files that {@code --plot} and {@code --csv} ask for. A wrong ending is refused before the analysis runs. */
final class PlotFiles {
    private final Call call;
    private final Map<Path, PlotExporter> files = new LinkedHashMap<>();

    PlotFiles(Call call) {
        this.call = call;
        claim("--plot").ifPresent(file -> files.put(file, Call.exporterFor(Formats.plots(), file)));
        claim("--csv").ifPresent(file -> files.put(file, Call.exporterFor(Formats.plots(), Path.of("data.csv"))));
    }

    private Optional<Path> claim(String option) {
        return call.value(option).map(name -> call.files().claim(Call.path(name), "the file of " + option));
    }

    static void declare(Syntax syntax) {
        syntax.choice("--plot", "FILE", "Write the plot as", () -> List.of(Formats.listEndings(Formats.plots())));
        syntax.option("--csv", "FILE", "Write the data of the plot.");

        syntax.option("--picture", "NAME", "Which plot to write, where there are several. Default: the first.");
    }

    void write(Result result) {
        if (files.isEmpty()) {
            return;
        }
        if (result.plots().isEmpty()) {
            throw new InputException(
                    "This result has no plot to write. A symbol may lack a value, or an option may be needed: see --help.");
        }
        List<String> ids = result.plots().stream().map(Plot::id).toList();
        Plot chosen = result.plots()
                .get(call.choice("--picture", ids).map(ids::indexOf).orElse(0));
        Plot plot = call.has("--hz") ? PlotView.WHOLE.withHertz(true).applyTo(chosen) : chosen;
        files.forEach((file, exporter) -> ModelFiles.write(file, out -> exporter.write(plot, out)));
    }
}
