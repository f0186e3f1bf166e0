package org.loopwright.notation.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.drawing.Side;
import org.loopwright.notation.routing.LabelPlacer;
import org.loopwright.notation.routing.Polylines;

/** Gives each element of a diagram its symbol. */
public final class Symbols {

    private static final double NODE_RADIUS = 4.5;
    private static final double LOOSE_END = 12;

    /** Where a name may stand beside a round symbol, best first, as steps in x and y. */
    private static final int[][] ABOVE_FIRST = {{0, -1}, {1, -1}, {-1, -1}, {0, 1}, {1, 1}, {-1, 1}, {1, 0}, {-1, 0}};

    private static final int[][] BELOW_FIRST = {{0, 1}, {0, -1}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}, {1, 0}, {-1, 0}};

    private final Diagram diagram;
    private final Look look;

    public Symbols(Diagram diagram, Look look) {
        this.diagram = diagram;
        this.look = look;
    }

    /** How far below a block's centre one of the {@code count} pins on a side lies. */
    public static int pinOffset(int index, int count) {
        return BlockSymbols.PIN_PITCH * (2 * index - count + 1) / 2;
    }

    /** Whether an element is a summing junction of the usual size, which takes one wire on each side. */
    public static boolean hasOnePinPerSide(Diagram diagram, String element) {
        return diagram.element(element) instanceof Junction junction
                && WireEnds.junctionRadius(diagram, junction) == WireEnds.SMALL_JUNCTION;
    }

    /** The symbol as far as it does not depend on the wires' routes: enough to know its size. */
    public Symbol of(Element element) {
        boolean lit = look.highlighted().contains(element.id());
        PagePoint centre = Positions.centre(element);
        if (element instanceof Block block) {
            return BlockSymbols.block(block, look, lit);
        } else if (element instanceof Subsystem subsystem) {
            return BlockSymbols.subsystem(subsystem, lit);
        } else if (element instanceof Note note) {
            return BlockSymbols.note(note, lit);
        } else if (element instanceof Junction) {
            double radius = WireEnds.junctionRadius(diagram, element);
            List<Mark> marks = BlockSymbols.frame(Outline.circle(centre, radius), Ink.BLOCK, Strokes.pen(lit), lit);
            if (radius > WireEnds.SMALL_JUNCTION) {
                // Its wires draw their signs inside it, where a fill would hide them.
                marks.remove(0);
            }
            return open(element, Box.around(centre, 2 * radius, 2 * radius), marks);
        } else if (element instanceof TakeOff) {
            return open(
                    element,
                    Box.around(centre, 6, 6),
                    List.of(Strokes.dot(centre, Strokes.pen(lit).ink())));
        } else if (element instanceof Node node) {
            return open(node, Box.around(centre, 2 * NODE_RADIUS, 2 * NODE_RADIUS), node(node, lit));
        }
        Lettering name = Inscriptions.name(element.name().isBlank() ? "?" : element.name());
        Box body = Box.around(
                centre, BlockSymbols.roundUp(name.width() + 10, 2), BlockSymbols.roundUp(name.height() + 10, 2));
        return open(element, body, List.of(Mark.Label.centred(name, centre, Strokes.text(lit))));
    }

    /** Adds what must wait for the connections: names beside round symbols, free pins and marks on unwired ports. */
    Symbol finish(Symbol symbol, Map<String, DrawnConnection> links, LabelPlacer labels) {
        Element element = diagram.element(symbol.id());
        if (element instanceof Node) {
            return named(symbol, element, labels);
        }
        if (element instanceof Junction || element instanceof TakeOff) {
            return named(withFreePins(symbol, links), element, labels);
        }
        return withLooseEnds(symbol);
    }

    private static List<Mark> node(Node node, boolean lit) {
        Pen pen = Strokes.pen(lit);
        Outline circle = Outline.circle(Positions.centre(node), NODE_RADIUS);
        return BlockSymbols.frame(circle, node.role() == Node.Role.MIXED ? Ink.PAPER : pen.ink(), pen, false);
    }

    private static Symbol open(Element element, Box body, List<Mark> marks) {
        return new Symbol(
                element.id(),
                body,
                Optional.empty(),
                element.inputs() == 0 ? List.of() : List.of(WireEnds.middleOf(body, Side.LEFT)),
                element.outputs() == 0 ? List.of() : List.of(WireEnds.middleOf(body, Side.RIGHT)),
                new Drawing(marks));
    }

    private Symbol named(Symbol symbol, Element element, LabelPlacer labels) {
        if (element.name().isBlank()) {
            return symbol;
        }
        Lettering name = Inscriptions.name(element.name());
        PagePoint centre = symbol.body().centre();
        double radius = symbol.body().width() / 2;
        List<PagePoint> places = new ArrayList<>();
        if (element instanceof Node node && node.role() != Node.Role.MIXED) {
            places.add(LabelPlacer.beside(centre, name, node.role() == Node.Role.INPUT ? -1 : 1, 0, radius + 6));
        }
        for (double gap : new double[] {6, 12, 20, 30}) {
            for (int[] step : element instanceof Node ? BELOW_FIRST : ABOVE_FIRST) {
                boolean diagonal = step[0] != 0 && step[1] != 0;
                places.add(LabelPlacer.beside(centre, name, step[0], step[1], radius + gap - (diagonal ? 3 : 0)));
            }
        }
        return symbol.withCaption(
                labels.place(name, Strokes.text(look.highlighted().contains(symbol.id())), places));
    }

    private Symbol withFreePins(Symbol symbol, Map<String, DrawnConnection> links) {
        Set<Side> taken = EnumSet.noneOf(Side.class);
        diagram.incoming(symbol.id())
                .forEach(wire -> taken.add(Polylines.targetSide(
                        Objects.requireNonNull(links.get(wire.id())).route())));
        diagram.outgoing(symbol.id())
                .forEach(wire -> taken.add(Polylines.sourceSide(
                        Objects.requireNonNull(links.get(wire.id())).route())));
        Side out = diagram.outgoing(symbol.id()).isEmpty() || diagram.element(symbol.id()) instanceof TakeOff
                ? firstFree(taken, Side.RIGHT, Side.BOTTOM, Side.LEFT, Side.TOP)
                : Polylines.sourceSide(Objects.requireNonNull(
                                links.get(diagram.outgoing(symbol.id()).get(0).id()))
                        .route());
        taken.add(out);
        Side in = firstFree(taken, Side.LEFT, Side.BOTTOM, Side.TOP, Side.RIGHT);
        return new Symbol(
                symbol.id(),
                symbol.body(),
                symbol.caption(),
                List.of(WireEnds.middleOf(symbol.body(), in)),
                List.of(WireEnds.middleOf(symbol.body(), out)),
                symbol.drawing());
    }

    private static Side firstFree(Set<Side> taken, Side... sides) {
        return Stream.of(sides)
                .filter(side -> !taken.contains(side))
                .findFirst()
                .orElse(sides[0]);
    }

    /** A faint arrow on each unwired port shows which way the symbol faces. */
    private Symbol withLooseEnds(Symbol symbol) {
        BitSet inputs = new BitSet();
        BitSet outputs = new BitSet();
        diagram.incoming(symbol.id())
                .forEach(wire -> inputs.set(Math.max(0, wire.target().index())));
        diagram.outgoing(symbol.id())
                .forEach(wire -> outputs.set(Math.max(0, wire.source().index())));
        List<Mark> loose = new ArrayList<>();
        for (int i = inputs.nextClearBit(0); i < symbol.inputs().size(); i = inputs.nextClearBit(i + 1)) {
            loose.addAll(looseEnd(
                    symbol.inputs().get(i).out(LOOSE_END),
                    symbol.inputs().get(i).at()));
        }
        for (int i = outputs.nextClearBit(0); i < symbol.outputs().size(); i = outputs.nextClearBit(i + 1)) {
            loose.addAll(looseEnd(
                    symbol.outputs().get(i).at(), symbol.outputs().get(i).out(LOOSE_END)));
        }
        if (loose.isEmpty()) {
            return symbol;
        }
        Drawing drawing = Drawing.stacked(Stream.of(symbol.drawing(), new Drawing(loose)));
        return new Symbol(symbol.id(), symbol.body(), symbol.caption(), symbol.inputs(), symbol.outputs(), drawing);
    }

    private static List<Mark> looseEnd(PagePoint from, PagePoint to) {
        Pen pen = Pen.solid(Ink.GUIDE, 1.2);
        return List.of(
                Strokes.line(from, from.towards(to, 0.5), pen),
                Strokes.arrow(to, to.minus(from).unit(), pen));
    }
}
