package org.loopwright.io.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Handles;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Panel;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.plot.Points;
import org.loopwright.analysis.plot.Region;
import org.loopwright.io.PlotExporter;

/**
 * Writes the curves and point sets of a plot, with full precision and a decimal point in every locale. Curves over the
 * same points, as on a Bode plot, stand side by side; otherwise each row names its curve.
 */
public final class CsvExporter implements PlotExporter {
    /** One curve or set of points, and the axis that it is measured on. */
    private record Series(String name, Axis axis, double[] x, double[] y, Optional<Curve.Trace> trace) {}

    @Override
    public void write(Plot plot, OutputStream out) throws IOException {
        List<Series> all = new ArrayList<>();
        plot.panels()
                .forEach(panel -> panel.layers()
                        .forEach(layer -> seriesOf(layer, panel.y()).ifPresent(all::add)));
        boolean sideBySide = !all.isEmpty()
                && plot.panels().stream().noneMatch(Panel::equalAxes)
                && all.stream()
                        .allMatch(series -> series.trace().isEmpty()
                                && Arrays.equals(series.x(), all.get(0).x()));
        List<List<String>> rows = sideBySide ? columns(plot.x(), all) : stacked(plot, all);
        out.write(rows.stream()
                .map(row -> String.join(",", row) + "\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8));
    }

    private static Optional<Series> seriesOf(Layer layer, Axis axis) {
        if (layer instanceof Curve curve && curve.style() != Curve.Style.GRID) {
            Curve.Trace trace = curve.trace();
            return Optional.of(new Series(
                    curve.name(), axis, curve.x(), curve.y(), trace == null ? Optional.empty() : Optional.of(trace)));
        } else if (layer instanceof Points points) {
            return Optional.of(new Series(points.name(), axis, points.x(), points.y(), Optional.empty()));
        } else if (layer instanceof Handles handles) {
            return Optional.of(new Series(handles.name(), axis, handles.x(), handles.y(), Optional.empty()));
        } else if (layer instanceof Region region && !region.name().isEmpty()) {
            return Optional.of(new Series(region.name(), axis, region.x(), region.y(), Optional.empty()));
        }
        return Optional.empty();
    }

    private static List<List<String>> columns(Axis x, List<Series> all) {
        List<String> header = new ArrayList<>(List.of(text(x.caption())));
        for (Series series : all) {
            boolean alone = all.stream()
                            .filter(other -> other.axis().equals(series.axis()))
                            .count()
                    == 1;
            header.add(text((alone ? "" : series.name() + ": ") + series.axis().caption()));
        }
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (int i = 0; i < all.get(0).x().length; i++) {
            List<String> row = new ArrayList<>(List.of(number(all.get(0).x()[i])));
            for (Series series : all) {
                row.add(number(series.y()[i]));
            }
            rows.add(row);
        }
        return rows;
    }

    private static List<List<String>> stacked(Plot plot, List<Series> all) {
        Optional<Curve.Trace> trace =
                all.stream().flatMap(series -> series.trace().stream()).findFirst();
        List<String> header = new ArrayList<>(List.of("Curve", text(plot.x().caption())));
        plot.panels().forEach(panel -> header.add(text(panel.y().caption())));
        trace.ifPresent(
                each -> header.add(text(Axis.linear(each.name(), each.unit()).caption())));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (Series series : all) {
            for (int i = 0; i < series.x().length; i++) {
                if (!Double.isNaN(series.x()[i] + series.y()[i])) {
                    List<String> row = new ArrayList<>(List.of(text(series.name()), number(series.x()[i])));
                    for (Panel panel : plot.panels()) {
                        row.add(panel.y().equals(series.axis()) ? number(series.y()[i]) : "");
                    }
                    if (trace.isPresent()) {
                        row.add(
                                series.trace().isPresent()
                                        ? number(series.trace().get().values()[i])
                                        : "");
                    }
                    rows.add(row);
                }
            }
        }
        return rows;
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Double.toString(value) : Double.isNaN(value) ? "" : value > 0 ? "inf" : "-inf";
    }

    /** A spreadsheet would run a cell that starts like a formula; an apostrophe makes it text. */
    private static String text(String value) {
        String safe = value.matches("(?s)\\s*[=+\\-@].*") ? "'" + value : value;
        return safe.matches("(?s).*[\",;\\r\\n\\t].*") ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
