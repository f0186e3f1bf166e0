package org.loopwright.reduction.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.reduction.rules.SignalPaths.Term;

/** Moves take-off points across blocks and summing junctions. The wires that move still deliver the same signal. */
final class TakeOffMoves {

    private final WorkingPage page;

    TakeOffMoves(WorkingPage page) {
        this.page = page;
    }

    /** The moves of whole take-off points, as a user selects them. */
    Stream<Move> ofTakeOffs(Set<String> selection) {
        List<Move> moves = new ArrayList<>();
        for (TakeOff takeOff : page.elements(TakeOff.class)) {
            List<Wire> leaving =
                    page.outgoing(takeOff.id()).stream().map(Wire.class::cast).toList();
            if (leaving.size() < 2
                    || page.item(SignalPaths.origin(page, leaving.get(0)).element()) instanceof TakeOff) {
                continue;
            }
            List<Wire> sides = MainLines.sideWires(page, takeOff, selection);
            Element before =
                    (Element) page.item(SignalPaths.origin(page, leaving.get(0)).element());
            aheadOfBlock(before, sides).ifPresent(moves::add);
            if (before instanceof Junction && page.incoming(before.id()).size() > 1) {
                moves.add(aheadOfJunction(before.id(), SignalPaths.inputs(page, before.id()), sides));
            }
            // A side branch serves as the main line only where the user has selected both its ends.
            for (Wire main : leaving.stream()
                    .filter(wire -> !sides.contains(wire)
                            || selection.containsAll(
                                    List.of(takeOff.id(), wire.target().element())))
                    .sorted(Comparator.comparing(sides::contains))
                    .toList()) {
                List<Wire> others =
                        leaving.stream().filter(wire -> wire != main).toList();
                afterBlock(page.targetOf(main), others).ifPresent(moves::add);
                if (page.targetOf(main) instanceof Junction junction
                        && page.incoming(junction.id()).size() > 1
                        && junction != before) {
                    moves.add(afterJunction(main, others));
                }
            }
        }
        return moves.stream();
    }

    /** The moves of one use of a signal across a block, whichever take-off point it starts from. */
    Stream<Move> ofSingleUses() {
        List<Move> moves = new ArrayList<>();
        for (Element element : page.elements()) {
            List<Wire> uses = element instanceof TakeOff || element.outputs() != 1
                    ? List.of()
                    : SignalPaths.uses(page, element.id());
            // The wire to an output is the main line, not a branch.
            for (Wire moved : uses.stream()
                    .filter(use -> uses.size() > 1 && !isLastStretch(use))
                    .toList()) {
                uses.stream()
                        .filter(main -> main != moved)
                        .forEach(main ->
                                afterBlock(page.targetOf(main), List.of(moved)).ifPresent(moves::add));
                aheadOfBlock(element, List.of(moved)).ifPresent(moves::add);
            }
        }
        return moves.stream();
    }

    Optional<Move> aheadOfBlock(Element block, List<Wire> moved) {
        if (!isOpenBlock(block)) {
            return Optional.empty();
        }
        Supplier<String> description = () -> describe(moved, "ahead of " + StepPhrases.gain(page, block.id()))
                + " The branch is multiplied by " + StepPhrases.gain(page, block.id()) + ".";
        return Optional.of(new Move(
                Rule.TAKE_OFF_AHEAD_OF_BLOCK,
                involved(block.id(), moved),
                description,
                Gain.ONE,
                List.of(page.gain(block.id())),
                edited -> {
                    Rewirings edits = new Rewirings(edited);
                    carry(
                            edited,
                            moved,
                            edits.insertOn(SignalPaths.into(edited, block.id()).id(), edits.newTakeOff()),
                            edited.gain(block.id()));
                }));
    }

    private Optional<Move> afterBlock(Element block, List<Wire> moved) {
        if (!isOpenBlock(block)) {
            return Optional.empty();
        }
        Gain gain = page.gain(block.id());
        Supplier<String> description = () -> describe(moved, "after " + StepPhrases.gain(page, block.id()))
                + " The branch is divided by " + StepPhrases.gain(page, block.id()) + ".";
        return Optional.of(new Move(
                Rule.TAKE_OFF_AFTER_BLOCK,
                involved(block.id(), moved),
                description,
                gain,
                List.of(gain.reciprocal()),
                edited -> {
                    Rewirings edits = new Rewirings(edited);
                    carry(edited, moved, edits.insertAfter(block.id(), edits.newTakeOff()), gain.reciprocal());
                }));
    }

    /** The moved wires get a copy of the sum. */
    Move aheadOfJunction(String end, List<Term> terms, List<Wire> moved) {
        Supplier<String> description =
                () -> describe(moved, "ahead of the summing junction") + " The branch gets its own copy of the sum.";
        return new Move(Rule.TAKE_OFF_AHEAD_OF_JUNCTION, involved(end, moved), description, Gain.ONE, edited -> {
            Rewirings edits = new Rewirings(edited);
            String copy = newSumFor(edited, moved);
            terms.forEach(
                    term -> edits.connect(edits.insertOn(term.wire().id(), edits.newTakeOff()), copy, term.negative()));
            moved.forEach(wire -> edits.settle(wire.source().element()));
        });
    }

    /** The moved wires get the sum less its other terms. */
    private Move afterJunction(Wire main, List<Wire> moved) {
        String junction = main.target().element();
        List<Term> others = SignalPaths.inputs(page, junction).stream()
                .filter(term -> !term.wire().equals(main))
                .toList();
        Supplier<String> description = () ->
                describe(moved, "after the summing junction") + " A new junction takes the other inputs out again.";
        return new Move(Rule.TAKE_OFF_AFTER_JUNCTION, involved(junction, moved), description, Gain.ONE, edited -> {
            Rewirings edits = new Rewirings(edited);
            String difference = newSumFor(edited, moved);
            edits.connect(edits.insertAfter(junction, edits.newTakeOff()), difference, main.negative());
            others.forEach(term -> edits.connect(
                    edits.insertOn(term.wire().id(), edits.newTakeOff()),
                    difference,
                    term.negative() == main.negative()));
            edits.settle(main.source().element());
        });
    }

    private static String newSumFor(WorkingPage edited, List<Wire> moved) {
        Rewirings edits = new Rewirings(edited);
        String junction = edits.newJunction().id();
        Port output = moved.size() > 1 ? edits.insertAfter(junction, edits.newTakeOff()) : Port.of(junction);
        moved.forEach(wire -> edits.setSource(wire.id(), output));
        return junction;
    }

    private static void carry(WorkingPage edited, List<Wire> moved, Port start, Gain factor) {
        Rewirings edits = new Rewirings(edited);
        for (Wire wire : moved) {
            edits.moveStart(wire.id(), start);
            edits.scaleAfter(wire.id(), factor);
        }
    }

    private boolean isLastStretch(Wire wire) {
        Element next = page.targetOf(wire);
        return next instanceof Output
                || next instanceof Block
                        && SignalPaths.soleTarget(page, next.id())
                                .filter(Output.class::isInstance)
                                .isPresent();
    }

    /** A block that is fed by nothing but its own output has no side to move to. */
    private boolean isOpenBlock(Element element) {
        return SignalPaths.isPlainBlock(page, element)
                && !SignalPaths.origin(page, SignalPaths.into(page, element.id()))
                        .element()
                        .equals(element.id());
    }

    private List<String> involved(String crossed, List<Wire> moved) {
        List<String> ids = new ArrayList<>(List.of(crossed));
        for (Wire wire : moved) {
            ids.addAll(List.of(wire.id(), wire.source().element()));
            if (page.targetOf(wire) instanceof Block block) {
                ids.add(block.id());
            }
        }
        return ids;
    }

    private String describe(List<Wire> moved, String where) {
        return "Move the take-off point for "
                + StepPhrases.list(moved.stream()
                        .map(wire -> StepPhrases.target(page, wire))
                        .toList()) + " " + where + ".";
    }
}
