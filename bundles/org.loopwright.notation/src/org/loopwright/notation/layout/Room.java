package org.loopwright.notation.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.scene.Positions;

/**
 * Makes room along the rows for elements that are new or have grown. Everything keeps its row and its order. The loose
 * elements give way first; only if that is not enough is something else pushed to the right, and no further than needed.
 * Two passes over the spacing constraints do it, in time proportional to the square of the number of elements.
 */
public final class Room {

    private static final double GAP = 20;

    /** The least distance from the centre of one element to that of a later one. */
    private record Constraint(int left, int right, int distance) {}

    private final Diagram diagram;
    private final Set<String> loose;
    private final Clearances spacing;
    private final List<Element> order;
    private final List<Constraint> constraints = new ArrayList<>();

    private Room(Diagram diagram, Set<String> loose) {
        this.diagram = diagram;
        this.loose = loose;
        spacing = new Clearances(diagram);
        order = diagram.elements().stream()
                .filter(element -> !(element instanceof Note))
                .sorted(Comparator.comparingInt(Room::x))
                .toList();
    }

    /** @param loose the ids of the elements that may move freely, and of the connections whose labels have changed */
    public static Diagram make(Diagram diagram, Set<String> loose) {
        return new Room(Tidy.complete(diagram), loose).make();
    }

    private Diagram make() {
        for (int right = 0; right < order.size(); right++) {
            for (int left = 0; left < right; left++) {
                constrain(left, right);
            }
        }
        int[] xs = solve();
        DiagramBuilder builder = diagram.toBuilder();
        for (int i = 0; i < xs.length; i++) {
            Element element = order.get(i);
            if (xs[i] != x(element)) {
                builder.put(element.at(element.position().orElseThrow().translate(xs[i] - x(element), 0)));
                connectionsOf(element)
                        .filter(Wire.class::isInstance)
                        .forEach(wire -> builder.put(((Wire) wire).withRoute(List.of())));
            }
        }
        return builder.build();
    }

    private void constrain(int leftIndex, int rightIndex) {
        Element left = order.get(leftIndex);
        Element right = order.get(rightIndex);
        Box a = extent(left);
        Box b = extent(right);
        boolean level = a.y() < b.bottom() && b.y() < a.bottom();
        List<Connection> joining = connectionsOf(left)
                .filter(c -> c.source().element().equals(right.id())
                        || c.target().element().equals(right.id()))
                .toList();
        if (!level && joining.isEmpty()) {
            return;
        }
        double needed = 0;
        if (level) {
            needed = a.right()
                    - b.x()
                    + joining.stream().mapToDouble(spacing::length).min().orElse(GAP);
        } else if (spacing.hasFixedPins(left.id()) || spacing.hasFixedPins(right.id())) {
            // The wire leaves the block sideways, and then turns towards the other row.
            needed = (spacing.hasFixedPins(left.id()) ? a.right() : 0)
                    - (spacing.hasFixedPins(right.id()) ? b.x() : 0)
                    + GAP;
        }
        boolean changed = loose.contains(left.id())
                || loose.contains(right.id())
                || joining.stream().anyMatch(c -> loose.contains(c.id()));
        int distance = Positions.upToGrid(needed);
        // Where the user has drawn closer than that, it stays so.
        constraints.add(
                new Constraint(leftIndex, rightIndex, changed ? distance : Math.min(distance, x(right) - x(left))));
    }

    /** Left to right, the least place of each element; then right to left, each loose one as near its wish as it can. */
    private int[] solve() {
        int far = Integer.MAX_VALUE / 2;
        int[] least = order.stream()
                .mapToInt(element -> loose.contains(element.id()) ? -far : x(element))
                .toArray();
        constraints.forEach(c -> least[c.right()] = Math.max(least[c.right()], least[c.left()] + c.distance()));
        Map<Integer, List<Constraint>> byLeft = constraints.stream().collect(Collectors.groupingBy(Constraint::left));
        int[] wishes = order.stream().mapToInt(Room::x).toArray();
        // A loose element also steps aside for a loose neighbour on its left, as far as the fixed ones let it.
        constraints.forEach(c -> wishes[c.right()] = Math.max(wishes[c.right()], wishes[c.left()] + c.distance()));
        int[] xs = least.clone();
        for (int i = xs.length - 1; i >= 0; i--) {
            if (loose.contains(order.get(i).id())) {
                int most = byLeft.getOrDefault(i, List.of()).stream()
                        .mapToInt(c -> xs[c.right()] - c.distance())
                        .min()
                        .orElse(far);
                xs[i] = Math.max(least[i], Math.min(most, wishes[i]));
            }
        }
        return xs;
    }

    private Stream<Connection> connectionsOf(Element element) {
        return Stream.concat(diagram.incoming(element.id()).stream(), diagram.outgoing(element.id()).stream());
    }

    /** Across, relative to the element's centre; down, on the page. */
    private Box extent(Element element) {
        return spacing.extent(element.id())
                .moved(0, element.position().orElseThrow().y());
    }

    private static int x(Element element) {
        return element.position().orElseThrow().x();
    }
}
