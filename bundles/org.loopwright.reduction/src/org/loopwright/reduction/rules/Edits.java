package org.loopwright.reduction.rules;

import java.util.List;
import java.util.Optional;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;

/** The small edits that the block rules are made of. Each leaves no idle take-off point or junction behind. */
final class Edits {

    private final Sheet sheet;

    Edits(Sheet sheet) {
        this.sheet = sheet;
    }

    Block newBlock(Gain gain) {
        Block block = sheet.put(new Block(sheet.newId(Block.class), "", ""));
        sheet.setGain(block.id(), gain);
        return block;
    }

    Junction newJunction() {
        return sheet.put(new Junction(sheet.newId(Junction.class)));
    }

    TakeOff newTakeOff() {
        return sheet.put(new TakeOff(sheet.newId(TakeOff.class)));
    }

    void connect(Port source, String target, boolean negative) {
        sheet.put(new Wire(sheet.newId(Wire.class), source, Port.of(target)).withNegative(negative));
    }

    void setSource(String wire, Port source) {
        sheet.put(sheet.wire(wire).withSource(source).withRoute(List.of()));
    }

    void setTarget(String wire, String target, boolean negative) {
        sheet.put(sheet.wire(wire)
                .withTarget(Port.of(target))
                .withNegative(negative)
                .withRoute(List.of()));
    }

    /** Puts an element into a wire, which goes on from it with its id and sign. Returns the element's output. */
    Port insertOn(String wire, Element element) {
        if (!(element instanceof Block)) {
            new Placer(sheet).onWire(element.id(), sheet.sourceOf(sheet.wire(wire)), sheet.targetOf(sheet.wire(wire)));
        }
        connect(sheet.wire(wire).source(), element.id(), false);
        setSource(wire, Port.of(element.id()));
        return Port.of(element.id());
    }

    /** Puts an element between another and all that it feeds; the signal's names go with the wires. */
    Port insertAfter(String before, Element element) {
        Port output = Port.of(element.id());
        new Placer(sheet).beside(element.id(), (Element) sheet.item(before), 1);
        sheet.outgoing(before).forEach(wire -> setSource(wire.id(), output));
        connect(Port.of(before), element.id(), false);
        if (!(element instanceof TakeOff)) {
            sheet.moveSignal(before, output);
        }
        return output;
    }

    /** Removes an element with one input, and joins the wires. */
    void bypass(String element) {
        Wire in = Wiring.into(sheet, element);
        sheet.moveSignal(element, Wiring.origin(sheet, in));
        sheet.outgoing(element).forEach(wire -> setSource(wire.id(), in.source()));
        sheet.remove(element);
    }

    /** Removes the wires and the block of an arm. The caller settles its junction. */
    void removeArm(Wiring.Arm arm) {
        cut(arm.term().wire().id());
        arm.block().ifPresent(block -> {
            cut(Wiring.into(sheet, block.id()).id());
            sheet.forgetSignal(block.id());
            sheet.remove(block.id());
        });
    }

    /** Lets a wire start elsewhere. */
    void moveStart(String wire, Port source) {
        String old = sheet.wire(wire).source().element();
        setSource(wire, source);
        settle(old);
    }

    /** Multiplies the signal that a wire delivers, in the block that it comes from if that feeds nothing else. */
    void scaleBefore(String wire, Gain factor) {
        Optional<Element> source = Wiring.soleSource(sheet, sheet.wire(wire)).filter(this::canAbsorb);
        source.ifPresent(block -> sheet.forgetSignal(block.id()));
        scale(wire, source, factor);
    }

    /** Multiplies the signal that a wire picks up, in the block that it enters if there is one. */
    void scaleAfter(String wire, Gain factor) {
        scale(wire, Optional.of(sheet.targetOf(sheet.wire(wire))).filter(this::canAbsorb), factor);
    }

    private void scale(String wire, Optional<Element> block, Gain factor) {
        if (block.isPresent()) {
            sheet.setGain(block.get().id(), factor.times(sheet.gain(block.get().id())));
        } else {
            insertOn(wire, newBlock(factor));
        }
    }

    private boolean canAbsorb(Element element) {
        return Wiring.isPlainBlock(sheet, element) && !((Block) element).isForeign();
    }

    /** The junctions from this one to the end of its sum, that one excepted, now add up something else. */
    void forgetPartialSums(String first, String end) {
        for (String junction = first;
                !junction.equals(end);
                junction = Wiring.soleTarget(sheet, junction).orElseThrow().id()) {
            sheet.forgetSignal(junction);
        }
    }

    /** Removes a take-off point or junction that has lost its purpose. */
    void settle(String id) {
        if (!sheet.has(id)) {
            return;
        }
        int inputs = sheet.incoming(id).size();
        if (sheet.item(id) instanceof TakeOff
                && inputs == 1
                && sheet.outgoing(id).size() < 2
                && !feedsItself(id)) {
            String source = Wiring.into(sheet, id).source().element();
            bypass(id);
            settleTakeOff(source);
        } else if (sheet.item(id) instanceof Junction && inputs == 1 && !feedsItself(id)) {
            removeJunction(id);
        } else if (sheet.item(id) instanceof Junction && inputs == 0) {
            List<Wire> uses = Wiring.uses(sheet, id);
            sheet.remove(id);
            uses.forEach(use -> settle(use.target().element()));
        }
    }

    private void settleTakeOff(String id) {
        if (sheet.has(id) && sheet.item(id) instanceof TakeOff) {
            settle(id);
        }
    }

    private void cut(String wire) {
        String source = sheet.wire(wire).source().element();
        sheet.remove(wire);
        settleTakeOff(source);
    }

    /** The sign of a lone subtracted input goes to the next junction, or else becomes a block. */
    private void removeJunction(String id) {
        Wire in = Wiring.into(sheet, id);
        if (in.negative()) {
            sheet.put(in.withNegative(false));
            if (Wiring.soleTarget(sheet, id).filter(Junction.class::isInstance).isPresent()) {
                Wire out = Wiring.uses(sheet, id).get(0);
                sheet.put(out.withNegative(!out.negative()));
                sheet.forgetSignal(id);
            } else {
                insertAfter(id, newBlock(Gain.ONE.negatedIf(true)));
            }
        }
        bypass(id);
    }

    private boolean feedsItself(String id) {
        return Wiring.into(sheet, id).source().element().equals(id);
    }
}
