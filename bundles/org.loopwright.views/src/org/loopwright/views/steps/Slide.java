package org.loopwright.views.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.model.snapshot.Document;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.notation.scene.Look;
import org.loopwright.notation.scene.Scene;
import org.loopwright.reduction.rules.Derivation;
import org.loopwright.reduction.rules.Step;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Mathematics;
import org.loopwright.views.sheet.Prose;

/**
 * One page of the steps window, drawn and typeset.
 *
 * @param outcome the diagram of the second picture, laid out
 */
record Slide(List<Entry> text, Drawing before, Drawing after, Document outcome) {
    /** The slide of a step, or for the index after the last step, that of the result. */
    static Slide of(Document original, Derivation derivation, int index) {
        List<Step> steps = derivation.steps();
        if (index == steps.size()) {
            Document last = Tidy.complete(
                    steps.isEmpty() ? original : steps.get(index - 1).after());
            return new Slide(result(derivation), picture(original, Set.of()), picture(last, Set.of()), last);
        }
        Step step = steps.get(index);
        List<Entry> text = new ArrayList<>(List.of(
                Prose.heading("Step " + (index + 1) + " of " + steps.size() + ": "
                        + step.rule().title()),
                Prose.of(step.description())));
        step.gains().forEach(gain -> text.add(Mathematics.of(gain.toText(), gain.toLatex())));
        Document after = Tidy.complete(step.after());
        return new Slide(
                text, picture(step.before(), step.touchedBefore()), picture(after, step.touchedAfter()), after);
    }

    private static List<Entry> result(Derivation derivation) {
        List<Entry> text = new ArrayList<>(List.of(Prose.heading("Result, in lowest terms")));
        Expression output = Expressions.symbol(derivation.output());
        Expression left = derivation.inputs().size() > 1
                ? output
                : Expressions.divide(
                        output, Expressions.symbol(derivation.inputs().get(0)));
        text.add(Mathematics.equation(Mathematics.NORMAL, left, derivation.expression()));
        return text;
    }

    private static Drawing picture(Document document, Set<String> lit) {
        return Scene.of(
                        Tidy.complete(document).diagram(),
                        Look.NAMES.in(document).withHighlighted(lit))
                .drawing();
    }
}
