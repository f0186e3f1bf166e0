package org.loopwright.reduction.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.reduction.rules.SignalPaths.Term;

/** Moves summing junctions across blocks: {@code G*a + b = G*(a + b/G)}, and {@code G*(a + b) = G*a + G*b}. */
final class JunctionMoves {

    private final WorkingPage page;

    JunctionMoves(WorkingPage page) {
        this.page = page;
    }

    /** The moves of whole junctions, as a user selects them. */
    Stream<Move> ofJunctions(Set<String> selection) {
        List<Move> moves = new ArrayList<>();
        for (Junction junction : page.elements(Junction.class)) {
            List<Term> inputs = SignalPaths.inputs(page, junction.id());
            if (inputs.size() > 1) {
                List<Wire> sides = MainLines.sideWires(page, junction, selection);
                // A side branch serves as the main line only where the user has selected both its ends.
                inputs.stream()
                        .filter(term -> !sides.contains(term.wire())
                                || selection.containsAll(List.of(
                                        junction.id(), term.wire().source().element())))
                        .sorted(Comparator.comparing(term -> sides.contains(term.wire())))
                        .forEach(main -> ahead(
                                        main,
                                        inputs.stream()
                                                .filter(term -> term != main)
                                                .toList(),
                                        junction.id())
                                .ifPresent(moves::add));
                after(
                                inputs.stream()
                                        .filter(term -> sides.contains(term.wire()))
                                        .toList(),
                                junction.id())
                        .ifPresent(moves::add);
            }
        }
        return moves.stream();
    }

    /** The moves of one term of a sum, whichever of its junctions that enters. */
    Stream<Move> ofSingleTerms() {
        List<Move> moves = new ArrayList<>();
        for (Junction end : SignalPaths.sums(page)) {
            List<Term> terms = SignalPaths.terms(page, end.id());
            for (Term moved : terms.size() > 1 ? terms : List.<Term>of()) {
                terms.stream()
                        .filter(main -> main != moved)
                        .forEach(main -> ahead(main, List.of(moved), end.id()).ifPresent(moves::add));
                after(List.of(moved), end.id()).ifPresent(moves::add);
            }
        }
        return moves.stream();
    }

    /** Moves terms ahead of the block that feeds the main term, if there is one. */
    private Optional<Move> ahead(Term main, List<Term> moved, String end) {
        return SignalPaths.arm(page, main).block().map(Block::id).map(block -> {
            Gain gain = page.gain(block);
            // Where the whole junction moves it keeps its signs, rather than leave a lone minus behind.
            boolean keepsSigns = main.negative()
                    && main.junction().equals(end)
                    && page.incoming(end).size() == moved.size() + 1
                    && moved.stream().allMatch(term -> term.junction().equals(end));
            return new Move(
                    Rule.JUNCTION_AHEAD_OF_BLOCK,
                    involved(block, main.wire(), moved),
                    () -> describe(moved, "ahead of", block, "divided"),
                    gain,
                    List.of(gain.reciprocal()),
                    edited -> {
                        Rewirings edits = new Rewirings(edited);
                        edits.forgetPartialSums(main.junction(), end);
                        edited.forgetSignal(block);
                        Wire entry = SignalPaths.into(edited, block);
                        String junction =
                                edits.insertOn(entry.id(), edits.newJunction()).element();
                        if (keepsSigns) {
                            edited.put(edited.wire(main.wire().id()).withNegative(false));
                            edited.put(SignalPaths.into(edited, junction).withNegative(true));
                        }
                        carry(edited, moved, end, junction, main.negative() != keepsSigns, gain.reciprocal());
                    });
        });
    }

    /** Moves terms after the block that takes the whole sum, if there is one. At least one term must stay. */
    Optional<Move> after(List<Term> moved, String end) {
        return SignalPaths.soleTarget(page, end)
                .filter(next -> SignalPaths.isPlainBlock(page, next)
                        && SignalPaths.soleTarget(page, next.id())
                                .filter(target -> moved.stream()
                                        .anyMatch(term -> term.junction().equals(target.id())))
                                .isEmpty())
                .map(Element::id)
                .map(block -> new Move(
                        Rule.JUNCTION_AFTER_BLOCK,
                        involved(block, SignalPaths.into(page, block), moved),
                        () -> describe(moved, "after", block, "multiplied"),
                        Gain.ONE,
                        List.of(page.gain(block)),
                        edited -> {
                            Rewirings edits = new Rewirings(edited);
                            edited.forgetSignal(end);
                            String junction = edits.insertAfter(block, edits.newJunction())
                                    .element();
                            carry(edited, moved, end, junction, false, edited.gain(block));
                        }));
    }

    private static void carry(
            WorkingPage edited, List<Term> moved, String end, String junction, boolean negated, Gain factor) {
        Rewirings edits = new Rewirings(edited);
        moved.forEach(term -> edits.forgetPartialSums(term.junction(), end));
        for (Term term : moved) {
            edits.setTarget(term.wire().id(), junction, term.negative() != negated);
            edits.scaleBefore(term.wire().id(), factor);
        }
        moved.forEach(term -> edits.settle(term.junction()));
    }

    private List<String> involved(String block, Wire link, List<Term> moved) {
        List<String> ids = new ArrayList<>(List.of(block, link.id()));
        for (Term term : moved) {
            ids.addAll(List.of(term.junction(), term.wire().id()));
            SignalPaths.arm(page, term).block().ifPresent(side -> ids.add(side.id()));
        }
        return ids;
    }

    private String describe(List<Term> moved, String direction, String block, String effect) {
        String gain = StepPhrases.gain(page, block);
        return "Move the summing junction for "
                + StepPhrases.list(moved.stream()
                        .map(term -> StepPhrases.source(page, term.wire()))
                        .toList()) + " " + direction + " " + gain + ". What enters there is " + effect + " by " + gain
                + ".";
    }
}
