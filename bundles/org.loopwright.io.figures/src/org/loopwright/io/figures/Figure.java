package org.loopwright.io.figures;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.notation.plot.PlotPicture;
import org.loopwright.notation.plot.PlotView;
import org.loopwright.notation.scene.Look;
import org.loopwright.notation.scene.Scene;
import org.loopwright.notation.typeset.Typesetter;

/**
 * A drawing cut to a page.
 *
 * @param page the part of the drawing that is shown, with a margin
 */
public record Figure(String title, Box page, List<Part> parts) {

    /** Marks that belong together, and what they are in words, as the user typed them; that may be empty. */
    public record Part(String description, Drawing drawing) {}

    private static final double MARGIN = 12;
    private static final double PLOT_WIDTH = 640;
    private static final double PLOT_HEIGHT = 400;
    private static final double PANEL_HEIGHT = 90;
    private static final double TITLE_HEIGHT = 28;
    private static final double TITLE_SIZE = 13;

    /** The top diagram of a document, laid out if it is not yet. */
    public static Figure of(Document document, boolean names) {
        return of(
                Tidy.complete(document.diagram()),
                Look.EXPRESSIONS.withExpressions(!names).in(document));
    }

    /** A diagram that has been laid out. */
    public static Figure of(Diagram diagram, Look look) {
        Scene scene = Scene.of(diagram, look);
        List<Part> parts = new ArrayList<>();
        diagram.connections()
                .forEach(item -> parts.add(
                        new Part(Wording.of(item, look), scene.link(item.id()).drawing())));
        diagram.elements()
                .forEach(item -> parts.add(
                        new Part(Wording.of(item, look), scene.symbol(item.id()).drawing())));
        return new Figure(
                diagram.kind() == Diagram.Kind.GRAPH ? "Signal-flow graph" : "Block diagram", page(scene), parts);
    }

    /** A plot under its title. */
    public static Figure of(Plot plot) {
        double height = PLOT_HEIGHT + PANEL_HEIGHT * (plot.panels().size() - 1);
        Drawing drawing =
                PlotPicture.of(plot, PLOT_WIDTH, height, PlotView.WHOLE).drawing();
        Mark title = Mark.Label.centred(
                Typesetter.text(plot.title(), TITLE_SIZE),
                new PagePoint(PLOT_WIDTH / 2, -TITLE_HEIGHT / 2 + 2),
                Ink.TEXT);
        Box page = new Box(0, -TITLE_HEIGHT, PLOT_WIDTH, height + TITLE_HEIGHT).union(title.bounds());
        return new Figure(plot.title(), whole(page.grown(4)), List.of(new Part("", drawing.with(title))));
    }

    static Box page(Scene scene) {
        return whole(scene.bounds().grown(MARGIN));
    }

    public Drawing drawing() {
        return Drawing.stacked(parts.stream().map(Part::drawing));
    }

    private static Box whole(Box box) {
        return Box.between(
                new PagePoint(Math.floor(box.x()), Math.floor(box.y())),
                new PagePoint(Math.ceil(box.right()), Math.ceil(box.bottom())));
    }
}
