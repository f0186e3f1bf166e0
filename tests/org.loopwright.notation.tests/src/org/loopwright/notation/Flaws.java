package org.loopwright.notation;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.scene.DrawnConnection;
import org.loopwright.notation.scene.Scene;
import org.loopwright.notation.scene.Symbol;

/** Inspects a scene by brute force, with none of the router's code. */
public record Flaws(Diagram diagram, Scene scene) {

    /** Wires that are askew or loose, or that run through a symbol or along another wire. */
    public List<String> inWires() {
        List<String> flaws = new ArrayList<>();
        for (Connection wire : diagram.connections()) {
            List<PagePoint> route = scene.link(wire.id()).route();
            if (!scene.symbol(wire.source().element()).body().contains(route.get(0))
                    || !scene.symbol(wire.target().element()).body().contains(route.get(route.size() - 1))) {
                flaws.add(wire.id() + " is loose");
            }
            for (Line2D line : lines(wire)) {
                if (line.getX1() != line.getX2() && line.getY1() != line.getY2()) {
                    flaws.add(wire.id() + " is askew");
                }
                for (Symbol symbol : scene.symbols()) {
                    // A wire may end on a large circle inside the circle's box.
                    boolean own = List.of(wire.source().element(), wire.target().element())
                                    .contains(symbol.id())
                            && symbol.id().startsWith("j");
                    if (line.intersects(symbol.body()
                            .grown(own ? -0.15 * symbol.body().width() : -1)
                            .shape())) {
                        flaws.add(wire.id() + " runs through " + symbol.id());
                    }
                }
                diagram.connections().stream()
                        .filter(other -> !other.source().equals(wire.source()))
                        .filter(other -> lines(other).stream().anyMatch(theirs -> coincide(line, theirs)))
                        .forEach(other -> flaws.add(wire.id() + " lies on " + other.id()));
            }
        }
        return flaws;
    }

    /** Symbols, names, gains and signs that cover one another, and names and gains that a line strikes through. */
    public List<String> inLabels() {
        List<Box> texts = new ArrayList<>();
        scene.symbols().forEach(symbol -> symbol.caption().ifPresent(texts::add));
        scene.links().forEach(link -> link.label().ifPresent(texts::add));
        List<String> flaws = new ArrayList<>();
        for (Connection connection : diagram.connections()) {
            texts.stream()
                    .filter(text -> lines(connection).stream().anyMatch(line -> line.intersects(text.shape())))
                    .forEach(text -> flaws.add(connection.id() + " strikes through " + text));
        }
        List<Box> all = new ArrayList<>(texts);
        scene.symbols().forEach(symbol -> all.add(symbol.body()));
        for (int i = 0; i < all.size(); i++) {
            for (Box other : all.subList(0, i)) {
                if (all.get(i).intersects(other)) {
                    flaws.add(all.get(i) + " covers " + other);
                }
            }
        }
        return flaws;
    }

    /** The number of places where two connections cross, away from any symbol and any shared trunk. */
    public int crossings() {
        int crossings = 0;
        List<Connection> all = diagram.connections();
        for (int i = 0; i < all.size(); i++) {
            for (Connection other : all.subList(0, i)) {
                for (Line2D line : lines(all.get(i))) {
                    crossings += (int) lines(other).stream()
                            .filter(theirs -> cross(line, theirs))
                            .count();
                }
            }
        }
        return crossings;
    }

    private List<Line2D> lines(Connection connection) {
        DrawnConnection link = scene.link(connection.id());
        List<Line2D> lines = new ArrayList<>();
        for (int i = 1; i < link.route().size(); i++) {
            PagePoint a = link.route().get(i - 1);
            PagePoint b = link.route().get(i);
            lines.add(new Line2D.Double(a.x(), a.y(), b.x(), b.y()));
        }
        return lines;
    }

    private static boolean cross(Line2D a, Line2D b) {
        return a.intersectsLine(b)
                && a.ptSegDist(b.getP1()) > 1e-6
                && a.ptSegDist(b.getP2()) > 1e-6
                && b.ptSegDist(a.getP1()) > 1e-6
                && b.ptSegDist(a.getP2()) > 1e-6;
    }

    private static boolean coincide(Line2D a, Line2D b) {
        return a.intersectsLine(b) && a.ptLineDist(b.getP1()) < 1e-6 && a.ptLineDist(b.getP2()) < 1e-6;
    }
}
