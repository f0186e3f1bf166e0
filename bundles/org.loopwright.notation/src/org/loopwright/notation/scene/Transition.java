package org.loopwright.notation.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Item;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.Point;

/**
 * The pictures between two scenes of one page, such as before and after a step of a reduction. What both have in the same
 * place stays still. An element that moves glides; one that goes glides into the nearest that has changed; and one that
 * is new comes out of the nearest that has gone or changed. A line bends into its new course, or grows or shrinks.
 */
public final class Transition {

    /** How long it should take: long enough to follow, and too short to wait for. */
    public static final int MILLIS = 450;

    private final Scene from;
    private final Scene to;
    private final List<Point> sources = new ArrayList<>();
    private final List<Point> sinks = new ArrayList<>();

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
            if (to.diagram().find(link.id()).isEmpty()) {
                layers.add(line(
                        link.route(),
                        Collections.nCopies(
                                link.route().size(),
                                nearest(sinks, link.middle()).orElse(link.middle())),
                        share));
            }
        }
        to.links().forEach(link -> layers.add(link(link, share)));
        for (Symbol symbol : from.symbols()) {
            if (to.diagram().find(symbol.id()).isEmpty()) {
                Point here = symbol.body().centre();
                layers.add(centred(symbol, here.towards(nearest(sinks, here).orElse(here), share)));
            }
        }
        to.symbols().forEach(symbol -> layers.add(symbol(symbol, share)));
        return Drawing.stacked(layers.stream());
    }

    private Drawing symbol(Symbol symbol, double share) {
        Point end = symbol.body().centre();
        if (from.diagram().find(symbol.id()).isEmpty()) {
            return centred(symbol, nearest(sources, end).orElse(end).towards(end, share));
        }
        Symbol before = from.symbol(symbol.id());
        return centred(share < 0.5 ? before : symbol, before.body().centre().towards(end, share));
    }

    private Drawing link(DrawnConnection link, double share) {
        if (from.diagram().find(link.id()).isEmpty()) {
            Point origin = nearest(sources, link.middle()).orElse(link.middle());
            return line(Collections.nCopies(link.route().size(), origin), link.route(), share);
        }
        DrawnConnection before = from.link(link.id());
        return before.route().equals(link.route())
                ? (share < 0.5 ? before : link).drawing()
                : line(before.route(), link.route(), share);
    }

    /** Pairs the points that lie equally far along the two lines, at every corner of either. */
    private static Drawing line(List<Point> start, List<Point> end, double share) {
        List<Point> points = start.size() == end.size()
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
    private static double[] shares(List<Point> line) {
        double[] lengths = new double[line.size()];
        for (int i = 1; i < lengths.length; i++) {
            lengths[i] = lengths[i - 1] + line.get(i).distance(line.get(i - 1));
        }
        double whole = lengths[lengths.length - 1];
        return DoubleStream.of(lengths)
                .map(length -> whole == 0 ? 0 : length / whole)
                .toArray();
    }

    private static Point pointAt(List<Point> line, double along) {
        double[] shares = shares(line);
        for (int i = 1; i < shares.length; i++) {
            if (along < shares[i]) {
                return line.get(i - 1).towards(line.get(i), (along - shares[i - 1]) / (shares[i] - shares[i - 1]));
            }
        }
        return line.get(line.size() - 1);
    }

    private static Drawing centred(Symbol symbol, Point centre) {
        Point shift = centre.minus(symbol.body().centre());
        return shift.length() == 0 ? symbol.drawing() : symbol.drawing().moved(shift.x(), shift.y());
    }

    private static Optional<Point> nearest(List<Point> places, Point point) {
        return places.stream().min(Comparator.comparingDouble(point::distance));
    }
}
