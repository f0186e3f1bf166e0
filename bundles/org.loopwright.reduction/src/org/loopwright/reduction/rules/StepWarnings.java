package org.loopwright.reduction.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.sampling.GainKinds;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;

/**
 * Says which steps change a diagram's unstable modes. Rules keep transfer functions only: a copy of a block has the
 * block's poles again, and a product loses the poles that cancel. The characteristic polynomial is the determinant times
 * the denominators of all blocks, and a step changes the determinant only by the return difference of a loop that it
 * closes. So the gains that a step replaces and makes tell which modes come and go, whatever its rule.
 */
public final class StepWarnings {

    private static final String VERDICT =
            " The transfer function stays the same, but the modes do not, so stability is judged on the original diagram.";

    private final UnstablePoles poles;
    private final String variable;
    private Scope scope;

    /** The unstable poles that earlier steps have added and none has cancelled yet. */
    private RationalFunction copies = RationalFunction.ONE;

    private StepWarnings(Scope scope, String variable) {
        this.scope = scope;
        this.variable = variable;
        poles = new UnstablePoles(variable);
    }

    /** For each step a warning in plain text, or an empty string. */
    public static List<String> of(List<Step> steps) {
        List<String> warnings = new ArrayList<>();
        Map<String, StepWarnings> runs = new HashMap<>();
        for (int i = 0; i < steps.size(); i++) {
            Cancellation.check();
            Step step = steps.get(i);
            // A name such as T1 may mean something else once the steps have started afresh for another input.
            if (step.rule() == Rule.ISOLATE) {
                runs.clear();
            }
            // Beside samplers, a step may be about the poles in s.
            List<String> variables = !step.before().isDiscrete()
                    ? List.of("s")
                    : GainKinds.isSampledData(step.before()) ? List.of("s", "z") : List.of("z");
            warnings.add(variables.stream()
                    .map(variable -> runs.computeIfAbsent(
                                    variable, key -> new StepWarnings(Scope.of(step.before()), key))
                            .warning(step))
                    .filter(warning -> !warning.isEmpty())
                    .distinct()
                    .collect(Collectors.joining(" ")));
        }
        return warnings;
    }

    public static String of(Step step) {
        return of(List.of(step)).get(0);
    }

    private String warning(Step step) {
        if (!Rule.of(step.before().diagram().kind()).contains(step.rule())) {
            return "";
        }
        try {
            return changeOfModes(step);
        } catch (InputException e) {
            return (e.isBadInput()
                            ? "This step does not hold with the present gains. "
                            : "Whether this step keeps the unstable poles was not checked. ")
                    + e.getMessage();
        }
    }

    private String changeOfModes(Step step) {
        List<Gain> replaced = changed(step.before(), step.after());
        List<Gain> made = changed(step.after(), step.before());
        List<Gain> before =
                new ArrayList<>(replaced.stream().map(StepWarnings::denominator).toList());
        step.returnDifference().map(this::gain).ifPresent(before::add);
        Gain after = Gain.product(made.stream().map(StepWarnings::denominator).toList());
        Gain ratio = after.times(Gain.product(before).reciprocal());
        Optional<RationalFunction> added = poles.of(ratio.reciprocal());
        if (added.isPresent()) {
            copies = copies.multiply(added.get());
            return added(step, added.get());
        }
        return poles.of(ratio).map(this::cancelled).orElse("");
    }

    private String cancelled(RationalFunction factor) {
        RationalFunction copied = copies.gcd(factor, variable);
        copies = copies.divide(copied);
        return poles.count(factor.divide(copied)).isStable()
                ? "This step cancels the extra pole of an earlier step again (the factor " + factor.toText() + ")."
                : "This step cancels " + kind(factor) + " (the factor " + factor.toText() + ")." + VERDICT;
    }

    private String added(Step step, RationalFunction factor) {
        scope = scope.next(step.before());
        List<Gain> used = step.touchedBefore().stream()
                .flatMap(id -> step.before().find(id).stream())
                .filter(item -> GainText.of(item).isPresent())
                .map(item -> gain(scope.written(item, Expansion.NAMES)))
                .toList();
        boolean divides = step.rule() == Rule.JUNCTION_AHEAD_OF_BLOCK || step.rule() == Rule.TAKE_OFF_AFTER_BLOCK;
        String cause = used.stream()
                .filter(gain -> divides
                        ? !gain.value(Trial.FIRST).isZero() && poles.shares(gain.reciprocal(), factor)
                        : poles.shares(gain, factor))
                .findFirst()
                .map(gain -> StepPhrases.brief(gain.formula(), "the combined gain"))
                .map(name -> divides
                        ? "divides by " + name + ", whose zero becomes "
                        : "duplicates " + name + ", which has ")
                .orElse("adds ");
        return "This step " + cause + kind(factor) + " (the factor " + factor.toText() + ")." + VERDICT;
    }

    private String kind(RationalFunction factor) {
        return poles.count(factor).beyond() > 0 ? "an unstable pole" : "a pole on the stability boundary";
    }

    /** The gains of one document that the other does not have in the same place. */
    private List<Gain> changed(Document document, Document other) {
        Map<String, GainText> others = new HashMap<>();
        items(other).forEach(item -> GainText.of(item).ifPresent(text -> others.put(item.id(), text)));
        scope = scope.next(document);
        return items(document)
                .filter(item -> GainText.of(item)
                        .filter(text -> !text.equals(others.get(item.id())))
                        .isPresent())
                .map(item -> gain(scope.written(item, Expansion.NAMES)))
                .toList();
    }

    private static Stream<Item> items(Document document) {
        return document.diagrams().stream().flatMap(page -> page.items().stream());
    }

    private Gain gain(Expression formula) {
        Scope present = scope;
        return new Gain(() -> formula, trial -> poles.value(formula, present, trial));
    }

    private static Gain denominator(Gain gain) {
        return new Gain(gain::formula, trial -> gain.value(trial).denominator());
    }
}
