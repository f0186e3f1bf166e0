package org.loopwright.notation.scene;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.routing.Curves;
import org.loopwright.notation.routing.Labels;
import org.loopwright.notation.routing.Obstacle;
import org.loopwright.notation.routing.Routes;

/**
 * One page of a diagram, ready to paint. A scene is immutable, and its symbols and links are values: those that are equal
 * in two scenes need no repaint. An element without a position is drawn at the origin, so lay a diagram out first.
 */
public final class Scene {

    private final Map<String, Symbol> symbols = new LinkedHashMap<>();
    private final Map<String, Link> links = new LinkedHashMap<>();
    private final Memo memo;
    private final Routes routes;
    private final Curves curves;

    private Scene(Diagram diagram, Look look, @Nullable Scene previous) {
        memo = previous == null ? new Memo() : previous.memo.next();
        Symbols maker = new Symbols(diagram, look);
        for (Element element : diagram.elements()) {
            symbols.put(
                    element.id(), memo.get(element.id(), Symbol.class, maker.inputs(element), () -> maker.of(element)));
        }
        List<Obstacle> obstacles = Symbol.obstacles(symbols.values());
        Labels labels = new Labels();
        obstacles.forEach(obstacle -> labels.occupy(obstacle.box()));
        Wires wires = new Wires(diagram, look, symbols, memo);
        Branches branches = new Branches(diagram, look, memo);
        routes = wires.route(obstacles, previous == null ? Routes.NONE : previous.routes);
        curves = branches.bend(obstacles, previous == null ? Curves.NONE : previous.curves);
        wires.draw(routes, labels).forEach(link -> links.put(link.id(), link));
        branches.draw(curves, labels).forEach(link -> links.put(link.id(), link));
        symbols.replaceAll((id, symbol) -> maker.finish(symbol, links, labels));
    }

    public static Scene of(Diagram diagram, Look look) {
        return new Scene(diagram, look, null);
    }

    /**
     * The scene after an edit. In a large diagram only the connections that the edit disturbs are routed again, which is
     * quick enough for every step of a drag.
     */
    public Scene next(Diagram diagram, Look look) {
        return new Scene(diagram, look, this);
    }

    /** The symbols, in the order of the diagram's elements. */
    public Collection<Symbol> symbols() {
        return Collections.unmodifiableCollection(symbols.values());
    }

    public Collection<Link> links() {
        return Collections.unmodifiableCollection(links.values());
    }

    /** The symbol of an element, which must be in the diagram. */
    public Symbol symbol(String id) {
        return Objects.requireNonNull(symbols.get(id), id);
    }

    /** The link of a connection, which must be in the diagram. */
    public Link link(String id) {
        return Objects.requireNonNull(links.get(id), id);
    }

    /** The whole page. Symbols lie over links, as branches run to the centres of their nodes. */
    public Drawing drawing() {
        return Drawing.stacked(Stream.concat(
                links().stream().map(Link::drawing), symbols().stream().map(Symbol::drawing)));
    }

    public Box bounds() {
        return Box.enclosing(Stream.concat(
                links().stream().map(Link::bounds), symbols().stream().map(Symbol::bounds)));
    }
}
