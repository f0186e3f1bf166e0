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
import org.loopwright.reduction.rules.Wiring.Term;

/** Moves take-off points across blocks and summing junctions. The wires that move still deliver the same signal. */
final class TakeOffMoves {

    private final Sheet sheet;

    TakeOffMoves(Sheet sheet) {
        this.sheet = sheet;
    }

    /** The moves of whole take-off points, as a user selects them. */
    Stream<Move> ofTakeOffs(Set<String> selection) {
        List<Move> moves = new ArrayList<>();
        for (TakeOff takeOff : sheet.elements(TakeOff.class)) {
            List<Wire> leaving =
                    sheet.outgoing(takeOff.id()).stream().map(Wire.class::cast).toList();
            if (leaving.size() < 2
                    || sheet.item(Wiring.origin(sheet, leaving.get(0)).element()) instanceof TakeOff) {
                continue;
            }
            List<Wire> sides = Places.sideWires(sheet, takeOff, selection);
            Element before =
                    (Element) sheet.item(Wiring.origin(sheet, leaving.get(0)).element());
            aheadOfBlock(before, sides).ifPresent(moves::add);
            if (before instanceof Junction && sheet.incoming(before.id()).size() > 1) {
                moves.add(aheadOfJunction(before.id(), Wiring.inputs(sheet, before.id()), sides));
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
                afterBlock(sheet.targetOf(main), others).ifPresent(moves::add);
                if (sheet.targetOf(main) instanceof Junction junction
                        && sheet.incoming(junction.id()).size() > 1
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
        for (Element element : sheet.elements()) {
            List<Wire> uses =
                    element instanceof TakeOff || element.outputs() != 1 ? List.of() : Wiring.uses(sheet, element.id());
            // The wire to an output is the main line, not a branch.
            for (Wire moved : uses.stream()
                    .filter(use -> uses.size() > 1 && !isLastStretch(use))
                    .toList()) {
                uses.stream()
                        .filter(main -> main != moved)
                        .forEach(main ->
                                afterBlock(sheet.targetOf(main), List.of(moved)).ifPresent(moves::add));
                aheadOfBlock(element, List.of(moved)).ifPresent(moves::add);
            }
        }
        return moves.stream();
    }

    Optional<Move> aheadOfBlock(Element block, List<Wire> moved) {
        if (!isOpenBlock(block)) {
            return Optional.empty();
        }
        Supplier<String> description = () -> describe(moved, "ahead of " + Words.gain(sheet, block.id()))
                + " The branch is multiplied by " + Words.gain(sheet, block.id()) + ".";
        return Optional.of(new Move(
                Rule.TAKE_OFF_AHEAD_OF_BLOCK, involved(block.id(), moved), description, Gain.ONE, edited -> {
                    Edits edits = new Edits(edited);
                    carry(
                            edited,
                            moved,
                            edits.insertOn(Wiring.into(edited, block.id()).id(), edits.newTakeOff()),
                            edited.gain(block.id()));
                }));
    }

    private Optional<Move> afterBlock(Element block, List<Wire> moved) {
        if (!isOpenBlock(block)) {
            return Optional.empty();
        }
        Gain gain = sheet.gain(block.id());
        Supplier<String> description = () -> describe(moved, "after " + Words.gain(sheet, block.id()))
                + " The branch is divided by " + Words.gain(sheet, block.id()) + ".";
        return Optional.of(new Move(
                Rule.TAKE_OFF_AFTER_BLOCK, involved(block.id(), moved), description, gain, edited -> {
                    Edits edits = new Edits(edited);
                    carry(edited, moved, edits.insertAfter(block.id(), edits.newTakeOff()), gain.reciprocal());
                }));
    }

    /** The moved wires get a copy of the sum. */
    Move aheadOfJunction(String end, List<Term> terms, List<Wire> moved) {
        Supplier<String> description =
                () -> describe(moved, "ahead of the summing junction") + " The branch gets its own copy of the sum.";
        return new Move(Rule.TAKE_OFF_AHEAD_OF_JUNCTION, involved(end, moved), description, Gain.ONE, edited -> {
            Edits edits = new Edits(edited);
            String copy = newSumFor(edited, moved);
            terms.forEach(
                    term -> edits.connect(edits.insertOn(term.wire().id(), edits.newTakeOff()), copy, term.negative()));
            moved.forEach(wire -> edits.settle(wire.source().element()));
        });
    }

    /** The moved wires get the sum less its other terms. */
    private Move afterJunction(Wire main, List<Wire> moved) {
        String junction = main.target().element();
        List<Term> others = Wiring.inputs(sheet, junction).stream()
                .filter(term -> !term.wire().equals(main))
                .toList();
        Supplier<String> description = () ->
                describe(moved, "after the summing junction") + " A new junction takes the other inputs out again.";
        return new Move(Rule.TAKE_OFF_AFTER_JUNCTION, involved(junction, moved), description, Gain.ONE, edited -> {
            Edits edits = new Edits(edited);
            String difference = newSumFor(edited, moved);
            edits.connect(edits.insertAfter(junction, edits.newTakeOff()), difference, main.negative());
            others.forEach(term -> edits.connect(
                    edits.insertOn(term.wire().id(), edits.newTakeOff()),
                    difference,
                    term.negative() == main.negative()));
            edits.settle(main.source().element());
        });
    }

    private static String newSumFor(Sheet edited, List<Wire> moved) {
        Edits edits = new Edits(edited);
        String junction = edits.newJunction().id();
        Port output = moved.size() > 1 ? edits.insertAfter(junction, edits.newTakeOff()) : Port.of(junction);
        moved.forEach(wire -> edits.setSource(wire.id(), output));
        return junction;
    }

    private static void carry(Sheet edited, List<Wire> moved, Port start, Gain factor) {
        Edits edits = new Edits(edited);
        for (Wire wire : moved) {
            edits.moveStart(wire.id(), start);
            edits.scaleAfter(wire.id(), factor);
        }
    }

    private boolean isLastStretch(Wire wire) {
        Element next = sheet.targetOf(wire);
        return next instanceof Output
                || next instanceof Block
                        && Wiring.soleTarget(sheet, next.id())
                                .filter(Output.class::isInstance)
                                .isPresent();
    }

    /** A block that is fed by nothing but its own output has no side to move to. */
    private boolean isOpenBlock(Element element) {
        return Wiring.isPlainBlock(sheet, element)
                && !Wiring.origin(sheet, Wiring.into(sheet, element.id()))
                        .element()
                        .equals(element.id());
    }

    private List<String> involved(String crossed, List<Wire> moved) {
        List<String> ids = new ArrayList<>(List.of(crossed));
        for (Wire wire : moved) {
            ids.addAll(List.of(wire.id(), wire.source().element()));
            if (sheet.targetOf(wire) instanceof Block block) {
                ids.add(block.id());
            }
        }
        return ids;
    }

    private String describe(List<Wire> moved, String where) {
        return "Move the take-off point for "
                + Words.list(
                        moved.stream().map(wire -> Words.target(sheet, wire)).toList()) + " " + where + ".";
    }
}
