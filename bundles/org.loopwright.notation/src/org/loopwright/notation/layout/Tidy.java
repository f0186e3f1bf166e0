package org.loopwright.notation.layout;

import java.util.function.UnaryOperator;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Subsystem;

/**
 * Lays diagrams out: the forward path on one line from left to right, feedback below and facing left, feed-forward and
 * disturbances above. Only positions, flips and the adjustments of connections change, and the result does not depend on
 * the layout before, but that a short note stays by the element next to it. Where the textbook form of a block diagram has crossings, ELK Layered gets a try too.
 */
public final class Tidy {

    private static final int MOST_WIRES_TO_COMPARE = 80;

    private Tidy() {}

    /** Lays out every page of a document. */
    public static Document tidy(Document document) {
        return document.withDiagram(everyPage(document.diagram(), Tidy::tidy));
    }

    /** Lays out one page; the insides of its subsystems stay as they are. */
    public static Diagram tidy(Diagram diagram) {
        return new CaptionNotes(diagram).keepThrough(Tidy::arrange);
    }

    private static Diagram arrange(Diagram diagram) {
        Tracks tracks = new Tracks(diagram);
        Clearances spacing = new Clearances(diagram);
        Diagram textbook = TextbookLayout.arrange(diagram, tracks, spacing).applyTo(diagram, tracks, spacing);
        if (spacing.isGraph() || diagram.connections().size() > MOST_WIRES_TO_COMPARE) {
            return textbook;
        }
        WireClutter clutter = WireClutter.of(textbook);
        if (clutter.crossings() < 2) {
            return textbook;
        }
        Diagram layered = LayeredLayout.arrange(diagram, tracks, spacing).applyTo(diagram, tracks, spacing);
        return WireClutter.of(layered).isLessThan(clutter) ? layered : textbook;
    }

    /** Gives a position to every element, on every page, that has none. */
    public static Document complete(Document document) {
        return document.withDiagram(everyPage(document.diagram(), Tidy::complete));
    }

    /** Lays out a page that has no layout; on one that has, puts the elements without a position near their neighbours. */
    public static Diagram complete(Diagram diagram) {
        if (diagram.isLaidOut()) {
            return diagram;
        }
        boolean begun = diagram.elements().stream()
                .anyMatch(element -> element.position().isPresent() && !(element instanceof Note));
        return begun ? new NewElementPlacer(diagram).place() : tidy(diagram);
    }

    private static Diagram everyPage(Diagram diagram, UnaryOperator<Diagram> layout) {
        return layout.apply(new Diagram(
                diagram.kind(),
                diagram.elements().stream()
                        .map(element -> element instanceof Subsystem subsystem
                                ? subsystem.withDiagram(everyPage(subsystem.diagram(), layout))
                                : element)
                        .toList(),
                diagram.connections()));
    }
}
