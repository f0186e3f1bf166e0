package org.loopwright.editor.edits;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Pin;
import org.loopwright.notation.routing.Polylines;
import org.loopwright.notation.scene.Look;
import org.loopwright.notation.scene.Positions;
import org.loopwright.notation.scene.Scene;
import org.loopwright.notation.scene.Symbol;
import org.loopwright.reduction.rules.GainSpelling;

/** One page of a document together with its scene: what the editor shows, and what gestures measure. Immutable. */
public final class DrawnPage {
    private final Document document;
    private final String page;
    private final Look look;
    private final Diagram diagram;
    private final Expansion expansion;
    private final GainSpelling spelling;
    private final Diagram spelled;
    private final Scene scene;

    private DrawnPage(
            Document document,
            String page,
            Look look,
            Expansion expansion,
            GainSpelling earlier,
            @Nullable Scene previous) {
        this.expansion = expansion;
        spelling = earlier.next(document, expansion);
        this.document = document;
        this.page = page;
        this.look = look.in(document).withLoopBreak(document.loopBreak());
        diagram = document.diagramOf(page);
        spelled = spelling.of(diagram);
        scene = previous == null ? Scene.of(spelled, this.look) : previous.next(spelled, this.look);
    }

    /** The top page of a document in which every element has a position. */
    public static DrawnPage of(Document document) {
        return new DrawnPage(
                document,
                "",
                Look.EXPRESSIONS,
                Expansion.EXPRESSIONS,
                GainSpelling.of(document, Expansion.EXPRESSIONS),
                null);
    }

    /** The same page of a changed document, or the top page if this one is gone. */
    public DrawnPage with(Document changed) {
        return hasPage(changed, page)
                ? new DrawnPage(changed, page, look, expansion, spelling, scene)
                : new DrawnPage(changed, "", look, expansion, spelling, null);
    }

    public DrawnPage with(Look changed) {
        return new DrawnPage(document, page, changed, expansion, spelling, scene);
    }

    /** The same page with the names in its gains replaced so far. */
    public DrawnPage with(Expansion changed) {
        return new DrawnPage(
                document, page, look.withExpressions(changed != Expansion.NAMES), changed, spelling, scene);
    }

    /** Some items of this page, as the top page of a document. The ends of each connection must be among them. */
    DrawnPage restrictedTo(Set<String> ids) {
        return new DrawnPage(
                document.withDiagram(Scene.part(diagram, ids)), "", look, expansion, spelling, scene.restrictedTo(ids));
    }

    public Expansion expansion() {
        return expansion;
    }

    /** The diagram with its gains as they are drawn. */
    public Diagram spelled() {
        return spelled;
    }

    /** The page inside a subsystem; the top page for an id that names none. */
    public DrawnPage onPage(String subsystemId) {
        String shown = hasPage(document, subsystemId) ? subsystemId : "";
        return shown.equals(page) ? this : new DrawnPage(document, shown, look, expansion, spelling, null);
    }

    private static boolean hasPage(Document document, String page) {
        return page.isEmpty()
                || document.find(page).filter(Subsystem.class::isInstance).isPresent();
    }

    public Document document() {
        return document;
    }

    /** The id of the subsystem that this page fills; empty for the top page. */
    public String page() {
        return page;
    }

    public Look look() {
        return look;
    }

    public Diagram diagram() {
        return diagram;
    }

    public Scene scene() {
        return scene;
    }

    public boolean isGraph() {
        return diagram.kind() == Diagram.Kind.GRAPH;
    }

    public boolean has(String id) {
        return diagram.find(id).isPresent();
    }

    /** The items of one type among these ids, in their order. */
    public <T extends Item> List<T> items(Collection<String> ids, Class<T> type) {
        return ids.stream()
                .flatMap(id -> diagram.find(id).stream())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    public List<Element> elements(Collection<String> ids) {
        return items(ids, Element.class);
    }

    public List<Connection> connections(Collection<String> ids) {
        return items(ids, Connection.class);
    }

    public boolean isElement(String id) {
        return diagram.find(id).filter(Element.class::isInstance).isPresent();
    }

    public Drawing drawing(String id) {
        return isElement(id) ? scene.symbol(id).drawing() : scene.link(id).drawing();
    }

    public Box body(String elementId) {
        return scene.symbol(elementId).body();
    }

    /** A box that holds all that is drawn of an item. */
    public Box extent(String id) {
        return isElement(id) ? scene.symbol(id).bounds() : scene.link(id).bounds();
    }

    /** The bodies of the elements and the names, gains and signs, but for those of one item. */
    public Stream<Box> filledAreas(String exceptId) {
        Stream<Box> symbols = scene.symbols().stream()
                .filter(symbol -> !symbol.id().equals(exceptId))
                .flatMap(symbol -> Stream.concat(Stream.of(symbol.body()), symbol.caption().stream()));
        Stream<Box> links = scene.links().stream()
                .filter(link -> !link.id().equals(exceptId))
                .flatMap(link -> Stream.concat(link.label().stream(), link.sign().stream()));
        return Stream.concat(symbols, links);
    }

    /** The box of each straight piece of each connection. */
    public Stream<Box> linePieces() {
        return scene.links().stream().flatMap(link -> Polylines.segments(link.route()).stream());
    }

    /** The boxes of all that is drawn. */
    public Stream<Box> ink() {
        return Stream.concat(filledAreas(""), linePieces());
    }

    /** The arrow of a branch, or the middle of a wire's longest run. */
    public Spot.Line middle(String connectionId) {
        List<Point> line = line(connectionId);
        Point middle = Positions.stored(scene.link(connectionId).middle());
        int segment = IntStream.range(0, line.size() - 1)
                .boxed()
                .min(Comparator.comparingDouble(i -> PageGrid.distance(line.get(i), middle)
                        + PageGrid.distance(middle, line.get(i + 1))
                        - PageGrid.distance(line.get(i), line.get(i + 1))))
                .orElseThrow();
        return new Spot.Line(connectionId, segment, middle);
    }

    /** Where a port is; the middle of its element if a damaged file names a port that does not exist. */
    public Point port(Port port, boolean output) {
        Symbol symbol = scene.symbol(port.element());
        List<Pin> pins = output ? symbol.outputs() : symbol.inputs();
        boolean exists = port.index() >= 0 && port.index() < pins.size();
        return Positions.stored(
                exists ? pins.get(port.index()).at() : symbol.body().centre());
    }

    /** The points of a connection, from source to target. */
    public List<Point> line(String connectionId) {
        return scene.link(connectionId).route().stream().map(Positions::stored).toList();
    }

    public Optional<Box> sign(String connectionId) {
        return scene.link(connectionId).sign();
    }

    /** Where the name or gain of an item stands, if it stands apart. */
    public Optional<Box> caption(String id) {
        return isElement(id) ? scene.symbol(id).caption() : scene.link(id).label();
    }
}
