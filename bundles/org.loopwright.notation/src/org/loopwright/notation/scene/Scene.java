package org.loopwright.notation.scene;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.routing.Curves;
import org.loopwright.notation.routing.LabelPlacer;
import org.loopwright.notation.routing.Obstacle;
import org.loopwright.notation.routing.RoutedWires;

/**
 * One page of a diagram, ready to paint. A scene is immutable, and its symbols and links are values: those that are equal
 * in two scenes need no repaint. An element without a position is drawn at the origin, so lay a diagram out first.
 */
public final class Scene {

    private static final Scene BLANK = new Scene();

    private final Diagram diagram;
    private final Look look;

    /** The symbols as far as they do not depend on the connections. */
    private final Map<String, Symbol> shapes;

    private final Map<String, Symbol> symbols;
    private final Map<String, DrawnConnection> links;
    private final Set<String> sampled;
    private final RoutedWires routes;
    private final Curves curves;

    private Scene() {
        diagram = Document.empty(Diagram.Kind.BLOCKS).diagram();
        look = Look.EXPRESSIONS;
        shapes = Map.of();
        symbols = Map.of();
        links = Map.of();
        sampled = Set.of();
        routes = RoutedWires.NONE;
        curves = Curves.NONE;
    }

    private Scene(Diagram diagram, Look look, Scene previous) {
        this.diagram = diagram;
        this.look = look;
        sampled = look.sampled().in(diagram);
        SceneReuse kept = new SceneReuse(previous, diagram, look, sampled);
        Symbols maker = new Symbols(diagram, look);
        shapes = Maps.newLinkedHashMapWithExpectedSize(diagram.elements().size());
        for (Element element : diagram.elements()) {
            Symbol shape = kept.keeps(element.id()) ? previous.shapes.get(element.id()) : null;
            if (shape == null) {
                shape = maker.of(element);
                kept.placed(shape);
            }
            shapes.put(element.id(), shape);
        }

        List<Obstacle> obstacles = Symbol.obstacles(shapes.values());
        WireDrawer wires = new WireDrawer(diagram, look, sampled, shapes, kept);
        BranchDrawer branches = new BranchDrawer(diagram, look, sampled, kept);
        routes = wires.route(obstacles, previous.routes);
        curves = branches.bend(obstacles, previous.curves);
        kept.dropLabelsNearChanges();

        LabelPlacer labels = new LabelPlacer();
        shapes.forEach((id, shape) -> {
            labels.occupy(shape.body());
            labels.occupy((kept.keeps(id) ? previous.symbol(id) : shape).caption());
        });
        links = Maps.newLinkedHashMapWithExpectedSize(diagram.connections().size());
        wires.draw(routes, labels).forEach(link -> links.put(link.id(), link));
        branches.draw(curves, labels).forEach(link -> links.put(link.id(), link));
        symbols = new LinkedHashMap<>(shapes);
        symbols.replaceAll((id, shape) -> kept.keeps(id) ? previous.symbol(id) : maker.finish(shape, links, labels));
    }

    private Scene(Scene whole, Set<String> ids) {
        diagram = part(whole.diagram, ids);
        look = whole.look;
        sampled = whole.sampled;
        shapes = new LinkedHashMap<>();
        symbols = new LinkedHashMap<>();
        links = new LinkedHashMap<>();
        for (Element element : diagram.elements()) {
            shapes.put(element.id(), Objects.requireNonNull(whole.shapes.get(element.id())));
            symbols.put(element.id(), whole.symbol(element.id()));
        }
        diagram.connections().forEach(connection -> links.put(connection.id(), whole.link(connection.id())));
        routes = whole.routes.restrictedTo(Symbol.obstacles(shapes.values()), links.keySet());
        curves = whole.curves;
    }

    /** The items of a diagram that have these ids, which must include both ends of each connection. */
    public static Diagram part(Diagram diagram, Set<String> ids) {
        return new Diagram(
                diagram.kind(),
                diagram.elements().stream()
                        .filter(item -> ids.contains(item.id()))
                        .toList(),
                diagram.connections().stream()
                        .filter(item -> ids.contains(item.id()))
                        .toList());
    }

    /** The scene of a {@link #part} of the diagram, in which each item looks just as it does here. */
    public Scene restrictedTo(Set<String> ids) {
        return new Scene(this, ids);
    }

    /** The ids of the connections whose lines may pass through a box, in the diagram's order. */
    public List<String> linksMeeting(Box area) {
        List<String> ids = new ArrayList<>();
        for (DrawnConnection link : links.values()) {
            List<PagePoint> route = link.route();
            for (int i = 1; i < route.size(); i++) {
                if (Box.between(route.get(i - 1), route.get(i)).intersects(area)) {
                    ids.add(link.id());
                    break;
                }
            }
        }
        return ids;
    }

    public static Scene of(Diagram diagram, Look look) {
        return BLANK.next(diagram, look);
    }

    /**
     * The scene after an edit. In a large diagram only what the edit disturbs is routed and drawn again, which is quick
     * enough for every step of a drag.
     */
    public Scene next(Diagram edited, Look newLook) {
        return new Scene(edited, newLook, this);
    }

    Diagram diagram() {
        return diagram;
    }

    /** The ids of the items that carry a sampled signal. */
    public Set<String> sampled() {
        return Collections.unmodifiableSet(sampled);
    }

    Look look() {
        return look;
    }

    /** The symbols, in the order of the diagram's elements. */
    public Collection<Symbol> symbols() {
        return Collections.unmodifiableCollection(symbols.values());
    }

    public Collection<DrawnConnection> links() {
        return Collections.unmodifiableCollection(links.values());
    }

    /** The symbol of an element, which must be in the diagram. */
    public Symbol symbol(String id) {
        return Objects.requireNonNull(symbols.get(id), id);
    }

    /** The link of a connection, which must be in the diagram. */
    public DrawnConnection link(String id) {
        return Objects.requireNonNull(links.get(id), id);
    }

    /** The ids of the items that may look different in another scene, or that only one of the two has. */
    public Set<String> differences(Scene other) {
        Set<String> ids = new LinkedHashSet<>();
        addDifferences(links, other.links, ids);
        addDifferences(symbols, other.symbols, ids);
        return ids;
    }

    private static <T> void addDifferences(Map<String, T> ours, Map<String, T> theirs, Set<String> ids) {
        ours.forEach((id, drawn) -> {
            if (drawn != theirs.get(id)) {
                ids.add(id);
            }
        });
        ids.addAll(Sets.difference(theirs.keySet(), ours.keySet()));
    }

    /** The whole page. Symbols lie over links, as branches run to the centres of their nodes. */
    public Drawing drawing() {
        return Drawing.stacked(Stream.concat(
                links().stream().map(DrawnConnection::drawing),
                symbols().stream().map(Symbol::drawing)));
    }

    public Box bounds() {
        return Box.enclosing(Stream.concat(
                links().stream().map(DrawnConnection::bounds),
                symbols().stream().map(Symbol::bounds)));
    }
}
