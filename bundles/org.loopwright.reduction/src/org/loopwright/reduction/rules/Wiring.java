package org.loopwright.reduction.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;

/**
 * Reads a block diagram as a person does: wires joined by take-off points are one signal, and summing junctions that
 * feed nothing but the next are one sum. Everything here copes with an unfinished diagram.
 */
final class Wiring {

    /** A wire into a sum, with its sign as the sum's last junction sees it. */
    record Term(Wire wire, boolean negative) {

        String junction() {
            return wire.target().element();
        }
    }

    /** A term, the block before it if that feeds nothing else, and the signal that they start from. */
    record Arm(Term term, Optional<Block> block, Wire start, Port origin) {

        /** The ids of the block, the wires and the elements at both ends. */
        List<String> ids() {
            return Stream.concat(
                            block.stream().map(Block::id),
                            Stream.of(start.id(), term.wire().id(), term.junction()))
                    .toList();
        }

        Gain gain(Sheet sheet) {
            return block.map(b -> sheet.gain(b.id())).orElse(Gain.ONE);
        }
    }

    private Wiring() {}

    /** Whether the rules can treat this as a gain: one input, which is wired, and one output. */
    static boolean isPlainBlock(Sheet sheet, Item item) {
        return item instanceof Block block
                && block.inputs() == 1
                && block.outputs() == 1
                && sheet.incoming(block.id()).size() == 1;
    }

    static List<Block> plainBlocks(Sheet sheet) {
        return sheet.elements(Block.class).stream()
                .filter(block -> isPlainBlock(sheet, block))
                .toList();
    }

    static Wire into(Sheet sheet, String element) {
        return (Wire) sheet.incoming(element).get(0);
    }

    /** This wire and those before it, back through take-off points to where the signal arises. */
    static List<Wire> upstream(Sheet sheet, Wire last) {
        List<Wire> wires = new ArrayList<>(List.of(last));
        Wire wire = last;
        // The bound ends a ring of take-off points.
        while (isRelay(sheet, sheet.sourceOf(wire))
                && wires.size() <= sheet.connections().size()) {
            wire = into(sheet, wire.source().element());
            wires.add(wire);
        }
        return wires;
    }

    static Port origin(Sheet sheet, Wire wire) {
        List<Wire> wires = upstream(sheet, wire);
        return wires.get(wires.size() - 1).source();
    }

    /** The element whose output goes to this wire and nowhere else. */
    static Optional<Element> soleSource(Sheet sheet, Wire wire) {
        for (Wire each : upstream(sheet, wire)) {
            if (sheet.outgoing(each.source().element()).size() > 1) {
                return Optional.empty();
            }
        }
        return Optional.of((Element) sheet.item(origin(sheet, wire).element()));
    }

    /** All wires that carry the signal of a port, nearest first. */
    static List<Wire> net(Sheet sheet, Port origin) {
        List<Wire> wires = new ArrayList<>();
        sheet.outgoing(origin.element()).stream()
                .filter(c -> c.source().equals(origin))
                .forEach(c -> wires.add((Wire) c));
        for (int i = 0; i < wires.size(); i++) {
            Element target = sheet.targetOf(wires.get(i));
            if (isRelay(sheet, target) && !target.id().equals(origin.element())) {
                sheet.outgoing(target.id()).forEach(c -> wires.add((Wire) c));
            }
        }
        return wires;
    }

    /** The wires by which an element's signal enters other elements. */
    static List<Wire> uses(Sheet sheet, String element) {
        return net(sheet, Port.of(element)).stream()
                .filter(wire -> !isRelay(sheet, sheet.targetOf(wire)))
                .toList();
    }

    /** The element that takes all the output of a block or a junction. */
    static Optional<Element> soleTarget(Sheet sheet, String element) {
        List<Connection> leaving = sheet.outgoing(element);
        while (leaving.size() == 1 && isRelay(sheet, sheet.targetOf(leaving.get(0)))) {
            leaving = sheet.outgoing(leaving.get(0).target().element());
        }
        return leaving.size() == 1 ? Optional.of(sheet.targetOf(leaving.get(0))) : Optional.empty();
    }

    /** The last junction of each sum. */
    static List<Junction> sums(Sheet sheet) {
        return sheet.elements(Junction.class).stream()
                .filter(j -> soleTarget(sheet, j.id())
                        .filter(Junction.class::isInstance)
                        .isEmpty())
                .toList();
    }

    /** The terms of the sum that ends at a junction, those nearest to the end first. */
    static List<Term> terms(Sheet sheet, String end) {
        List<Term> terms = new ArrayList<>();
        Deque<Term> pending = new ArrayDeque<>(inputs(sheet, end));
        while (!pending.isEmpty()) {
            Term term = pending.removeFirst();
            Optional<Element> inner = soleSource(sheet, term.wire())
                    .filter(source -> source instanceof Junction && !source.id().equals(end));
            if (inner.isPresent()) {
                inputs(sheet, inner.get().id())
                        .forEach(each -> pending.add(new Term(each.wire(), each.negative() != term.negative())));
            } else {
                terms.add(term);
            }
        }
        return terms;
    }

    /** The terms of one junction alone. */
    static List<Term> inputs(Sheet sheet, String junction) {
        return sheet.incoming(junction).stream()
                .map(Wire.class::cast)
                .map(wire -> new Term(wire, wire.negative()))
                .toList();
    }

    static Arm arm(Sheet sheet, Term term) {
        Optional<Block> block = soleSource(sheet, term.wire())
                .filter(source -> isPlainBlock(sheet, source))
                .map(Block.class::cast);
        Wire start = block.map(b -> into(sheet, b.id())).orElse(term.wire());
        return new Arm(term, block, start, origin(sheet, start));
    }

    private static boolean isRelay(Sheet sheet, Element element) {
        return element instanceof TakeOff && sheet.incoming(element.id()).size() == 1;
    }
}
