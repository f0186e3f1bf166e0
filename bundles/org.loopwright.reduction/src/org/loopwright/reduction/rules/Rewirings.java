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
final class Rewirings {

    private final WorkingPage page;

    Rewirings(WorkingPage page) {
        this.page = page;
    }

    Block newBlock(Gain gain) {
        Block block = page.put(new Block(page.newId(Block.class), "", ""));
        page.setGain(block.id(), gain);
        return block;
    }

    Junction newJunction() {
        return page.put(new Junction(page.newId(Junction.class)));
    }

    TakeOff newTakeOff() {
        return page.put(new TakeOff(page.newId(TakeOff.class)));
    }

    void connect(Port source, String target, boolean negative) {
        page.put(new Wire(page.newId(Wire.class), source, Port.of(target)).withNegative(negative));
    }

    void setSource(String wire, Port source) {
        page.put(page.wire(wire).withSource(source).withRoute(List.of()));
    }

    void setTarget(String wire, String target, boolean negative) {
        page.put(page.wire(wire)
                .withTarget(Port.of(target))
                .withNegative(negative)
                .withRoute(List.of()));
    }

    /** Puts an element into a wire, which goes on from it with its id and sign. Returns the element's output. */
    Port insertOn(String wire, Element element) {
        if (!(element instanceof Block)) {
            new RoughPlacer(page).onWire(element.id(), page.sourceOf(page.wire(wire)), page.targetOf(page.wire(wire)));
        }
        connect(page.wire(wire).source(), element.id(), false);
        setSource(wire, Port.of(element.id()));
        return Port.of(element.id());
    }

    /** Puts an element between another and all that it feeds; the signal's names go with the wires. */
    Port insertAfter(String before, Element element) {
        Port output = Port.of(element.id());
        new RoughPlacer(page).beside(element.id(), (Element) page.item(before), 1);
        page.outgoing(before).forEach(wire -> setSource(wire.id(), output));
        connect(Port.of(before), element.id(), false);
        if (!(element instanceof TakeOff)) {
            page.moveSignal(before, output);
        }
        return output;
    }

    /** Removes an element with one input, and joins the wires. */
    void bypass(String element) {
        Wire in = SignalPaths.into(page, element);
        page.moveSignal(element, SignalPaths.origin(page, in));
        page.outgoing(element).forEach(wire -> setSource(wire.id(), in.source()));
        page.remove(element);
    }

    /** Removes the wires and the block of an arm. The caller settles its junction. */
    void removeArm(SignalPaths.Arm arm) {
        cut(arm.term().wire().id());
        arm.block().ifPresent(block -> {
            cut(SignalPaths.into(page, block.id()).id());
            page.forgetSignal(block.id());
            page.remove(block.id());
        });
    }

    /** Lets a wire start elsewhere. */
    void moveStart(String wire, Port source) {
        String old = page.wire(wire).source().element();
        setSource(wire, source);
        settle(old);
    }

    /** Multiplies the signal that a wire delivers, in the block that it comes from if that feeds nothing else. */
    void scaleBefore(String wire, Gain factor) {
        Optional<Element> source =
                SignalPaths.soleSource(page, page.wire(wire)).filter(block -> canAbsorb(block, factor));
        source.ifPresent(block -> page.forgetSignal(block.id()));
        scale(wire, source, factor);
    }

    /** Multiplies the signal that a wire picks up, in the block that it enters if there is one. */
    void scaleAfter(String wire, Gain factor) {
        scale(wire, Optional.of(page.targetOf(page.wire(wire))).filter(block -> canAbsorb(block, factor)), factor);
    }

    private void scale(String wire, Optional<Element> block, Gain factor) {
        if (block.isPresent()) {
            page.setGain(block.get().id(), factor.times(page.gain(block.get().id())));
        } else {
            insertOn(wire, newBlock(factor));
        }
    }

    private boolean canAbsorb(Element element, Gain factor) {
        if (!SignalPaths.isPlainBlock(page, element) || ((Block) element).isForeign()) {
            return false;
        }
        SampledRole product = factor.role().times(page.gain(element.id()).role());
        return product != SampledRole.NONE && product != SampledRole.SAMPLER;
    }

    /** The junctions from this one to the end of its sum, that one excepted, now add up something else. */
    void forgetPartialSums(String first, String end) {
        for (String junction = first;
                !junction.equals(end);
                junction = SignalPaths.soleTarget(page, junction).orElseThrow().id()) {
            page.forgetSignal(junction);
        }
    }

    /** Removes a take-off point or junction that has lost its purpose. */
    void settle(String id) {
        if (!page.has(id)) {
            return;
        }
        int inputs = page.incoming(id).size();
        if (page.item(id) instanceof TakeOff && inputs == 1 && page.outgoing(id).size() < 2 && !feedsItself(id)) {
            String source = SignalPaths.into(page, id).source().element();
            bypass(id);
            settleTakeOff(source);
        } else if (page.item(id) instanceof Junction && inputs == 1 && !feedsItself(id)) {
            removeJunction(id);
        } else if (page.item(id) instanceof Junction && inputs == 0) {
            List<Wire> uses = SignalPaths.uses(page, id);
            page.remove(id);
            uses.forEach(use -> settle(use.target().element()));
        }
    }

    private void settleTakeOff(String id) {
        if (page.has(id) && page.item(id) instanceof TakeOff) {
            settle(id);
        }
    }

    private void cut(String wire) {
        String source = page.wire(wire).source().element();
        page.remove(wire);
        settleTakeOff(source);
    }

    /** The sign of a lone subtracted input goes to the next junction, or else becomes a block. */
    private void removeJunction(String id) {
        Wire in = SignalPaths.into(page, id);
        if (in.negative()) {
            page.put(in.withNegative(false));
            if (SignalPaths.soleTarget(page, id)
                    .filter(Junction.class::isInstance)
                    .isPresent()) {
                Wire out = SignalPaths.uses(page, id).get(0);
                page.put(out.withNegative(!out.negative()));
                page.forgetSignal(id);
            } else {
                insertAfter(id, newBlock(Gain.ONE.negatedIf(true)));
            }
        }
        bypass(id);
    }

    private boolean feedsItself(String id) {
        return SignalPaths.into(page, id).source().element().equals(id);
    }
}
