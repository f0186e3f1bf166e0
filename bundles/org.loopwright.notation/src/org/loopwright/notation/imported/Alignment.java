package org.loopwright.notation.imported;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Point;

/** Puts things that were meant to be in line exactly in line, and parts those that lie on one spot. */
final class Alignment {
    private static final int TOLERANCE = 4;
    private static final int STEP = 10;
    private static final int PORT_OFFSET = 20;

    private Alignment() {}

    /** The elements that have a position, notes aside. */
    static List<Element> of(Diagram page) {
        List<Element> placed = page.elements().stream()
                .filter(element -> element.position().isPresent() && !(element instanceof Note))
                .map(element -> levelled(element, page))
                .toList();
        Map<Integer, Integer> xs = lines(placed, Point::x);
        Map<Integer, Integer> ys = lines(placed, Point::y);
        Set<Point> taken = new HashSet<>();
        Map<Point, Integer> crowds = new HashMap<>();
        List<Element> aligned = new ArrayList<>();
        for (Element element : placed) {
            Point centre = element.position().orElseThrow();
            Point spot = new Point(xs.get(centre.x()), ys.get(centre.y()));
            Point free = spot;
            while (!taken.add(free)) {
                free = spot.translate(0, STEP * crowds.merge(spot, 1, Integer::sum));
            }
            aligned.add(element.at(free));
        }
        return aligned;
    }

    /** An input that faced one of several ports on the side of a sum now faces a circle. */
    private static Element levelled(Element element, Diagram page) {
        Point centre = element.position().orElseThrow();
        List<Connection> wires = element instanceof Input ? page.outgoing(element.id()) : List.of();
        return wires.stream()
                .map(wire -> page.element(wire.target().element()))
                .filter(Junction.class::isInstance)
                .flatMap(junction -> junction.position().stream())
                .filter(target -> Math.abs(target.y() - centre.y()) <= PORT_OFFSET)
                .findFirst()
                .map(target -> element.at(new Point(centre.x(), target.y())))
                .orElse(element);
    }

    private static Map<Integer, Integer> lines(List<Element> elements, ToIntFunction<Point> coordinate) {
        Map<Integer, Integer> lines = new HashMap<>();
        int line = Integer.MIN_VALUE;
        for (int value : elements.stream()
                .map(element -> element.position().orElseThrow())
                .mapToInt(coordinate)
                .sorted()
                .toArray()) {
            line = value - TOLERANCE > line ? value : line;
            lines.put(value, line);
        }
        return lines;
    }
}
