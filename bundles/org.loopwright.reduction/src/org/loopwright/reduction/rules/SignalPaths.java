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
final class SignalPaths {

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

        Gain gain(WorkingPage page) {
            return block.map(b -> page.gain(b.id())).orElse(Gain.ONE);
        }
    }

    private SignalPaths() {}

    /** Whether the rules can treat this as a gain: one input, which is wired, and one output. */
    static boolean isPlainBlock(WorkingPage page, Item item) {
        return item instanceof Block block
                && block.inputs() == 1
                && block.outputs() == 1
                && page.incoming(block.id()).size() == 1;
    }

    static List<Block> plainBlocks(WorkingPage page) {
        return page.elements(Block.class).stream()
                .filter(block -> isPlainBlock(page, block))
                .toList();
    }

    static Wire into(WorkingPage page, String element) {
        return (Wire) page.incoming(element).get(0);
    }

    /** This wire and those before it, back through take-off points to where the signal arises. */
    static List<Wire> upstream(WorkingPage page, Wire last) {
        List<Wire> wires = new ArrayList<>(List.of(last));
        Wire wire = last;
        // The bound ends a ring of take-off points.
        while (isRelay(page, page.sourceOf(wire))
                && wires.size() <= page.connections().size()) {
            wire = into(page, wire.source().element());
            wires.add(wire);
        }
        return wires;
    }

    static Port origin(WorkingPage page, Wire wire) {
        List<Wire> wires = upstream(page, wire);
        return wires.get(wires.size() - 1).source();
    }

    /** The element whose output goes to this wire and nowhere else. */
    static Optional<Element> soleSource(WorkingPage page, Wire wire) {
        for (Wire each : upstream(page, wire)) {
            if (page.outgoing(each.source().element()).size() > 1) {
                return Optional.empty();
            }
        }
        return Optional.of((Element) page.item(origin(page, wire).element()));
    }

    /** All wires that carry the signal of a port, nearest first. */
    static List<Wire> net(WorkingPage page, Port origin) {
        List<Wire> wires = new ArrayList<>();
        page.outgoing(origin.element()).stream()
                .filter(c -> c.source().equals(origin))
                .forEach(c -> wires.add((Wire) c));
        for (int i = 0; i < wires.size(); i++) {
            Element target = page.targetOf(wires.get(i));
            if (isRelay(page, target) && !target.id().equals(origin.element())) {
                page.outgoing(target.id()).forEach(c -> wires.add((Wire) c));
            }
        }
        return wires;
    }

    /** The wires by which an element's signal enters other elements. */
    static List<Wire> uses(WorkingPage page, String element) {
        return net(page, Port.of(element)).stream()
                .filter(wire -> !isRelay(page, page.targetOf(wire)))
                .toList();
    }

    /** The element that takes all the output of a block or a junction. */
    static Optional<Element> soleTarget(WorkingPage page, String element) {
        List<Connection> leaving = page.outgoing(element);
        while (leaving.size() == 1 && isRelay(page, page.targetOf(leaving.get(0)))) {
            leaving = page.outgoing(leaving.get(0).target().element());
        }
        return leaving.size() == 1 ? Optional.of(page.targetOf(leaving.get(0))) : Optional.empty();
    }

    /** The last junction of each sum. */
    static List<Junction> sums(WorkingPage page) {
        return page.elements(Junction.class).stream()
                .filter(j -> soleTarget(page, j.id())
                        .filter(Junction.class::isInstance)
                        .isEmpty())
                .toList();
    }

    /** The terms of the sum that ends at a junction, those nearest to the end first. */
    static List<Term> terms(WorkingPage page, String end) {
        List<Term> terms = new ArrayList<>();
        Deque<Term> pending = new ArrayDeque<>(inputs(page, end));
        while (!pending.isEmpty()) {
            Term term = pending.removeFirst();
            Optional<Element> inner = soleSource(page, term.wire())
                    .filter(source -> source instanceof Junction && !source.id().equals(end));
            if (inner.isPresent()) {
                inputs(page, inner.get().id())
                        .forEach(each -> pending.add(new Term(each.wire(), each.negative() != term.negative())));
            } else {
                terms.add(term);
            }
        }
        return terms;
    }

    /** The terms of one junction alone. */
    static List<Term> inputs(WorkingPage page, String junction) {
        return page.incoming(junction).stream()
                .map(Wire.class::cast)
                .map(wire -> new Term(wire, wire.negative()))
                .toList();
    }

    static Arm arm(WorkingPage page, Term term) {
        Optional<Block> block = soleSource(page, term.wire())
                .filter(source -> isPlainBlock(page, source))
                .map(Block.class::cast);
        Wire start = block.map(b -> into(page, b.id())).orElse(term.wire());
        return new Arm(term, block, start, origin(page, start));
    }

    private static boolean isRelay(WorkingPage page, Element element) {
        return element instanceof TakeOff && page.incoming(element.id()).size() == 1;
    }
}
