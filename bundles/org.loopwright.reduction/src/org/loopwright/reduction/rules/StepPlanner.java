package org.loopwright.reduction.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.InputException;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.reduction.rules.SignalPaths.Term;

/**
 * Chooses the next rule as a teacher would: series, parallel and inner feedback first, and a move only
 * when stuck.
 *
 * <p>When stuck, a <em>sure move</em> always exists. It takes the sum that is used in the fewest places, brings its take-off
 * points up to it, and gives one of them a copy of the sum, which then slides into the next sum. Each round lowers the
 * number of uses of that sum until it is gone, so sure moves end. They are clumsy, so on a small diagram every other move is
 * tried too and finished with sure moves, and the one that needs the fewest steps in all is taken (a rollout: Bertsekas,
 * Tsitsiklis and Wu, 1997). That count falls with each step, so the choice needs no memory and  following hints ends too.
 *
 * <p>A move that copies an unstable pole counts as several steps, so another is preferred where there is one.
 */
final class StepPlanner {

    private static final int MOST_ELEMENTS_TO_SEARCH = 60;
    /** Further from the end than this, searching takes seconds and nobody would check the result by hand. */
    private static final int LONGEST_ROLLOUT = 32;

    /** A reader follows a move best if it at once lets blocks be combined; another must save this many steps. */
    private static final int PENALTY_FOR_NO_PROGRESS = 2;

    /** A way that keeps the unstable poles as they are is worth this many more steps. */
    private static final int PENALTY_FOR_UNSTABLE_COPY = 10;

    private static final int UNFINISHED = Integer.MAX_VALUE / 2;

    private StepPlanner() {}

    static Optional<Move> next(WorkingPage page, Diagram.Kind kind, UnstablePoles poles) {
        boolean small = page.elements().size() <= MOST_ELEMENTS_TO_SEARCH;
        if (kind == Diagram.Kind.GRAPH) {
            GraphMoves moves = new GraphMoves(page, Set.of());
            return moves.all()
                    .filter(move -> small && !move.dividesByZero() && !copiesUnstablePole(move, poles))
                    .findFirst()
                    .or(() -> first(moves.all()));
        }
        return simplification(page)
                .or(() -> sureMove(page).map(sure -> small ? best(page, sure, penalties(page, poles)) : sure));
    }

    /** Where no block has an unstable pole or zero, the search is spared the arithmetic. */
    private static ToIntFunction<Move> penalties(WorkingPage page, UnstablePoles poles) {
        boolean atRisk = SignalPaths.plainBlocks(page).stream()
                .map(block -> page.gain(block.id()))
                .anyMatch(gain -> InputException.unlessBadInput(
                                () -> poles.has(gain) || !gain.isZero() && poles.has(gain.reciprocal()))
                        .orElse(false));
        return move -> atRisk && copiesUnstablePole(move, poles) ? PENALTY_FOR_UNSTABLE_COPY : 0;
    }

    private static boolean copiesUnstablePole(Move move, UnstablePoles poles) {
        return move.copied().stream().anyMatch(poles::has);
    }

    private static Move best(WorkingPage page, Move sure, ToIntFunction<Move> penalties) {
        Move best = sure;
        // One more than the sure move needs, so that a textbook move that is no worse wins.
        int fewest = penalties.applyAsInt(sure) + stepsLeft(after(page, sure), UNFINISHED, penalties) + 1;
        for (Move move : fewest > UNFINISHED ? List.<Move>of() : candidates(page)) {
            WorkingPage trial = after(page, move);
            int penalty =
                    penalties.applyAsInt(move) + (simplification(trial).isPresent() ? 0 : PENALTY_FOR_NO_PROGRESS);
            int steps = penalty + stepsLeft(trial, fewest - penalty, penalties);
            if (steps < fewest) {
                best = move;
                fewest = steps;
            }
        }
        return best;
    }

    static List<Move> candidates(WorkingPage page) {
        Stream<Move> copies = SignalPaths.sums(page).stream()
                .filter(sum -> SignalPaths.uses(page, sum.id()).size() > 1)
                .flatMap(sum -> copies(page, sum));
        return Stream.of(new TakeOffMoves(page).ofSingleUses(), new JunctionMoves(page).ofSingleTerms(), copies)
                .flatMap(moves -> moves)
                .filter(move -> !move.dividesByZero())
                // Of equally short ways, one that divides by nothing keeps the gains simpler.
                .sorted(Comparator.comparing(move -> move.divisor() != Gain.ONE))
                .toList();
    }

    private static WorkingPage after(WorkingPage page, Move move) {
        WorkingPage trial = new WorkingPage(page);
        move.action().accept(trial);
        return trial;
    }

    /** Finishes a trial with simplifications and sure moves. Returns their count, or the bound if it is not less. */
    private static int stepsLeft(WorkingPage trial, int bound, ToIntFunction<Move> penalties) {
        int steps = 0;
        for (int taken = 0; taken < LONGEST_ROLLOUT && steps < bound; taken++) {
            Cancellation.check();
            Optional<Move> next = simplification(trial).or(() -> sureMove(trial));
            if (next.isEmpty()) {
                Combinations rules = new Combinations(trial, Set.of());
                boolean loopLeft = Stream.concat(rules.feedback(), rules.directFeedback())
                        .findAny()
                        .isPresent();
                return loopLeft ? bound : steps;
            }
            steps += 1 + penalties.applyAsInt(next.get());
            next.get().action().accept(trial);
        }
        return bound;
    }

    private static Optional<Move> simplification(WorkingPage page) {
        Combinations rules = new Combinations(page, Set.of());
        return first(rules.idleJunctions())
                .or(() -> first(rules.series()))
                .or(() -> first(rules.parallel(true)))
                .or(() -> first(rules.feedback()))
                .or(() -> first(rules.parallel(false)))
                .or(() -> first(rules.directFeedback()));
    }

    private static Optional<Move> sureMove(WorkingPage page) {
        List<Junction> sums = SignalPaths.sums(page);
        Map<String, List<Wire>> ends = new HashMap<>();
        sums.forEach(sum -> ends.put(sum.id(), ends(page, sum.id())));
        return first(sums.stream().flatMap(sum -> slide(page, sum).stream()))
                .or(() -> first(sums.stream()
                        .filter(sum -> ends.get(sum.id()).size() > 1
                                && ends.get(sum.id()).stream().anyMatch(wire -> entersSum(page, wire)))
                        .sorted(Comparator.comparingInt(
                                sum -> ends.get(sum.id()).size()))
                        .flatMap(sum -> gather(page, sum.id())
                                .or(() -> copies(page, sum).findFirst())
                                .stream())))
                .or(() -> first(page.elements(Input.class).stream()
                        .filter(input -> meetsItself(page, input))
                        .flatMap(input -> gather(page, input.id()).stream())));
    }

    /** A sum that leads through one block into another sum joins that one. */
    private static Optional<Move> slide(WorkingPage page, Junction sum) {
        List<Term> terms = SignalPaths.terms(page, sum.id());
        boolean leadsToSum = SignalPaths.soleTarget(page, sum.id())
                .filter(Block.class::isInstance)
                .flatMap(block -> SignalPaths.soleTarget(page, block.id()))
                .filter(Junction.class::isInstance)
                .isPresent();
        if (!leadsToSum || terms.size() < 2 || returnsTo(page, sum)) {
            return Optional.empty();
        }
        Term kept = terms.stream().filter(term -> !term.negative()).findFirst().orElse(terms.get(0));
        return new JunctionMoves(page)
                .after(terms.stream().filter(term -> term != kept).toList(), sum.id());
    }

    /** Moves one take-off point that lies behind a block up to the element's own output. */
    private static Optional<Move> gather(WorkingPage page, String element) {
        return SignalPaths.uses(page, element).stream()
                .map(page::targetOf)
                .filter(block -> SignalPaths.isPlainBlock(page, block)
                        && SignalPaths.uses(page, block.id()).size() > 1)
                .flatMap(block -> new TakeOffMoves(page)
                        .aheadOfBlock(block, SignalPaths.uses(page, block.id()).subList(0, 1)).stream())
                .findFirst();
    }

    /** A sum that still returns to itself here has a loop of gain 1; it must wait until its neighbours have changed that. */
    private static Stream<Move> copies(WorkingPage page, Junction sum) {
        if (returnsTo(page, sum)) {
            return Stream.empty();
        }
        return SignalPaths.uses(page, sum.id()).stream()
                .filter(use -> entersSum(page, use)
                        || SignalPaths.isPlainBlock(page, page.targetOf(use))
                                && ends(page, use.target().element()).stream().anyMatch(wire -> entersSum(page, wire)))
                .map(use -> new TakeOffMoves(page)
                        .aheadOfJunction(sum.id(), SignalPaths.terms(page, sum.id()), List.of(use)));
    }

    private static boolean returnsTo(WorkingPage page, Junction sum) {
        return SignalPaths.terms(page, sum.id()).stream()
                .anyMatch(term -> SignalPaths.arm(page, term).origin().element().equals(sum.id()));
    }

    /** Whether two ways from an input meet in one sum. */
    private static boolean meetsItself(WorkingPage page, Input input) {
        List<Wire> ends = ends(page, input.id());
        return SignalPaths.sums(page).stream()
                .anyMatch(sum -> SignalPaths.terms(page, sum.id()).stream()
                                .filter(term -> ends.contains(term.wire()))
                                .count()
                        > 1);
    }

    /** The wires by which an element's signal, through any blocks, enters sums and outputs. */
    private static List<Wire> ends(WorkingPage page, String element) {
        List<Wire> ends = new ArrayList<>();
        Deque<Wire> pending = new ArrayDeque<>(SignalPaths.uses(page, element));
        while (!pending.isEmpty()) {
            Wire wire = pending.removeFirst();
            if (SignalPaths.isPlainBlock(page, page.targetOf(wire))) {
                pending.addAll(SignalPaths.uses(page, wire.target().element()));
            } else {
                ends.add(wire);
            }
        }
        return ends;
    }

    private static boolean entersSum(WorkingPage page, Wire wire) {
        return page.targetOf(wire) instanceof Junction;
    }

    private static Optional<Move> first(Stream<Move> moves) {
        return moves.filter(move -> !move.dividesByZero()).findFirst();
    }
}
