package org.loopwright.editor.edits;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.reduction.rules.Rule;
import org.loopwright.reduction.rules.Rules;
import org.loopwright.reduction.rules.Step;

/**
 * The rules that take a take-off point to the signal on which it was dropped, and keep every transfer function: one for
 * each block on the way, and perhaps a last one for a summing junction.
 */
public final class EquivalentMove {

    /** Where the move is carried out. */
    public interface Stage {

        DrawnPage sheet();

        void execute(Edit edit);

        void take(Step step);
    }

    private final TakeOffDrop drop;
    private final boolean downstream;

    /** The wire into each element that is crossed, in the order of crossing. */
    private final List<Connection> entries;

    private EquivalentMove(TakeOffDrop drop, boolean downstream, List<Connection> entries) {
        this.drop = drop;
        this.downstream = downstream;
        this.entries = entries;
    }

    /** The shorter way, with or against the signal, that the rules can go; empty if there is none. */
    public static Optional<EquivalentMove> of(TakeOffDrop drop) {
        Diagram diagram = drop.before().diagram();
        Connection own = diagram.incoming(drop.takeOff()).get(0);
        Connection landing = diagram.connection(drop.landing().id());
        Optional<EquivalentMove> with =
                way(drop, own, landing).map(entries -> new EquivalentMove(drop, true, reversed(entries)));
        Optional<EquivalentMove> against =
                way(drop, landing, own).map(entries -> new EquivalentMove(drop, false, entries));
        return Stream.concat(with.stream(), against.stream())
                .sorted(Comparator.comparingInt(move -> move.entries.size()))
                .filter(move -> move.carryOut(new Rehearsal(drop.before())))
                .findFirst();
    }

    /** Searches breadth first from the later wire back to the signal of the earlier, and not through the moving branches. */
    private static Optional<List<Connection>> way(TakeOffDrop drop, Connection earlier, Connection later) {
        Diagram diagram = drop.before().diagram();
        Port goal = Signals.origin(diagram, earlier);
        Set<String> seen = new HashSet<>();
        Deque<List<Connection>> open = new ArrayDeque<>(List.of(List.of(later)));
        while (!open.isEmpty()) {
            List<Connection> way = open.remove();
            Port origin = Signals.origin(diagram, way.get(way.size() - 1));
            if (origin.equals(goal)) {
                return Optional.of(way.subList(1, way.size())).filter(entries -> !entries.isEmpty());
            }
            if (seen.add(origin.element())) {
                diagram.incoming(origin.element()).stream()
                        .filter(wire -> Collections.disjoint(Signals.upstream(diagram, wire), drop.branches()))
                        .forEach(wire -> open.add(
                                Stream.concat(way.stream(), Stream.of(wire)).toList()));
            }
        }
        return Optional.empty();
    }

    private static List<Connection> reversed(List<Connection> wires) {
        List<Connection> copy = new ArrayList<>(wires);
        Collections.reverse(copy);
        return copy;
    }

    /** Such as "after block G2". */
    public String destination() {
        Diagram diagram = drop.before().diagram();
        Element last = diagram.element(entries.get(entries.size() - 1).target().element());
        return (downstream ? "after " : "ahead of ")
                + (last instanceof Junction ? "the summing junction" : Descriptions.of(last));
    }

    /** Takes the steps on a stage that shows the page as it was before the drop. Returns whether all of them applied. */
    public boolean carryOut(Stage stage) {
        List<String> branches = drop.branches().stream().map(Wire::id).toList();
        for (int i = 0; i < entries.size(); i++) {
            String crossed = entries.get(i).target().element();
            if (!stage.sheet().has(crossed) || !branches.stream().allMatch(stage.sheet()::has)) {
                return false;
            }
            boolean sum = stage.sheet().diagram().element(crossed) instanceof Junction;
            if (sum && i < entries.size() - 1) {
                return false;
            }
            branches = branches.stream()
                    .map(id -> atTakeOff(stage.sheet().diagram(), id))
                    .toList();
            if (downstream) {
                approach(stage, branches, crossed);
            }
            Optional<Step> step = step(stage.sheet(), branches, crossed, rule(sum));
            if (step.isEmpty()) {
                return false;
            }
            stage.take(step.get());
        }
        return true;
    }

    private Rule rule(boolean sum) {
        if (sum) {
            return downstream ? Rule.TAKE_OFF_AFTER_JUNCTION : Rule.TAKE_OFF_AHEAD_OF_JUNCTION;
        }
        return downstream ? Rule.TAKE_OFF_AFTER_BLOCK : Rule.TAKE_OFF_AHEAD_OF_BLOCK;
    }

    /** The first wire of a branch, in which the step before may have put a block. */
    private static String atTakeOff(Diagram diagram, String wire) {
        String source = diagram.connection(wire).source().element();
        return diagram.element(source) instanceof Block
                        && diagram.incoming(source).size() == 1
                ? diagram.incoming(source).get(0).id()
                : wire;
    }

    /** The rules move a point from just ahead of an element, and with all its branches, so others are passed first. */
    private static void approach(Stage stage, List<String> ids, String crossed) {
        DrawnPage sheet = stage.sheet();
        Diagram diagram = sheet.diagram();
        List<Wire> branches = sheet.items(ids, Wire.class);
        String takeOff = branches.get(0).source().element();
        Port signal = Signals.origin(diagram, branches.get(0));
        diagram.incoming(crossed).stream()
                .filter(entry -> Signals.origin(diagram, entry).equals(signal) && !branches.contains(entry))
                .findFirst()
                .filter(entry -> !entry.source().element().equals(takeOff)
                        || diagram.outgoing(takeOff).size() > ids.size() + 1)
                .ifPresent(entry -> {
                    PageDraft draft = new PageDraft(sheet);
                    Port tap = Connecting.open(draft, sheet.middle(entry.id()), true);
                    branches.forEach(branch -> draft.put(branch.withSource(tap).withRoute(List.of())));
                    Splicing.dissolve(draft, takeOff);
                    stage.execute(draft.finish("Move Take-off Point", List.of()));
                });
    }

    private static Optional<Step> step(DrawnPage sheet, List<String> branches, String crossed, Rule rule) {
        List<String> selection = new ArrayList<>(branches);
        selection.add(sheet.diagram().connection(branches.get(0)).source().element());
        selection.add(crossed);
        return Rules.offers(sheet.document(), selection).stream()
                .filter(offer -> offer.rule() == rule)
                .flatMap(offer -> offer.step().stream())
                .findFirst();
    }

    /** A stage that nobody sees. */
    static final class Rehearsal implements Stage {

        private DrawnPage sheet;

        Rehearsal(DrawnPage sheet) {
            this.sheet = sheet;
        }

        @Override
        public DrawnPage sheet() {
            return sheet;
        }

        @Override
        public void execute(Edit edit) {
            sheet = sheet.with(edit.document());
        }

        @Override
        public void take(Step step) {
            sheet = sheet.with(Tidy.complete(step.after()));
        }
    }
}
