package org.loopwright.reduction.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;

/** Swaps, merges and splits neighbouring summing junctions, and neighbouring take-off points. No gain changes. */
final class Regroupings {

    private final WorkingPage page;
    private final Set<String> selection;

    Regroupings(WorkingPage page, Set<String> selection) {
        this.page = page;
        this.selection = selection;
    }

    Stream<Move> all() {
        List<Move> moves = new ArrayList<>();
        for (Connection connection : page.connections()) {
            Element first = page.sourceOf(connection);
            Element second = page.targetOf(connection);
            boolean ring = page.outgoing(second.id()).stream()
                    .anyMatch(back -> back.target().element().equals(first.id()));
            if (first instanceof Junction
                    && second instanceof Junction
                    && page.outgoing(first.id()).size() == 1
                    && !ring) {
                addJunctionPair(first, (Wire) connection, second, moves);
            } else if (first instanceof TakeOff
                    && second instanceof TakeOff
                    && page.incoming(second.id()).size() == 1
                    && !ring) {
                addTakeOffPair(first, (Wire) connection, second, moves);
            }
        }
        page.elements(Junction.class).stream()
                .filter(j -> page.incoming(j.id()).size() > 2)
                .forEach(j -> moves.add(split(j)));
        page.elements(TakeOff.class).stream()
                .filter(t -> page.outgoing(t.id()).size() > 2)
                .forEach(t -> moves.add(split(t)));
        return moves.stream();
    }

    private void addJunctionPair(Element first, Wire link, Element second, List<Move> moves) {
        List<String> pair = List.of(first.id(), link.id(), second.id());
        List<Wire> firstSides = MainLines.sideWires(page, first, Set.of());
        List<Wire> secondSides = others(page.incoming(second.id()), link);
        if (!firstSides.isEmpty() && !secondSides.isEmpty()) {
            moves.add(move(
                    Rule.SWAP_JUNCTIONS,
                    pair,
                    "Swap the two summing junctions: the order of a sum does not matter.",
                    edited -> {
                        edited.forgetSignal(first.id());
                        firstSides.forEach(wire -> new Rewirings(edited)
                                .setTarget(wire.id(), second.id(), wire.negative() != link.negative()));
                        secondSides.forEach(wire -> new Rewirings(edited)
                                .setTarget(wire.id(), first.id(), wire.negative() != link.negative()));
                    }));
        }
        List<Wire> entering = others(page.incoming(first.id()), link);
        if (!entering.isEmpty()) {
            moves.add(move(Rule.MERGE_JUNCTIONS, pair, "Merge the two summing junctions into one.", edited -> {
                entering.forEach(wire ->
                        new Rewirings(edited).setTarget(wire.id(), second.id(), wire.negative() != link.negative()));
                edited.forgetSignal(first.id());
                edited.remove(first.id());
            }));
        }
    }

    private void addTakeOffPair(Element first, Wire link, Element second, List<Move> moves) {
        List<String> pair = List.of(first.id(), link.id(), second.id());
        List<Wire> firstSides = others(page.outgoing(first.id()), link);
        List<Wire> secondSides = MainLines.sideWires(page, second, Set.of());
        if (!firstSides.isEmpty() && !secondSides.isEmpty()) {
            moves.add(move(
                    Rule.SWAP_TAKE_OFFS, pair, "Swap the two take-off points: they carry the same signal.", edited -> {
                        firstSides.forEach(wire -> new Rewirings(edited).setSource(wire.id(), Port.of(second.id())));
                        secondSides.forEach(wire -> new Rewirings(edited).setSource(wire.id(), Port.of(first.id())));
                    }));
        }
        moves.add(move(
                Rule.MERGE_TAKE_OFFS,
                pair,
                "Merge the two take-off points into one.",
                edited -> new Rewirings(edited).bypass(second.id())));
    }

    private Move split(Junction junction) {
        Wire side = lastSide(junction);
        return move(
                Rule.SPLIT_JUNCTION,
                List.of(junction.id(), side.id()),
                "Split the summing junction in two.",
                edited -> {
                    Rewirings edits = new Rewirings(edited);
                    edits.setTarget(
                            side.id(),
                            edits.insertAfter(junction.id(), edits.newJunction())
                                    .element(),
                            side.negative());
                });
    }

    private Move split(TakeOff takeOff) {
        Wire side = lastSide(takeOff);
        return move(
                Rule.SPLIT_TAKE_OFF, List.of(takeOff.id(), side.id()), "Split the take-off point in two.", edited -> {
                    Rewirings edits = new Rewirings(edited);
                    edits.insertAfter(takeOff.id(), edits.newTakeOff());
                    edits.setSource(side.id(), Port.of(takeOff.id()));
                });
    }

    private Wire lastSide(Element element) {
        List<Wire> sides = MainLines.sideWires(page, element, selection);
        return sides.get(sides.size() - 1);
    }

    private static List<Wire> others(List<Connection> wires, Wire link) {
        return wires.stream()
                .filter(wire -> !wire.equals(link))
                .map(Wire.class::cast)
                .toList();
    }

    private static Move move(Rule rule, List<String> involved, String description, Consumer<WorkingPage> action) {
        return new Move(rule, involved, () -> description, Gain.ONE, action);
    }
}
