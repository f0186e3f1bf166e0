package org.loopwright.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.OpenedNote;
import org.loopwright.analysis.host.StandIns;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Value;
import org.loopwright.io.Transfers.Transfer;
import org.loopwright.io.working.Workings;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.notation.scene.Look;
import org.loopwright.reduction.convert.Conversions;
import org.loopwright.reduction.graph.Signal;

/** The contents of a report, in any format. A section that cannot be had says why, and the others still come. */
final class Report {

    private final Study study;
    private final Pages pages;
    private final Document document;
    private final Look look;

    Report(Study study, Pages pages) {
        this.study = study;
        this.pages = pages;
        document = Tidy.complete(study.document());
        look = Look.EXPRESSIONS.in(document);
    }

    /**
     * The line under the title.
     *
     * @throws InputException if the diagram is unfinished, or has blocks both in s and in z
     */
    static String subtitle(Study study) {
        Workings.requireTransferFunction(study);
        return "From " + study.from() + " to " + study.to()
                + (study.opened().isEmpty() ? "" : ". " + OpenedNote.places(study));
    }

    /** A document laid out for a later picture, which does not repeat the notes of the first. */
    static Document derived(Document document) {
        Diagram page = document.diagram();
        List<Element> elements = page.elements().stream()
                .filter(element -> !(element instanceof Note))
                .toList();
        return document.withDiagram(Tidy.complete(new Diagram(page.kind(), elements, page.connections())));
    }

    void write() {
        boolean graph = document.diagram().kind() == Diagram.Kind.GRAPH;
        section(graph ? "Signal-flow graph" : "Block diagram", this::diagram);
        section("Transfer function", this::transfers);
        section(graph ? "Block diagram" : "Signal-flow graph", graph ? this::asBlocks : this::asGraph);
        if (study.opened().isEmpty()) {
            section("Mason's gain formula", () -> new MasonSection(study, pages).write());
            section("Reduction step by step", () -> new StepsSection(pages).write(study.withDocument(document)));
        } else {
            pages.paragraph(
                    "Mason's working and the reduction are left out: they would be those of the closed diagram.");
        }
        new AnalysisSections(study, pages).write();
    }

    private void section(String title, Runnable body) {
        pages.section(title);
        try {
            body.run();
        } catch (InputException e) {
            pages.warning(String.valueOf(e.getMessage()));
        }
    }

    void diagram() {
        pages.picture(new Pages.Picture(document.diagram(), look, Text.plain("")));
        for (Diagram page : document.diagrams()) {
            for (Subsystem subsystem : page.elements(Subsystem.class)) {
                pages.picture(new Pages.Picture(subsystem.diagram(), look, Text.plain("Inside " + subsystem.name())));
            }
        }
        document.definitions()
                .forEach(
                        gain -> pages.formula(Equations.name(gain.name()).equalTo(Equations.typed(gain.expression()))));
        List<Value> values = new ArrayList<>();
        document.parameters().stream()
                .filter(parameter -> !parameter.value().isBlank())
                .map(parameter -> Equations.name(parameter.name()).equalTo(Equations.typed(parameter.value())))
                .reduce(Equations::listed)
                .ifPresent(list -> values.add(new Value("Parameters", list)));
        if (!document.sampleTime().isBlank()) {
            values.add(new Value("Sample time", Equations.typed(document.sampleTime())));
        }
        if (!values.isEmpty()) {
            pages.values(values);
        }
    }

    /** For each input: in the blocks' names, with their expressions, and with the values, as far as those differ. */
    private void transfers() {
        List<String> inputs = Stream.concat(
                        Stream.of(study.from()),
                        study.withValues().graph().inputs().stream().map(Signal::name))
                .distinct()
                .toList();
        for (String input : inputs) {
            List<Expression> sides = new ArrayList<>(List.of(Transfer.ratio(study.to(), input)));
            for (LinearSystem system : List.of(study.named(), study.symbolic())) {
                Equations.unlessTooLarge(
                                () -> system.transfer(input, study.to()).toExpression())
                        .ifPresent(sides::add);
            }
            sides.add(study.withValues().transfer(input, study.to()).toExpression());
            pages.formula(Equations.chain(sides));
        }
        pages.assurance(StandIns.inTransferFunctions(
                study,
                inputs.stream()
                        .map(input -> study.withValues().transfer(input, study.to()))
                        .toList()));
    }

    private void asBlocks() {
        pages.picture(new Pages.Picture(derived(Conversions.toBlocks(document)).diagram(), look, Text.plain("")));
    }

    private void asGraph() {
        pages.paragraph(
                "Each signal becomes a node, and each block a branch. A subtracted signal changes the sign of its"
                        + " branch.");
        Diagram graph = derived(Conversions.toGraph(document)).diagram();
        pages.picture(new Pages.Picture(graph, look.withExpressions(false), Text.plain("")));
    }
}
