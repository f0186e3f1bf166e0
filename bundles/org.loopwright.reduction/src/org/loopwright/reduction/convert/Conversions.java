package org.loopwright.reduction.convert;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.parse.DifferentialEquation;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Point;
import org.loopwright.reduction.graph.Detail;

/**
 * Converts between the two notations, keeping every transfer function, the names of signals and blocks, the parameters and
 * the notes. The result has no positions. A document that already has the wanted kind is returned as it is.
 */
public final class Conversions {

    private Conversions() {}

    /** The compact graph of a textbook. */
    public static Document toGraph(Document document) {
        return toGraph(document, Detail.COMPACT);
    }

    /** @throws ModelException if an output depends on an unwired port */
    public static Document toGraph(Document document, Detail detail) {
        return document.diagram().kind() == Diagram.Kind.GRAPH ? document : new BlocksToGraph(document).make(detail);
    }

    public static Document toBlocks(Document document) {
        return document.diagram().kind() == Diagram.Kind.BLOCKS ? document : new GraphToBlocks(document).make();
    }

    /**
     * Deals out the names that a conversion made up, x1, x2 and so on, from left to right.
     *
     * @param graph the converted document, once it has been laid out
     * @param original what it was made from, whose own names stay where they are
     */
    public static Document numberedFromLeft(Document graph, Document original) {
        Set<String> own = original.diagrams().stream()
                .flatMap(page -> page.items().stream())
                .map(item -> item.name().strip())
                .collect(Collectors.toSet());
        List<Node> numbered = graph.diagram().elements(Node.class).stream()
                .filter(node -> node.name().matches("x\\d+") && !own.contains(node.name()))
                .toList();
        Iterator<String> names =
                numbered.stream().map(Node::name).sorted(Names.ORDER).iterator();
        DiagramBuilder builder = graph.diagram().toBuilder();
        numbered.stream()
                .sorted(Comparator.comparing(
                        node -> node.position().orElseThrow(),
                        Comparator.comparingInt(Point::x).thenComparingInt(Point::y)))
                .forEachOrdered(node -> builder.put(node.withName(names.next())));
        return graph.withDiagram(builder.build());
    }

    static void copyNotes(Document document, DiagramBuilder builder) {
        document.diagrams()
                .forEach(page -> page.elements(Note.class)
                        .forEach(note -> builder.put(builder.note(note.text()).withWidth(note.width()))));
    }

    /** The text of the opposite gain, with the rest as the user typed it. An equation gives way to its gain. */
    static String negated(String gain) {
        String text = gain.strip();
        try {
            Expression expression = Expression.parse(text);
            if (DifferentialEquation.isEquation(text) || text.matches("(?s).*[=$].*")) {
                return Expressions.negate(expression).toExplicitText();
            }
            if (!(expression instanceof Expression.Sum sum)) {
                return "-" + text;
            }
            if (sum.terms().size() == 1 && isNegative(text)) {
                String rest = text.substring(1).strip();
                return sum.terms().get(0).value() instanceof Expression.Group
                        ? rest.substring(1, rest.length() - 1)
                        : rest;
            }
        } catch (InputException e) {
            // The brackets keep the text, and its fault, for the user to mend.
        }
        return "-(" + text + ")";
    }

    /** Whether a gain is written as the negative of one term. */
    static boolean isNegative(String gain) {
        try {
            return gain.matches("(?s)\\s*[-−].*")
                    && Expression.parse(gain) instanceof Expression.Sum sum
                    && sum.terms().size() == 1;
        } catch (InputException e) {
            return false;
        }
    }
}
