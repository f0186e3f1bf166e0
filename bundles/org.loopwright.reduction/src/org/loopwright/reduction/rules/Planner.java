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
import java.util.stream.Stream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.reduction.rules.Wiring.Term;

/**
 * Chooses the next rule for a block diagram as a teacher would: series, parallel and inner feedback first, and a move only
 * when stuck.
 *
 * <p>When stuck, a <em>sure move</em> always exists. It takes the sum that is used in the fewest places, brings its take-off
 * points up to it, and gives one of them a copy of the sum, which then slides into the next sum. Each round lowers the
 * number of uses of that sum until it is gone, so sure moves end. They are clumsy, so on a small diagram every other move is
 * tried too and finished with sure moves, and the one that needs the fewest steps in all is taken (a rollout: Bertsekas,
 * Tsitsiklis and Wu, 1997). That count falls with each step, so the choice needs no memory and following hints ends too.
 */
final class Planner {

    private static final int MOST_ELEMENTS_TO_SEARCH = 60;
    /** Further from the end than this, searching takes seconds and nobody would check the result by hand. */
    private static final int LONGEST_ROLLOUT = 32;

    /** A reader follows a move best if it at once lets blocks be combined; another must save this many steps. */
    private static final int PENALTY_FOR_NO_PROGRESS = 2;

    private Planner() {}

    static Optional<Move> next(Sheet sheet) {
        return simplification(sheet)
                .or(() -> sureMove(sheet)
                        .map(sure -> sheet.elements().size() > MOST_ELEMENTS_TO_SEARCH ? sure : best(sheet, sure)));
    }

    private static Move best(Sheet sheet, Move sure) {
        Move best = sure;
        // One more than the sure move needs, so that a textbook move that is no worse wins.
        int fewest = stepsLeft(after(sheet, sure), LONGEST_ROLLOUT) + 1;
        for (Move move : fewest > LONGEST_ROLLOUT ? List.<Move>of() : candidates(sheet)) {
            Sheet trial = after(sheet, move);
            int penalty = simplification(trial).isPresent() ? 0 : PENALTY_FOR_NO_PROGRESS;
            int steps = penalty + stepsLeft(trial, fewest - penalty);
            if (steps < fewest) {
                best = move;
                fewest = steps;
            }
        }
        return best;
    }

    private static List<Move> candidates(Sheet sheet) {
        Stream<Move> copies = Wiring.sums(sheet).stream()
                .filter(sum -> Wiring.uses(sheet, sum.id()).size() > 1)
                .flatMap(sum -> copies(sheet, sum));
        return Stream.of(new TakeOffMoves(sheet).ofSingleUses(), new JunctionMoves(sheet).ofSingleTerms(), copies)
                .flatMap(moves -> moves)
                .filter(move -> !move.dividesByZero())
                // Of equally short ways, one that divides by nothing keeps the gains simpler.
                .sorted(Comparator.comparing(move -> move.divisor() != Gain.ONE))
                .toList();
    }

    private static Sheet after(Sheet sheet, Move move) {
        Sheet trial = new Sheet(sheet);
        move.action().accept(trial);
        return trial;
    }

    /** Finishes a trial with simplifications and sure moves. Returns their number, or the bound if that many do not do. */
    private static int stepsLeft(Sheet trial, int bound) {
        for (int steps = 0; steps < bound; steps++) {
            Cancellation.check();
            Optional<Move> next = simplification(trial).or(() -> sureMove(trial));
            if (next.isEmpty()) {
                Combinations rules = new Combinations(trial, Set.of());
                boolean loopLeft = Stream.concat(rules.feedback(), rules.directFeedback())
                        .findAny()
                        .isPresent();
                return loopLeft ? bound : steps;
            }
            next.get().action().accept(trial);
        }
        return bound;
    }

    private static Optional<Move> simplification(Sheet sheet) {
        Combinations rules = new Combinations(sheet, Set.of());
        return first(rules.idleJunctions())
                .or(() -> first(rules.series()))
                .or(() -> first(rules.parallel(true)))
                .or(() -> first(rules.feedback()))
                .or(() -> first(rules.parallel(false)))
                .or(() -> first(rules.directFeedback()));
    }

    private static Optional<Move> sureMove(Sheet sheet) {
        List<Junction> sums = Wiring.sums(sheet);
        Map<String, List<Wire>> ends = new HashMap<>();
        sums.forEach(sum -> ends.put(sum.id(), ends(sheet, sum.id())));
        return first(sums.stream().flatMap(sum -> slide(sheet, sum).stream()))
                .or(() -> first(sums.stream()
                        .filter(sum -> ends.get(sum.id()).size() > 1
                                && ends.get(sum.id()).stream().anyMatch(wire -> entersSum(sheet, wire)))
                        .sorted(Comparator.comparingInt(
                                sum -> ends.get(sum.id()).size()))
                        .flatMap(sum -> gather(sheet, sum.id())
                                .or(() -> copies(sheet, sum).findFirst())
                                .stream())))
                .or(() -> first(sheet.elements(Input.class).stream()
                        .filter(input -> meetsItself(sheet, input))
                        .flatMap(input -> gather(sheet, input.id()).stream())));
    }

    /** A sum that leads through one block into another sum joins that one. */
    private static Optional<Move> slide(Sheet sheet, Junction sum) {
        List<Term> terms = Wiring.terms(sheet, sum.id());
        boolean leadsToSum = Wiring.soleTarget(sheet, sum.id())
                .filter(Block.class::isInstance)
                .flatMap(block -> Wiring.soleTarget(sheet, block.id()))
                .filter(Junction.class::isInstance)
                .isPresent();
        if (!leadsToSum || terms.size() < 2 || returnsTo(sheet, sum)) {
            return Optional.empty();
        }
        Term kept = terms.stream().filter(term -> !term.negative()).findFirst().orElse(terms.get(0));
        return new JunctionMoves(sheet)
                .after(terms.stream().filter(term -> term != kept).toList(), sum.id());
    }

    /** Moves one take-off point that lies behind a block up to the element's own output. */
    private static Optional<Move> gather(Sheet sheet, String element) {
        return Wiring.uses(sheet, element).stream()
                .map(sheet::targetOf)
                .filter(block -> Wiring.isPlainBlock(sheet, block)
                        && Wiring.uses(sheet, block.id()).size() > 1)
                .flatMap(block -> new TakeOffMoves(sheet)
                        .aheadOfBlock(block, Wiring.uses(sheet, block.id()).subList(0, 1)).stream())
                .findFirst();
    }

    /** A sum that still returns to itself here has a loop of gain 1; it must wait until its neighbours have changed that. */
    private static Stream<Move> copies(Sheet sheet, Junction sum) {
        if (returnsTo(sheet, sum)) {
            return Stream.empty();
        }
        return Wiring.uses(sheet, sum.id()).stream()
                .filter(use -> entersSum(sheet, use)
                        || Wiring.isPlainBlock(sheet, sheet.targetOf(use))
                                && ends(sheet, use.target().element()).stream()
                                        .anyMatch(wire -> entersSum(sheet, wire)))
                .map(use ->
                        new TakeOffMoves(sheet).aheadOfJunction(sum.id(), Wiring.terms(sheet, sum.id()), List.of(use)));
    }

    private static boolean returnsTo(Sheet sheet, Junction sum) {
        return Wiring.terms(sheet, sum.id()).stream()
                .anyMatch(term -> Wiring.arm(sheet, term).origin().element().equals(sum.id()));
    }

    /** Whether two ways from an input meet in one sum. */
    private static boolean meetsItself(Sheet sheet, Input input) {
        List<Wire> ends = ends(sheet, input.id());
        return Wiring.sums(sheet).stream()
                .anyMatch(sum -> Wiring.terms(sheet, sum.id()).stream()
                                .filter(term -> ends.contains(term.wire()))
                                .count()
                        > 1);
    }

    /** The wires by which an element's signal, through any blocks, enters sums and outputs. */
    private static List<Wire> ends(Sheet sheet, String element) {
        List<Wire> ends = new ArrayList<>();
        Deque<Wire> pending = new ArrayDeque<>(Wiring.uses(sheet, element));
        while (!pending.isEmpty()) {
            Wire wire = pending.removeFirst();
            if (Wiring.isPlainBlock(sheet, sheet.targetOf(wire))) {
                pending.addAll(Wiring.uses(sheet, wire.target().element()));
            } else {
                ends.add(wire);
            }
        }
        return ends;
    }

    private static boolean entersSum(Sheet sheet, Wire wire) {
        return sheet.targetOf(wire) instanceof Junction;
    }

    private static Optional<Move> first(Stream<Move> moves) {
        return moves.filter(move -> !move.dividesByZero()).findFirst();
    }
}
