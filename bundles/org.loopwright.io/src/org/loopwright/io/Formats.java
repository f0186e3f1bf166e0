package org.loopwright.io;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.extension.Extension;
import org.loopwright.analysis.extension.Extensions;

/** The installed file formats of each kind, in the order of menus. */
public final class Formats {
    private static final String IMPORTERS = "org.loopwright.io.importers";
    private static final String EXPORTERS = "org.loopwright.io.exporters";

    private Formats() {}

    /** Returns the model files that can be opened. */
    public static List<Format<Importer>> importers() {
        return installed(IMPORTERS, "importer", Importer.class);
    }

    /** Returns the model files that can be saved. */
    public static List<Format<ModelExporter>> models() {
        return installed(EXPORTERS, "model", ModelExporter.class);
    }

    /** Returns the formats for pictures of diagrams. */
    public static List<Format<FigureExporter>> figures() {
        return installed(EXPORTERS, "figure", FigureExporter.class);
    }

    /** Returns the formats for plots, CSV among them. */
    public static List<Format<PlotExporter>> plots() {
        return installed(EXPORTERS, "plot", PlotExporter.class);
    }

    /** Returns the formats for reports. */
    public static List<Format<ReportExporter>> reports() {
        return installed(EXPORTERS, "report", ReportExporter.class);
    }

    /** Returns the formats for the steps of a reduction. */
    public static List<Format<ReportExporter>> steps() {
        return installed(EXPORTERS, "steps", ReportExporter.class);
    }

    /** Returns the toolboxes for which a diagram can be written as a script. */
    public static List<Format<ReportExporter>> scripts() {
        return installed(EXPORTERS, "script", ReportExporter.class);
    }

    /** Returns the formats for transfer functions. */
    public static List<Format<TransferExporter>> transfers() {
        return installed(EXPORTERS, "transfer", TransferExporter.class);
    }

    /**
     * Picks the format by a file's ending.
     *
     * @throws InputException if none has it; the message lists those that there are
     */
    public static <T> Format<T> forFile(List<Format<T>> formats, Path file) {
        return formats.stream()
                .filter(format -> format.matches(file))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file + ": the file's name must end in one of " + listEndings(formats) + "."));
    }

    /** Returns the endings of some formats for a message, such as ".svg, .png". */
    public static String listEndings(List<? extends Format<?>> formats) {
        return formats.stream()
                .flatMap(format -> format.endings().stream())
                .distinct()
                .map(ending -> "." + ending)
                .collect(Collectors.joining(", "));
    }

    static String endingOf(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    private static <T> List<Format<T>> installed(String point, String element, Class<T> type) {
        return Extensions.of(point, element).stream()
                .sorted(Comparator.comparingInt(Extension::order).thenComparing(each -> each.attribute("id")))
                .map(extension -> new Format<>(extension, type))
                .toList();
    }
}
