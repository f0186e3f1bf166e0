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
import org.loopwright.io.Transfers.Transfer;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.notation.scene.Look;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.rules.Derivation;
import org.loopwright.reduction.rules.Step;

/** The reduction to one block, with a picture before and after each step. */
final class StepsSection {

    private static final int MOST_CONNECTIONS = 80;
    private static final int MOST_DRAWN = 40;

    private final Study study;
    private final Pages pages;

    StepsSection(Study study, Pages pages) {
        this.study = study;
        this.pages = pages;
    }

    void write() {
        int connections = study.document().diagrams().stream()
                .mapToInt(page -> page.connections().size())
                .sum();
        if (connections > MOST_CONNECTIONS) {
            pages.paragraph("A report shows the steps for diagrams of up to " + MOST_CONNECTIONS
                    + " connections, and this one has " + connections + ". The reduce command lists them.");
            return;
        }
        List<String> inputs =
                study.withValues().graph().inputs().stream().map(Signal::name).toList();
        Derivation derivation = Derivation.of(
                study.document(), inputs.contains(study.from()) ? inputs : List.of(study.from()), study.to());
        List<Step> steps = derivation.steps();
        pages.paragraph(
                steps.isEmpty()
                        ? "There is nothing to reduce."
                        : "Each step keeps the transfer function. What it works on, and what it makes of that, is drawn in orange.");
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            pages.subsection("Step " + (i + 1) + ": " + step.rule().title());
            pages.paragraph(Sentences.typeset(step.description(), symbols(step)));
            if (steps.size() <= MOST_DRAWN) {
                pages.change(picture(step.before(), step.touchedBefore()), picture(step.after(), step.touchedAfter()));
            } else {
                step.gains().stream().map(Text::of).reduce(Equations::listed).ifPresent(pages::formula);
            }
        }
        pages.subsection("Result");
        result(derivation);
    }

    private void result(Derivation derivation) {
        List<String> inputs = derivation.inputs();
        for (int i = 0; i < inputs.size(); i++) {
            pages.formula(Equations.chain(List.of(
                    Transfer.ratio(derivation.output(), inputs.get(i)),
                    derivation.gains().get(i),
                    derivation.transfers().get(i).toExpression())));
        }
        if (inputs.size() > 1) {
            pages.paragraph("The system is linear, so the output is the sum of its responses to the inputs.");
            pages.formula(Equations.chain(List.of(
                    Expressions.symbol(derivation.output()),
                    Expressions.sum(IntStream.range(0, inputs.size())
                            .mapToObj(i -> Expressions.multiply(
                                    new Expression.Group(derivation.gains().get(i), Span.NONE),
                                    Expressions.symbol(inputs.get(i))))
                            .toList()))));
        }
    }

    private static Pages.Picture picture(Document document, Set<String> lit) {
        return new Pages.Picture(
                Report.derived(document).diagram(), Look.NAMES.in(document).withHighlighted(lit), Text.plain(""));
    }

    /** The names that a step's description may mention. */
    private static Set<String> symbols(Step step) {
        Diagram page = step.before().diagram();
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
