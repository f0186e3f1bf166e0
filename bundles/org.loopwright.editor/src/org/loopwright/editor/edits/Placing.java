package org.loopwright.editor.edits;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.scene.Positions;

/** Puts new elements on the page: on their own, into a wire, or at the loose end of a new wire. */
public final class Placing {
    /** An element that is dropped this near a wire goes into it. */
    private static final int SPLICE_REACH = 14;
    /** A loose end this near the row it came from stays in that row. */
    private static final int ROW_REACH = 20;

    /** How far from a port the next element is put. */
    public static final int STRIDE = 9 * PageGrid.STEP;

    private Placing() {}

    public static Edit place(DrawnPage sheet, ElementTemplate template, Point at) {
        if (sheet.isGraph() && template instanceof SampledPreset sampler) {
            return SamplerBranches.place(sheet, sampler, at);
        }
        PageDraft draft = new PageDraft(sheet);
        Element element = draft.put(template.create(draft).at(at));
        spliceIfOnWire(draft, element);
        if (element instanceof Block && draft.diagram().incoming(element.id()).isEmpty()) {
            Spreading.stepAside(draft, element.id());
        }
        return draft.finish("Add " + template.label(), List.of(element.id()));
    }

    /** Splices a block into the middle of a wire's longest level run. */
    static Edit placeInWire(DrawnPage sheet, String wireId, ElementTemplate template) {
        List<Point> line = sheet.line(wireId);
        int segment = Reshaping.longestRun(line, true);
        Point a = line.get(segment);
        Point b = line.get(segment + 1);
        Point middle = new Point((a.x() + b.x()) / 2, (a.y() + b.y()) / 2);
        PageDraft draft = new PageDraft(sheet);
        Element block = template.create(draft);
        Splicing.insert(draft, block, new Spot.Line(wireId, segment, middle));
        Spreading.makeRoom(draft, block.id());
        return draft.finish("Add " + template.label(), List.of(block.id()));
    }

    /** Whether an element has one input, one output and no wires. */
    public static boolean isLoose(Diagram diagram, Element element) {
        return element.inputs() == 1
                && element.outputs() == 1
                && diagram.incoming(element.id()).isEmpty()
                && diagram.outgoing(element.id()).isEmpty();
    }

    /** Splices a loose element into the wire that it lies on. */
    static void spliceIfOnWire(PageDraft draft, Element element) {
        if (isLoose(draft.diagram(), element)) {
            new Picker(draft.before())
                    .line(PageGrid.centre(element), SPLICE_REACH, Wire.class::isInstance)
                    .ifPresent(line -> {
                        Splicing.insert(draft, element, line);
                        Spreading.makeRoom(draft, element.id());
                    });
        }
    }

    /**
     * A free place for the element that follows a spot, or that comes before it. From a free port that is next in the
     * row. From a wire it is where feedback goes, below and to the left, or where a disturbance comes from, above.
     */
    public static Point roomBeside(DrawnPage sheet, Spot start, boolean forwards) {
        Diagram diagram = sheet.diagram();
        Point wanted;
        if (start instanceof Spot.Pin pin
                && (sheet.isGraph()
                        || Connecting.wireAt(diagram, pin.port(), forwards).isEmpty())) {
            boolean leftwards = diagram.element(pin.id()).flipped() == forwards;
            int length = sheet.isGraph() ? STRIDE + 3 * PageGrid.STEP : STRIDE;
            wanted = new Point(
                    Positions.snap(start.at().x() + (leftwards ? -length : length)),
                    start.at().y());
        } else {
            wanted = PageGrid.snap(start.at().translate(forwards ? -STRIDE : 0, forwards ? STRIDE : -STRIDE));
        }
        FreePlaces places = new FreePlaces(sheet.ink());
        Box needed = Box.around(Positions.drawn(wanted), STRIDE * 2 / 3.0, STRIDE * 2 / 3.0);
        return IntStream.iterate(0, dy -> dy + (forwards ? STRIDE : -STRIDE))
                .filter(dy -> places.isFree(needed.moved(0, dy)))
                .mapToObj(dy -> wanted.translate(0, dy))
                .findFirst()
                .orElseThrow();
    }

    /** Where a wire from this spot ends if it is let go over the empty page. */
    public static Point looseEnd(Spot start, Point pointer) {
        Point snapped = PageGrid.snap(pointer);
        return Math.abs(pointer.y() - start.at().y()) <= ROW_REACH
                ? new Point(snapped.x(), start.at().y())
                : snapped;
    }

    /**
     * Adds an element at the loose end of a new connection.
     *
     * @param forwards whether the connection runs from the start to the new element
     */
    public static Optional<Edit> extend(
            DrawnPage sheet, Spot start, boolean forwards, ElementTemplate template, Point end) {
        if (sheet.isGraph() && template instanceof SampledPreset sampler) {
            return Optional.of(SamplerBranches.extend(sheet, start.id(), forwards, sampler, end));
        }
        PageDraft draft = new PageDraft(sheet);
        Element element = template.create(draft).at(end);
        String label = "Add " + template.label();
        if (sheet.isGraph()) {
            draft.put(element);
            return Optional.of(
                    forwards
                            ? Connecting.addBranch(draft, start.id(), element.id(), label)
                            : Connecting.addBranch(draft, element.id(), start.id(), label));
        }
        return Connecting.resolve(sheet, start, forwards).map(resolved -> {
            Port old = Connecting.open(draft, resolved, forwards);
            Port added = Port.of(element.id());
            Point from = draft.centre(old.element());
            boolean toTheLeft = end.x() < from.x() || end.x() - from.x() <= ROW_REACH && end.y() > from.y();
            draft.put(element.withFlipped(toTheLeft == forwards));
            Connecting.join(draft, forwards ? old : added, forwards ? added : old);
            keepClear(draft, element.id(), old.element(), toTheLeft);
            return draft.finish(label, List.of(element.id()));
        });
    }

    /** Slides a new element sideways until its wire has room. Terminals and junctions can be wired from any side. */
    private static void keepClear(PageDraft draft, String added, String old, boolean toTheLeft) {
        DrawnPage sheet = draft.now();
        Element element = sheet.diagram().element(added);
        Box body = sheet.body(added);
        Box other = sheet.body(old);
        boolean sameRow = body.y() < other.bottom() && other.y() < body.bottom();
        double gap = toTheLeft ? other.x() - body.right() : body.x() - other.right();
        int wanted = sameRow ? 4 * PageGrid.STEP : 2 * PageGrid.STEP;
        if (gap < wanted && (sameRow || element instanceof Block)) {
            int shift = Positions.upToGrid(wanted - gap);
            draft.put(element.at(PageGrid.centre(element).translate(toTheLeft ? -shift : shift, 0)));
        }
    }
}
