package org.loopwright.reduction.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Limits;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Reduction;
import org.loopwright.model.snapshot.ReductionStep;
import org.loopwright.reduction.rules.Rule;
import org.loopwright.reduction.rules.Rules;
import org.loopwright.reduction.rules.Step;
import org.loopwright.reduction.rules.StepLayout;

/**
 * Reads and changes the steps that a document keeps. Steps are counted from 1, and 0 stands for the problem itself. A
 * <em>stage</em> is a whole document for the diagram after a step: it has the problem's parameters and named gains, and
 * no steps of its own. Nothing here changes a document, and an instance belongs to one thread.
 */
public final class StepHistory {

    /** Elements and connections in all steps together. A file with many more could not be opened again. */
    private static final int MOST_ITEMS = 400_000;

    private final Document document;
    private final Document problem;
    private final List<ReductionStep> kept;
    private final NamedGains names;
    private final Map<Integer, Document> stages = new HashMap<>();
    private final boolean outdated;

    private StepHistory(Document document) {
        this.document = document;
        problem = document.withReduction(Optional.empty());
        kept = document.reduction().map(Reduction::steps).orElse(List.of());
        names = new NamedGains(problem);
        outdated = document.reduction()
                .filter(reduction -> !Rearrangements.sameModel(reduction.diagram(), names.byName(problem))
                        || kept.stream().anyMatch(names::clashesWith))
                .isPresent();
    }

    public static StepHistory of(Document document) {
        return new StepHistory(document);
    }

    /** The number of steps that a document keeps. */
    public static int count(Document document) {
        return document.reduction().map(reduction -> reduction.steps().size()).orElse(0);
    }

    public int size() {
        return kept.size();
    }

    /** Whether the problem has been edited so that the steps no longer reduce it. Values and named gains may change. */
    public boolean isOutdated() {
        return outdated;
    }

    public Document stage(int number) {
        return number == 0
                ? problem
                : stages.computeIfAbsent(
                        number,
                        key -> names.stage(
                                kept.get(number - 1).diagram(),
                                kept.get(number - 1).definitions()));
    }

    /** @throws InputException if a gain of the step was damaged in the file */
    public Step step(int number) {
        ReductionStep step = kept.get(number - 1);
        Document before = step.basis() == 0 && outdated ? names.stage(start(), List.of()) : stage(step.basis());
        Document after = stage(number);
        return new Step(
                Rule.ofKey(step.rule()),
                step.description(),
                before,
                after,
                present(step.used(), before),
                present(step.made(), after),
                step.gains().stream().map(text -> parse(text, number)).toList(),
                Optional.of(step.returnDifference())
                        .filter(text -> !text.isBlank())
                        .map(text -> parse(text, number)),
                step.automatic());
    }

    /** The ids in its stage of what a step made. */
    public Set<String> made(int number) {
        return present(kept.get(number - 1).made(), stage(number));
    }

    /** The first so many steps. */
    public List<Step> steps(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(this::step).toList();
    }

    /** The document with only the first so many steps. */
    public Document upTo(int count) {
        return keeping(kept.subList(0, count));
    }

    /**
     * The document with other steps in place of those after the first so many.
     *
     * @param more steps that go on from that stage
     * @throws LimitException if they are too large to keep
     */
    public Document continued(int count, List<Step> more) {
        List<ReductionStep> steps = new ArrayList<>(kept.subList(0, count));
        for (int i = 0; i < more.size(); i++) {
            Step step = more.get(i);
            // The steps for a second input start again from an earlier diagram.
            int earlier = i;
            while (earlier > 0 && !more.get(earlier - 1).after().equals(step.before())) {
                earlier--;
            }
            steps.add(new ReductionStep(
                    step.rule().key(),
                    step.description(),
                    step.automatic(),
                    count + earlier,
                    List.copyOf(step.touchedBefore()),
                    List.copyOf(step.touchedAfter()),
                    step.returnDifference().map(Expression::toExplicitText).orElse(""),
                    step.gains().stream().map(Expression::toExplicitText).toList(),
                    names.ownDefinitions(step.after()),
                    names.byName(step.after())));
        }
        long items = steps.stream()
                .flatMap(step -> new Document(step.diagram()).diagrams().stream())
                .mapToLong(page -> page.elements().size() + page.connections().size())
                .sum();
        if (items > MOST_ITEMS) {
            throw Limits.exceeded(
                    "The diagrams of all steps together are too large to keep", MOST_ITEMS, "elements and connections");
        }
        return count > 0 || steps.isEmpty()
                ? keeping(steps)
                : problem.withReduction(Optional.of(new Reduction(names.byName(problem), steps)));
    }

    /**
     * The document after an edit of one stage. Its layout and notes belong to the step; values and the expressions of
     * named gains belong to the problem. Empty for any other edit, which would break the chain of steps.
     */
    public Optional<Document> edited(int number, Document changed) {
        Document stage = stage(number);
        Diagram diagram = names.byName(changed);
        if (!Rearrangements.sameModel(diagram, names.byName(stage))
                || !changed.loopBreak().isEmpty()) {
            return Optional.empty();
        }
        List<ReductionStep> steps = new ArrayList<>(kept);
        steps.set(number - 1, kept.get(number - 1).withDiagram(diagram));
        Document result = keeping(steps).withParameters(changed.parameters()).withSampleTime(changed.sampleTime());
        Map<String, String> before = names.shared(stage);
        Map<String, String> after = names.shared(changed);
        for (String name : Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .toList()) {
            if (!after.getOrDefault(name, "").equals(before.get(name))) {
                result = NamedGains.redefined(result, name, after.getOrDefault(name, ""));
            }
        }
        return Optional.of(result);
    }

    /** The document with the same rules applied to the same items of the problem as it is now, for as long as they apply. */
    public Document retaken(StepLayout layout) {
        List<Step> steps = new ArrayList<>();
        Map<String, String> newIds = new HashMap<>();
        Document stage = problem;
        for (Step old : steps(size())) {
            Set<String> ids = old.touchedBefore().stream()
                    .map(id -> newIds.getOrDefault(id, id))
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            Optional<Step> again = Rules.again(stage, old.rule(), ids, old.automatic());
            if (again.isEmpty()) {
                break;
            }
            List<String> then = added(old);
            List<String> now = added(again.get());
            IntStream.range(0, Math.min(then.size(), now.size())).forEach(i -> newIds.put(then.get(i), now.get(i)));
            steps.add(again.get().arranged(layout));
            stage = steps.get(steps.size() - 1).after();
        }
        return continued(0, steps);
    }

    private static List<String> added(Step step) {
        return step.after().diagramOf(step.page()).items().stream()
                .map(Item::id)
                .filter(id -> step.before().find(id).isEmpty())
                .toList();
    }

    private Diagram start() {
        return document.reduction().orElseThrow().diagram();
    }

    private Document keeping(List<ReductionStep> steps) {
        return steps.isEmpty() ? problem : problem.withReduction(Optional.of(new Reduction(start(), steps)));
    }

    private static Set<String> present(List<String> ids, Document stage) {
        return ids.stream()
                .filter(id -> stage.find(id).isPresent())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static Expression parse(String text, int number) {
        return InputException.unlessBadInput(() -> Expression.parse(text))
                .orElseThrow(
                        () -> new InputException("Step " + number + " is damaged: '" + text + "' cannot be read."));
    }
}
