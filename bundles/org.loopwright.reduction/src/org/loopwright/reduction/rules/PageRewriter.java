package org.loopwright.reduction.rules;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.model.sampling.GainKinds;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Ids;
import org.loopwright.model.snapshot.Item;

/** One page of a document, ready for rules: it hands out working pages, and makes a step of an edited one. */
final class PageRewriter {

    /** These put a gain into a side branch, where it may cancel the one that an earlier move left. */
    private static final Set<Rule> CROSSING_A_BLOCK =
            EnumSet.range(Rule.JUNCTION_AHEAD_OF_BLOCK, Rule.TAKE_OFF_AFTER_BLOCK);

    private final Document document;
    private final String pageId;
    private final Diagram original;
    private final Scope scope;
    private final TrialValues points;
    private final UnstablePoles poles;
    private final GainWriter writer;
    private final Optional<GainKinds> kinds;

    PageRewriter(Document document, String pageId) {
        this(document, pageId, Scope.of(document));
    }

    private PageRewriter(Document document, String pageId, Scope scope) {
        this(document, pageId, scope, new TrialValues(document), new UnstablePoles(scope), new HashSet<>());
    }

    private PageRewriter(
            Document document,
            String pageId,
            Scope scope,
            TrialValues points,
            UnstablePoles poles,
            Set<String> takenNames) {
        this.document = document;
        this.pageId = pageId;
        this.points = points;
        this.poles = poles;
        original = document.diagramOf(pageId);
        this.scope = scope;
        writer = new GainWriter(document, scope, takenNames);
        kinds = writer.kinds();
    }

    /** The rewriter for a document that steps have made of this one. */
    PageRewriter at(Document later) {
        return new PageRewriter(later, pageId, scope.next(later), points, poles, writer.takenNames());
    }

    Document document() {
        return document;
    }

    Scope scope() {
        return scope;
    }

    WorkingPage page() {
        return new WorkingPage(
                original,
                Ids.of(document),
                item -> gain(() -> scope.written(item, Expansion.NAMES)).as(roleOf(item)));
    }

    /** Whether the document has a sampler, or blocks both in s and in z. */
    boolean orderMatters() {
        return kinds.isPresent();
    }

    private SampledRole roleOf(Item item) {
        return kinds.flatMap(each ->
                        InputException.unlessBadInput(() -> each.of(scope.written(item, Expansion.EXPRESSIONS))))
                .map(SampledRole::of)
                .orElse(SampledRole.PLAIN);
    }

    /** A move that divides by a block in z leaves that block to sample. After any other, a gain in z must still be one. */
    private void requireStillSamples(Move move, Gain gain) {
        if (gain.role() == SampledRole.DIGITAL
                && move.rule() != Rule.JUNCTION_AHEAD_OF_BLOCK
                && move.rule() != Rule.TAKE_OFF_AFTER_BLOCK
                && !kinds.orElseThrow()
                        .isInZ(scope.evaluate(gain.formula(), Expansion.EXPRESSIONS)
                                .toExpression())) {
            throw new InputException("These gains in z cancel, and a plain gain in their place would take no samples.");
        }
    }

    Gain gain(Supplier<Expression> formula) {
        return new Gain(
                formula,
                trial -> trial == Trial.POINT
                        ? points.sample(formula.get(), scope)
                        : poles.value(formula.get(), scope, trial));
    }

    /** The move that a teacher would make next, if there is one. */
    Optional<Move> nextMove() {
        return StepPlanner.next(page(), original.kind(), poles);
    }

    Step make(Move move) {
        WorkingPage page = page();
        move.action().accept(page);
        if (orderMatters()) {
            UnsampledInputs.requireNoMore(page(), page);
        }
        List<Expression> gains = new ArrayList<>();
        for (String id : List.copyOf(page.newGains().keySet())) {
            page.gain(id).role().obstacle().ifPresent(reason -> {
                throw new InputException(reason);
            });
            requireStillSamples(move, page.gain(id));
            Expression gain = writer.tidy(page.gain(id).formula());
            if (Expressions.isOne(gain) && CROSSING_A_BLOCK.contains(move.rule())) {
                new Rewirings(page).bypass(id);
            } else {
                gains.add(gain);
                page.put(writer.write(page.item(id), gain));
            }
        }
        if (original.kind() == Diagram.Kind.BLOCKS && original.isLaidOut()) {
            new RoughPlacer(page).finish();
        }
        new SignalLabels(page, pageId.isEmpty()).restore();
        Diagram edited = new Diagram(original.kind(), List.copyOf(page.elements()), List.copyOf(page.connections()));
        Document after = writer.keepDefinitions(document.withDiagramOf(pageId, edited));
        if (!after.loopBreak().isEmpty() && after.find(after.loopBreak()).isEmpty()) {
            after = after.withLoopBreak("");
        }
        return new Step(
                move.rule(),
                move.description().get(),
                document,
                after,
                new LinkedHashSet<>(move.involved()),
                made(edited, move, page.newGains().keySet()),
                gains,
                move.returnDifference().map(Gain::formula),
                false);
    }

    /** What has a new gain, what is new, and the rewired connections that the move was about. */
    private Set<String> made(Diagram edited, Move move, Set<String> regained) {
        Set<String> ids = new LinkedHashSet<>(regained);
        edited.elements().stream()
                .map(Element::id)
                .filter(id -> original.find(id).isEmpty())
                .forEach(ids::add);
        if (ids.isEmpty()) {
            move.involved().stream().filter(id -> edited.find(id).isPresent()).forEach(ids::add);
        }
        return ids;
    }
}
