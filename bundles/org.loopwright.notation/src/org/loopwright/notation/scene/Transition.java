package org.loopwright.notation.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Port;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;

/**
 * The pictures between two scenes of one page, such as before and after a step of a reduction. What both have in the same
 * place stays still. An element that moves glides; one that goes glides into the nearest that has changed; and one that
 * is new comes out of the nearest that has gone or changed. A line stays attached to the elements at its ends.
 */
public final class Transition {

    /** How long it should take: long enough to follow, and too short to wait for. */
    public static final int MILLIS = 450;

    private final Scene from;
    private final Scene to;
    private final List<PagePoint> sources = new ArrayList<>();
    private final List<PagePoint> sinks = new ArrayList<>();

    public Transition(Scene from, Scene to) {
        this.from = from;
        this.to = to;
        from.symbols().stream()
                .filter(symbol -> isChanged(symbol.id()))
                .forEach(symbol -> sources.add(symbol.body().centre()));
        to.symbols().stream()
                .filter(symbol -> isChanged(symbol.id()))
                .forEach(symbol -> sinks.add(symbol.body().centre()));
    }

    private boolean isChanged(String id) {
        return !from.diagram()
                .find(id)
                .map(Transition::unplaced)
                .equals(to.diagram().find(id).map(Transition::unplaced));
    }

    private static Item unplaced(Item item) {
        return item instanceof Element element ? element.withPosition(Optional.empty()) : item;
    }

    /** The picture when this share of the time has passed. */
    public Drawing at(double time) {
        if (time >= 1) {
            return to.drawing();
        }
        // It starts and stops gently.
        double share = time * time * (3 - 2 * time);
        List<Drawing> layers = new ArrayList<>();
        for (DrawnConnection link : from.links()) {
            if (!isKept(link.id())) {
                Connection old = from.diagram().connection(link.id());
                layers.add(
                        line(link.route(), carried(link.route(), travel(old.source()), travel(old.target())), share));
            }
        }
        to.links().forEach(link -> layers.add(link(link, share)));
        for (Symbol symbol : from.symbols()) {
            if (to.diagram().find(symbol.id()).isEmpty()) {
                layers.add(centred(symbol, place(symbol.id(), share)));
            }
        }
        for (Symbol symbol : to.symbols()) {
            boolean asBefore = share < 0.5 && from.diagram().find(symbol.id()).isPresent();
            layers.add(centred(asBefore ? from.symbol(symbol.id()) : symbol, place(symbol.id(), share)));
        }
        return Drawing.stacked(layers.stream());
    }

    /** Whether both scenes have a connection, between the same elements. */
    private boolean isKept(String id) {
        return Stream.of(from, to)
                        .allMatch(scene -> scene.diagram()
                                .find(id)
                                .filter(Connection.class::isInstance)
                                .isPresent())
                && from.diagram()
                        .connection(id)
                        .source()
                        .equals(to.diagram().connection(id).source())
                && from.diagram()
                        .connection(id)
                        .target()
                        .equals(to.diagram().connection(id).target());
    }

    /** Where the centre of an element of either scene is. */
    private PagePoint place(String id, double share) {
        Optional<PagePoint> start = centre(from, id);
        Optional<PagePoint> end = centre(to, id);
        PagePoint known = start.or(() -> end).orElseThrow();
        return start.or(() -> nearest(sources, known))
                .orElse(known)
                .towards(end.or(() -> nearest(sinks, known)).orElse(known), share);
    }

    private static Optional<PagePoint> centre(Scene scene, String id) {
        return scene.diagram()
                .find(id)
                .filter(Element.class::isInstance)
                .map(any -> scene.symbol(id).body().centre());
    }

    private PagePoint travel(Port end) {
        return place(end.element(), 1).minus(place(end.element(), 0));
    }

    private Drawing link(DrawnConnection link, double share) {
        if (!isKept(link.id())) {
            Connection made = to.diagram().connection(link.id());
            return line(
                    carried(
                            link.route(),
                            travel(made.source()).times(-1),
                            travel(made.target()).times(-1)),
                    link.route(),
                    share);
        }
        DrawnConnection before = from.link(link.id());
        return before.route().equals(link.route())
                ? (share < 0.5 ? before : link).drawing()
                : line(before.route(), link.route(), share);
    }

    /** A line whose ends have been shifted. A corner that is level with an end, or above or below it, stays so. */
    private static List<PagePoint> carried(List<PagePoint> line, PagePoint atSource, PagePoint atTarget) {
        double[] shares = shares(line);
        PagePoint first = line.get(0);
        PagePoint last = line.get(line.size() - 1);
        List<PagePoint> carried = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            PagePoint point = line.get(i);
            PagePoint shift = atSource.towards(atTarget, shares[i]);
            boolean corner = 0 < i && i < line.size() - 1;
            carried.add(
                    !corner
                            ? point.plus(shift)
                            : point.plus(
                                    point.x() == first.x()
                                            ? atSource.x()
                                            : point.x() == last.x() ? atTarget.x() : shift.x(),
                                    point.y() == first.y()
                                            ? atSource.y()
                                            : point.y() == last.y() ? atTarget.y() : shift.y()));
        }
        return carried;
    }

    /** Pairs the points that lie equally far along the two lines, at every corner of either. */
    private static Drawing line(List<PagePoint> start, List<PagePoint> end, double share) {
        List<PagePoint> points = start.size() == end.size()
                ? IntStream.range(0, start.size())
                        .mapToObj(i -> start.get(i).towards(end.get(i), share))
                        .toList()
                : DoubleStream.concat(DoubleStream.of(shares(start)), DoubleStream.of(shares(end)))
                        .sorted()
                        .distinct()
                        .mapToObj(along -> pointAt(start, along).towards(pointAt(end, along), share))
                        .toList();
        return Drawing.of(new Mark.Stroke(Outline.polyline(points), Strokes.pen(false)));
    }

    /** How far along a line each of its points lies, from 0 to 1. */
    private static double[] shares(List<PagePoint> line) {
        double[] lengths = new double[line.size()];
        for (int i = 1; i < lengths.length; i++) {
            lengths[i] = lengths[i - 1] + line.get(i).distance(line.get(i - 1));
        }
        double whole = lengths[lengths.length - 1];
        return DoubleStream.of(lengths)
                .map(length -> whole == 0 ? 0 : length / whole)
                .toArray();
    }

    private static PagePoint pointAt(List<PagePoint> line, double along) {
        double[] shares = shares(line);
        for (int i = 1; i < shares.length; i++) {
            if (along < shares[i]) {
                return line.get(i - 1).towards(line.get(i), (along - shares[i - 1]) / (shares[i] - shares[i - 1]));
            }
        }
        return line.get(line.size() - 1);
    }

    private static Drawing centred(Symbol symbol, PagePoint centre) {
        PagePoint shift = centre.minus(symbol.body().centre());
        return shift.length() == 0 ? symbol.drawing() : symbol.drawing().moved(shift.x(), shift.y());
    }

    private static Optional<PagePoint> nearest(List<PagePoint> places, PagePoint point) {
        return places.stream().min(Comparator.comparingDouble(point::distance));
    }
}
