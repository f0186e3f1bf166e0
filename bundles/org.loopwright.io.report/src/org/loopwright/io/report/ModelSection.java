package org.loopwright.io.report;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Value;
import org.loopwright.io.report.pages.Pages;
import org.loopwright.model.snapshot.Document;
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
        return document.diagrams().size() > 1 || !document.definitions().isEmpty() || !values().isEmpty();
    }

    void write(Pages pages) {
        pages.picture(topPage());
        writeDetails(pages);
    }

    void writeDetails(Pages pages) {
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

    private List<Value> values() {
        List<Value> values = new ArrayList<>();
        document.parameters().stream()
                .filter(parameter -> !parameter.value().isBlank())
                .map(parameter -> Equations.name(parameter.name()).equalTo(Equations.typed(parameter.value())))
                .reduce(Equations::listed)
                .ifPresent(list -> values.add(new Value("Parameters", list)));
        if (!document.sampleTime().isBlank()) {
            values.add(new Value("Sample time", Equations.typed(document.sampleTime())));
        }
        return values;
    }
}
