package org.loopwright.reduction.rules;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Wire;

/** Block algebra and graph reduction by hand. Nothing here changes a document: a step holds the new one. */
public final class Rules {

    private static final Set<Rule> COMBINING = EnumSet.of(
            Rule.SERIES,
            Rule.PARALLEL,
            Rule.NEGATIVE_FEEDBACK,
            Rule.POSITIVE_FEEDBACK,
            Rule.SERIES_BRANCHES,
            Rule.PARALLEL_BRANCHES,
            Rule.REMOVE_SELF_LOOP);

    private Rules() {}

    /**
     * One offer for each rule of {@link Rule#of}: its step, or why it does not apply. A rule applies where it works on all
     * the selected elements; one element is enough if that leaves no doubt, and selected wires settle any that is left.
     *
     * @param selection ids on one page
     */
    public static List<RuleOffer> offers(Document document, Collection<String> selection) {
        String pageId = selection.stream().findFirst().map(document::ownerOf).orElse("");
        PageRewriter rewriter = new PageRewriter(document, pageId);
        WorkingPage page = rewriter.page();
        Set<String> selected = selection.stream()
                .filter(id -> page.has(id) && !(page.item(id) instanceof Note))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Diagram.Kind kind = document.diagramOf(pageId).kind();
        List<Move> moves = moves(kind, page, selected)
                .filter(move -> covers(move, page, selected))
                .toList();
        return Rule.of(kind).stream()
                .map(rule -> moves.stream()
                        .filter(move -> move.rule() == rule)
                        .min(Comparator.comparingLong(move -> selected.stream()
                                .filter(id -> !move.involved().contains(id))
                                .count()))
                        .map(move -> offer(rewriter, page, move, selected))
                        .orElseGet(() -> refusal(rule, new RuleObstacles(page, selected, moves).against(rule))))
                .toList();
    }

    /** The step that a teacher would take next on the top page; empty if it is reduced or no rule helps. */
    public static Optional<Step> hint(Document document) {
        return hint(document, "");
    }

    /**
     * @param pageId a subsystem, or empty for the top page
     * @throws InputException if a gain that matters cannot be read, is not linear or is too large
     */
    public static Optional<Step> hint(Document document, String pageId) {
        PageRewriter rewriter = new PageRewriter(document, pageId);
        if (rewriter.orderMatters()) {
            return Optional.of(
                    hintBesideSamplers(rewriter, document.diagramOf(pageId).kind()));
        }
        return rewriter.nextMove()
                .map(move -> offer(rewriter, rewriter.page(), move, Set.of()))
                .map(offer -> offer.step().orElseThrow(() -> new InputException(offer.reason())));
    }

    /** The step by one rule on just these items, as it was taken on a diagram that has changed since; empty if there is none. */
    public static Optional<Step> again(Document document, Rule rule, Set<String> ids, boolean automatic) {
        String pageId = ids.stream().findFirst().map(document::ownerOf).orElse("");
        PageRewriter rewriter = new PageRewriter(document, pageId);
        WorkingPage page = rewriter.page();
        Diagram.Kind kind = document.diagramOf(pageId).kind();
        if (!ids.stream().allMatch(page::has)) {
            return Optional.empty();
        }
        return Stream.<Supplier<Stream<Move>>>of(
                        () -> moves(kind, page, ids),
                        () -> moves(kind, page, Set.of()),
                        () -> rewriter.nextMove().stream(),
                        () -> kind == Diagram.Kind.BLOCKS ? StepPlanner.candidates(page).stream() : Stream.empty())
                .flatMap(Supplier::get)
                .filter(move -> move.rule() == rule && ids.equals(Set.copyOf(move.involved())))
                .findFirst()
                .flatMap(move -> offer(rewriter, page, move, ids).step())
                .map(step -> step.with(step.after(), automatic));
    }

    /** No plan ends in one block, so this only combines what can be combined between the samplers. */
    private static Step hintBesideSamplers(PageRewriter rewriter, Diagram.Kind kind) {
        WorkingPage page = rewriter.page();
        return moves(kind, page, Set.of())
                .filter(move -> COMBINING.contains(move.rule()))
                .flatMap(move -> offer(rewriter, page, move, Set.of()).step().stream())
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "Nothing more can be combined between the samplers. The Reduction view goes on with starred transforms."));
    }

    private static Stream<Move> moves(Diagram.Kind kind, WorkingPage page, Set<String> selected) {
        if (kind == Diagram.Kind.GRAPH) {
            return new GraphMoves(page, selected).all();
        }
        Combinations combinations = new Combinations(page, selected);
        return Stream.of(
                        combinations.series(),
                        combinations.parallel(false),
                        combinations.feedback(),
                        combinations.directFeedback(),
                        combinations.idleJunctions(),
                        new JunctionMoves(page).ofJunctions(selected),
                        new TakeOffMoves(page).ofTakeOffs(selected),
                        new Regroupings(page, selected).all())
                .flatMap(moves -> moves);
    }

    /** A marquee also catches the wires and nodes at the edge of what is meant, so those need not belong to the move. */
    private static boolean covers(Move move, WorkingPage page, Set<String> selected) {
        Set<String> reach = new HashSet<>(move.involved());
        for (String id : move.involved()) {
            if (page.item(id) instanceof Branch branch) {
                reach.addAll(List.of(branch.source().element(), branch.target().element()));
            }
        }
        boolean aboutNode = move.rule() == Rule.REMOVE_NODE || move.rule() == Rule.REMOVE_SELF_LOOP;
        boolean otherNodeMeant = aboutNode
                && !selected.contains(move.involved().get(0))
                && selected.stream().anyMatch(id -> page.item(id) instanceof Node);
        return !otherNodeMeant
                && move.involved().stream().anyMatch(selected::contains)
                && selected.stream().allMatch(id -> reach.contains(id) || page.item(id) instanceof Wire);
    }

    private static RuleOffer offer(PageRewriter rewriter, WorkingPage page, Move move, Set<String> selected) {
        for (String id : move.involved()) {
            Optional<String> obstacle = RuleObstacles.againstGain(page.item(id), rewriter.scope());
            if (obstacle.isPresent()) {
                return refusal(move.rule(), obstacle.get());
            }
        }
        try {
            return move.dividesByZero()
                    ? refusal(move.rule(), RuleObstacles.againstDivision(move.rule()))
                    : new RuleOffer(
                            move.rule(), MoveLabels.of(move, page, selected), Optional.of(rewriter.make(move)), "");
        } catch (InputException e) {
            return refusal(move.rule(), e.getMessage());
        }
    }

    private static RuleOffer refusal(Rule rule, String reason) {
        return new RuleOffer(rule, rule.title(), Optional.empty(), reason);
    }
}
