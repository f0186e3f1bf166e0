package org.loopwright.notation.imported;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.scene.Look;
import org.loopwright.notation.scene.Positions;
import org.loopwright.notation.scene.Scene;

/**
 * Takes out the jogs and detours that come of drawing a page with other symbols. It tries small changes one at a time,
 * routes the page for each, and keeps those that lessen its {@link Untidiness}. The work on one document is bounded, so
 * a very large or tangled page stays as it is.
 */
final class Straightening {
    /** For one document: the wires routed, and their untidiness, as tangles take longest to route. */
    private static final int BUDGET = 5000;

    private static final int MOST_WIRES = 100;
    private static final int TANGLE = 150;
    private static final int PASSES = 2;
    private static final double WORTH_A_CHANGE = 0.9;

    private static final int SYMBOL_REACH = 30;
    private static final int LABEL_REACH = 60;
    private static final int TAKE_OFF_REACH = 120;
    private static final int STUB = 20;
    private static final double ROOM = 2;

    private final Look look;
    private int budget = BUDGET;

    private record Trial(Diagram page, Scene scene, double untidiness) {}

    Straightening(Look look) {
        this.look = look;
    }

    Diagram of(Diagram page) {
        if (page.connections().size() > Math.min(MOST_WIRES, budget) || !page.isLaidOut()) {
            return page;
        }
        Trial best = trial(page);
        if (best.untidiness() > TANGLE) {
            return page;
        }
        for (int pass = 0; pass < PASSES; pass++) {
            Trial start = best;
            for (Element element : page.elements()) {
                best = better(best, promisingMove(best.page().element(element.id()), best));
            }
            for (Wire wire : best.page().connections(Wire.class)) {
                if (!wire.route().isEmpty()
                        && best.scene().link(wire.id()).route().size() > 4) {
                    best = better(best, Optional.of(wire.withRoute(List.of())));
                }
            }
            if (best == start) {
                break;
            }
        }
        return best.page();
    }

    private Trial better(Trial present, Optional<? extends Item> change) {
        return change.filter(item -> budget > 0)
                .map(item -> trial(present.page().with(item)))
                .filter(trial -> trial.untidiness() < present.untidiness() - WORTH_A_CHANGE)
                .orElse(present);
    }

    /** The best of an element's moves as judged by its own wires, which are quick to route. */
    private Optional<Element> promisingMove(Element element, Trial present) {
        List<Element> moves = budget > 0 ? moves(element, present) : List.of();
        if (moves.isEmpty()) {
            return Optional.empty();
        }
        Diagram page = present.page();
        List<Connection> wires = Stream.concat(
                        page.incoming(element.id()).stream(), page.outgoing(element.id()).stream())
                .distinct()
                .toList();
        List<Element> ends = wires.stream()
                .flatMap(wire -> Stream.of(wire.source(), wire.target()))
                .map(port -> page.element(port.element()))
                .distinct()
                .toList();
        Diagram neighbourhood = new Diagram(page.kind(), ends, wires);
        double before = trial(neighbourhood).untidiness();
        return moves.stream()
                .map(moved -> trial(neighbourhood.with(moved)))
                .filter(trial -> trial.untidiness() < before + WORTH_A_CHANGE)
                .min(Comparator.comparingDouble(Trial::untidiness))
                .map(trial -> trial.page().element(element.id()));
    }

    private Trial trial(Diagram page) {
        Cancellation.check();
        Scene scene = Scene.of(page, look);
        double untidiness = Untidiness.of(page, scene);
        budget -= page.connections().size() + (int) untidiness;
        return new Trial(page, scene, untidiness);
    }

    /** The element in line with the far end of one of its wires or, for a take-off point, on a corner of one. */
    private static List<Element> moves(Element element, Trial trial) {
        PagePoint centre = Positions.centre(element);
        Set<PagePoint> places = new LinkedHashSet<>();
        for (List<PagePoint> route : routesFrom(element, trial)) {
            PagePoint near = route.get(0);
            PagePoint far = route.get(route.size() - 1);
            if (route.size() > 2 && element instanceof TakeOff) {
                places.addAll(
                        List.of(route.get(1), new PagePoint(centre.x(), far.y()), new PagePoint(far.x(), centre.y())));
            } else if (route.size() > 4 && element instanceof Block) {
                // It faced up or down, and now steps aside so that the wire turns only once.
                places.add(centre.plus(far.x() - near.x() - Math.copySign(STUB, near.x() - centre.x()), 0));
            } else if (route.size() > 2) {
                boolean fixedPins = element instanceof Block || element instanceof Subsystem;
                places.add(centre.plus(0, far.y() - (fixedPins ? near : centre).y()));
            }
        }
        return places.stream()
                .map(place -> new PagePoint(
                        Positions.GRID * Math.rint(place.x() / Positions.GRID),
                        Positions.GRID * Math.rint(place.y() / Positions.GRID)))
                .distinct()
                .filter(place -> !place.equals(centre)
                        && Math.abs(place.y() - centre.y()) <= reach(element)
                        && Math.abs(place.x() - centre.x()) <= TAKE_OFF_REACH
                        && isFree(element, place.minus(centre), trial.scene()))
                .<Element>map(place -> element.at(Positions.stored(place)))
                .toList();
    }

    private static int reach(Element element) {
        if (element instanceof TakeOff) {
            return TAKE_OFF_REACH;
        }
        return element instanceof Input || element instanceof Output ? LABEL_REACH : SYMBOL_REACH;
    }

    /** The routes of its wires, each starting at the element. */
    private static List<List<PagePoint>> routesFrom(Element element, Trial trial) {
        List<List<PagePoint>> routes = new ArrayList<>();
        for (Connection wire : trial.page().incoming(element.id())) {
            List<PagePoint> route =
                    new ArrayList<>(trial.scene().link(wire.id()).route());
            Collections.reverse(route);
            routes.add(route);
        }
        trial.page()
                .outgoing(element.id())
                .forEach(wire -> routes.add(trial.scene().link(wire.id()).route()));
        return routes;
    }

    private static boolean isFree(Element element, PagePoint shift, Scene scene) {
        Box moved =
                scene.symbol(element.id()).extent().moved(shift.x(), shift.y()).grown(ROOM);
        return scene.symbols().stream()
                .noneMatch(other ->
                        !other.id().equals(element.id()) && other.extent().intersects(moved));
    }
}
