package org.loopwright.notation.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.Outline;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.drawing.Pen;
import org.loopwright.notation.routing.LabelPlacer;
import org.loopwright.notation.routing.Obstacle;
import org.loopwright.notation.routing.Polylines;
import org.loopwright.notation.routing.RouteRequest;
import org.loopwright.notation.routing.RoutedWires;

/** Routes and draws the wires of a block diagram, with their arrows, signs and names. */
final class WireDrawer {

    private static final double SIGN_ARM = 3.5;
    private static final double SMALL_SIGN_ARM = 2.6;
    private static final double LABEL_GAP = 6;

    private final Diagram diagram;
    private final Look look;
    private final Set<String> sampled;
    private final Map<String, Symbol> symbols;
    private final SceneReuse kept;
    private final List<Wire> wires;

    WireDrawer(Diagram diagram, Look look, Set<String> sampled, Map<String, Symbol> symbols, SceneReuse kept) {
        this.kept = kept;
        this.diagram = diagram;
        this.look = look;
        this.sampled = sampled;
        this.symbols = symbols;
        wires = diagram.connections(Wire.class);
    }

    /** A signal that is an input or an output already has its name at the end of its wire. */
    static Set<String> terminals(Diagram diagram) {
        return diagram.elements().stream()
                .filter(element -> element instanceof Input || element instanceof Output)
                .map(Element::name)
                .collect(Collectors.toSet());
    }

    RoutedWires route(List<Obstacle> obstacles, RoutedWires previous) {
        if (wires.isEmpty()) {
            return RoutedWires.NONE;
        }
        RoutedWires routes = previous.next(
                obstacles,
                wires.stream()
                        .map(wire -> kept.keeps(wire.id()) ? previous.request(wire.id()) : request(wire))
                        .toList());
        for (Wire wire : wires) {
            if (!routes.agreesWith(previous, wire.id())) {
                kept.rerouted(wire, routes.of(wire.id()));
            }
        }
        return routes;
    }

    List<DrawnConnection> draw(RoutedWires routes, LabelPlacer labels) {
        Trunks trunks = new Trunks(wires.stream()
                .filter(wire -> !kept.keeps(wire.id()))
                .map(wire -> routes.of(wire.id()))
                .toList());
        List<DrawnConnection> links = new ArrayList<>(wires.size());
        for (Wire wire : wires) {
            DrawnConnection link =
                    kept.keeps(wire.id()) ? kept.link(wire.id()) : draw(wire, routes.of(wire.id()), trunks);
            labels.occupy(link.route());
            labels.occupy(link.sign());
            labels.occupy(link.label());
            links.add(link);
        }
        Set<String> terminals = terminals(diagram);
        for (int i = 0; i < wires.size(); i++) {
            Wire wire = wires.get(i);
            if (!wire.name().isBlank() && !kept.keeps(wire.id()) && !terminals.contains(wire.name())) {
                links.set(i, named(links.get(i), wire.name(), labels));
            }
        }
        return links;
    }

    private RouteRequest request(Wire wire) {
        Symbol source = symbol(wire.source().element());
        Symbol target = symbol(wire.target().element());
        boolean backward = target.body().centre().x() < source.body().centre().x();
        return new RouteRequest(
                wire.id(),
                WireEnds.of(diagram, source, wire.source().index(), true, backward),
                wire.source().index(),
                WireEnds.of(diagram, target, wire.target().index(), false, backward),
                wire.route().stream().map(Positions::drawn).toList());
    }

    private DrawnConnection draw(Wire wire, List<PagePoint> route, Trunks trunks) {
        boolean lit = look.highlighted().contains(wire.id());
        double trunk = trunks.beyondFirstCorner(route);
        Pen pen = Strokes.pen(lit, sampled.contains(wire.id()));
        Element target = diagram.element(wire.target().element());
        int last = route.size() - 1;
        PagePoint tip = route.get(last);
        PagePoint heading = tip.minus(route.get(last - 1)).unit();
        List<Mark> marks = new ArrayList<>();
        List<PagePoint> shaft = new ArrayList<>(route);
        if (endsInArrow(target)) {
            double inside = Math.min(Strokes.ARROW_LENGTH - 2, tip.distance(route.get(last - 1)));
            shaft.set(last, tip.minus(heading.times(inside)));
            marks.add(Strokes.arrow(tip, heading, pen));
        }

        if (trunk >= 0) {
            marks.add(Strokes.dot(route.get(1), pen.ink()));
        }
        // The longest wire draws the trunk, which would look bolder if all did.
        marks.add(0, new Mark.Stroke(Outline.polyline(trunk > 0 && !lit ? shaft.subList(1, last + 1) : shaft), pen));
        Optional<Box> sign = Optional.empty();
        if (target instanceof Junction) {
            PagePoint centre = signCentre(symbol(target.id()).body(), tip, heading);
            double arm = isLarge(symbol(target.id()).body()) ? SMALL_SIGN_ARM : SIGN_ARM;
            marks.addAll(sign(centre, arm, wire.negative(), Pen.solid(pen.ink(), 1.2)));
            sign = Optional.of(Box.around(centre, 2 * SIGN_ARM + 4, 2 * SIGN_ARM + 4));
        }
        Box longest = longestFirst(route).get(0);
        if (wire.id().equals(look.loopBreak())) {
            marks.addAll(Strokes.cut(longest.centre(), new PagePoint(longest.width(), longest.height()).unit()));
        }
        return new DrawnConnection(wire.id(), route, longest.centre(), Optional.empty(), sign, new Drawing(marks));
    }

    /** A wire runs on into a take-off point or a switch. */
    private static boolean endsInArrow(Element target) {
        return !(target instanceof TakeOff) && !SamplerSymbols.isSwitch(target);
    }

    /** Left of its arrow, so that each side has its own corner; inside a large junction, where arrows are close. */
    private static PagePoint signCentre(Box junction, PagePoint tip, PagePoint heading) {
        return isLarge(junction)
                ? tip.plus(junction.centre().minus(tip).unit().times(6))
                : tip.minus(heading.times(8)).plus(heading.left().times(11));
    }

    private static boolean isLarge(Box junction) {
        return junction.width() > 2 * WireEnds.SMALL_JUNCTION;
    }

    private static List<Mark> sign(PagePoint centre, double arm, boolean negative, Pen pen) {
        Mark bar = Strokes.line(centre.plus(-arm, 0), centre.plus(arm, 0), pen);
        return negative ? List.of(bar) : List.of(bar, Strokes.line(centre.plus(0, -arm), centre.plus(0, arm), pen));
    }

    private DrawnConnection named(DrawnConnection link, String name, LabelPlacer labels) {
        Lettering lettering = Inscriptions.name(name);
        List<PagePoint> places = new ArrayList<>();
        for (double gap : new double[] {LABEL_GAP, 3 * LABEL_GAP}) {
            for (Box segment : longestFirst(link.route())) {
                boolean horizontal = segment.height() == 0;
                for (int side = -1; side <= 1; side += 2) {
                    for (double along : new double[] {0.5, 0.35, 0.65, 0.15, 0.85}) {
                        PagePoint on = new PagePoint(
                                segment.x() + along * segment.width(), segment.y() + along * segment.height());
                        places.add(
                                LabelPlacer.beside(on, lettering, horizontal ? 0 : -side, horizontal ? side : 0, gap));
                    }
                }
            }
        }
        return link.withLabel(
                labels.place(lettering, Strokes.text(look.highlighted().contains(link.id())), places));
    }

    private static List<Box> longestFirst(List<PagePoint> route) {
        return Polylines.segments(route).stream()
                .sorted(Comparator.comparingDouble(segment -> -2 * segment.width() - segment.height()))
                .toList();
    }

    private Symbol symbol(String id) {
        return Objects.requireNonNull(symbols.get(id));
    }
}
