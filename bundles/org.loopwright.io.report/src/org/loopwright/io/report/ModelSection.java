package org.loopwright.io.report;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.units.Quantities;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Value;
import org.loopwright.io.report.pages.Pages;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.notation.scene.Look;

/** What the user drew and typed: the pages of the diagram, the named gains and the parameters. */
final class ModelSection {
    private final Document document;
    private final Look look;

    ModelSection(Document studied) {
        document = Tidy.complete(studied);
        look = Look.EXPRESSIONS.in(document);
    }

    /** The document, laid out. */
    Document document() {
        return document;
    }

    Pages.Picture topPage() {
        return new Pages.Picture(document.diagram(), look, Text.plain(""));
    }

    /** Whether there is more to say than the top page shows. */
    boolean hasDetails() {
        return document.diagrams().size() > 1
                || !document.definitions().isEmpty()
                || isAnnotated()
                || !values().isEmpty();
    }

    void write(Pages pages) {
        pages.picture(topPage());
        writeDetails(pages);
    }

    void writeDetails(Pages pages) {
        if (isAnnotated()) {
            pages.table(Table.of(
                    "",
                    List.of("Parameter", "Value", "Meaning").subList(0, hasMeanings() ? 3 : 2),
                    document.parameters().stream().map(this::row).toList()));
        }
        List<Value> values = values();
        if (!values.isEmpty()) {
            pages.values(values);
        }
        document.definitions()
                .forEach(
                        gain -> pages.formula(Equations.name(gain.name()).equalTo(Equations.typed(gain.expression()))));
        document.diagrams().stream()
                .flatMap(page -> page.elements(Subsystem.class).stream())
                .forEach(subsystem -> pages.picture(
                        new Pages.Picture(subsystem.diagram(), look, Text.plain("Inside " + subsystem.name()))));
    }

    /** Parameters with units or descriptions get a table; bare ones fit into a line or two. */
    private boolean isAnnotated() {
        return hasMeanings()
                || document.parameters().stream()
                        .anyMatch(parameter -> !parameter.unit().isEmpty());
    }

    private boolean hasMeanings() {
        return document.parameters().stream()
                .anyMatch(parameter -> !parameter.description().isEmpty());
    }

    private List<Text> row(Parameter parameter) {
        Text value = parameter.unit().isEmpty() && !parameter.value().matches("[-\\d.]*")
                ? Equations.typed(parameter.value())
                : Text.plain(Quantities.show(parameter.value(), parameter.unit()));
        return List.of(Equations.name(parameter.name()), value, Text.plain(parameter.description()))
                .subList(0, hasMeanings() ? 3 : 2);
    }

    private List<Value> values() {
        boolean annotated = isAnnotated();
        List<Value> values = new ArrayList<>();
        document.parameters().stream()
                .filter(parameter -> !annotated && !parameter.value().isBlank())
                .map(parameter -> Equations.name(parameter.name()).equalTo(Equations.typed(parameter.value())))
                .reduce(Equations::listed)
                .ifPresent(list -> values.add(new Value("Parameters", list)));
        if (!document.sampleTime().isBlank()) {
            values.add(new Value("Sample time", Equations.typed(document.sampleTime())));
        }
        return values;
    }
}
