package org.loopwright.io.report;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Span;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Text;
import org.loopwright.io.report.pages.Pages;
import org.loopwright.io.working.Workings;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.notation.layout.StepSpacing;
import org.loopwright.notation.scene.Look;
import org.loopwright.reduction.history.WorkedReduction;
import org.loopwright.reduction.rules.Derivation;
import org.loopwright.reduction.rules.Step;

/** The reduction to one block, with a picture before and after each step. */
final class StepsSection {

    private static final int MOST_CONNECTIONS = 80;
    private static final int MOST_DRAWN = 40;

    private final Pages pages;

    StepsSection(Pages pages) {
        this.pages = pages;
    }

    /** The user's own steps, if the document keeps any, and the automatic ones from there. */
    void write(Study study) {
        int connections = study.document().diagrams().stream()
                .mapToInt(page -> page.connections().size())
                .sum();
        if (connections > MOST_CONNECTIONS) {
            pages.paragraph("A report shows the steps for diagrams of up to " + MOST_CONNECTIONS
                    + " connections, and this one has " + connections + ". The reduce command lists them.");
            return;
        }
        write(Workings.finished(study, StepSpacing::untangling));
    }

    void write(WorkedReduction working) {
        working.notes().forEach(pages::warning);
        List<Step> steps = working.steps();
        pages.leadIn(
                steps.isEmpty()
                        ? "There is nothing to reduce."
                        : "Each step keeps the transfer function. What it works on, and what it makes of that, is drawn in orange.");
        working.definitions().entrySet().stream()
                .filter(any -> !steps.isEmpty())
                .map(gain -> Equations.name(gain.getKey()).equalTo(Text.of(gain.getValue())))
                .reduce(Equations::listed)
                .ifPresent(pages::formula);
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            pages.subsection("Step " + (i + 1) + ": " + working.title(i));
            pages.paragraph(Sentences.typeset(step.description(), symbols(step)));
            pages.keepWithNext();
            if (!working.warnings().get(i).isEmpty()) {
                pages.warning(working.warnings().get(i));
            }
            if (steps.size() <= MOST_DRAWN) {
                pages.change(
                        picture(step.before(), step.page(), step.touchedBefore()),
                        picture(step.after(), step.page(), step.touchedAfter()));
            } else {
                step.gains().stream().map(Text::of).reduce(Equations::listed).ifPresent(pages::formula);
            }
        }
        working.result().ifPresent(derivation -> {
            pages.subsection("Result");
            working.results(Expansion.VALUES).forEach(sides -> Equations.writeBriefly(sides, pages));
            superposition(derivation);
        });
    }

    private void superposition(Derivation derivation) {
        List<String> inputs = derivation.inputs();
        if (inputs.size() > 1) {
            pages.leadIn("The system is linear, so the output is the sum of its responses to the inputs.");
            pages.formula(Equations.chain(List.of(
                    Expressions.symbol(derivation.output()),
                    Expressions.sum(IntStream.range(0, inputs.size())
                            .mapToObj(i -> Expressions.multiply(
                                    new Expression.Group(derivation.gains().get(i), Span.NONE),
                                    Expressions.symbol(inputs.get(i))))
                            .toList()))));
        }
    }

    private static Pages.Picture picture(Document document, String page, Set<String> lit) {
        return new Pages.Picture(
                Report.derived(document.withDiagram(document.diagramOf(page))).diagram(),
                Look.NAMES.in(document).withHighlighted(lit),
                Text.plain(""));
    }

    /** The names that a step's description may mention. */
    private static Set<String> symbols(Step step) {
        Diagram page = step.before().diagramOf(step.page());
        return Stream.of(
                        page.elements().stream().map(Item::name),
                        page.connections().stream().map(Item::name),
                        page.elements(Block.class).stream().map(Block::gain),
                        page.connections(Branch.class).stream().map(Branch::gain))
                .flatMap(texts -> texts)
                .flatMap(text -> Stream.of(text.split("[^\\p{L}\\p{N}_']+")))
                .map(name -> name.replaceFirst("^\\d+", ""))
                .collect(Collectors.toSet());
    }
}
