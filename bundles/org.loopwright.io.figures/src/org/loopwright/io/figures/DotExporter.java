package org.loopwright.io.figures;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.loopwright.io.FigureExporter;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.notation.scene.Look;

/** Writes the structure of a diagram for Graphviz. {@code dot} lays it out anew; {@code neato -n} keeps our positions. */
public final class DotExporter implements FigureExporter {

    @Override
    public void write(Document document, boolean names, OutputStream out) throws IOException {
        Diagram diagram = Tidy.complete(document.diagram());
        Look look = Look.EXPRESSIONS.withExpressions(!names).in(document);
        Set<String> sampled = look.sampled().in(diagram);
        StringBuilder text = new StringBuilder("digraph diagram {\n  rankdir=LR;\n");
        diagram.elements().forEach(element -> text.append(node(element, look)));
        diagram.connections()
                .forEach(connection -> text.append(edge(connection, diagram, look, sampled.contains(connection.id()))));
        out.write(text.append("}\n").toString().getBytes(StandardCharsets.UTF_8));
    }

    private static String node(Element element, Look look) {
        String label = quoted(Wording.of(element, look));
        String shape;
        if (element instanceof Input || element instanceof Output) {
            shape = "shape=plaintext, width=0.3, label=" + label;
        } else if (element instanceof Block block) {
            shape = "shape=box, label=" + label + (block.isForeign() ? ", style=dashed" : "");
        } else if (element instanceof Subsystem) {
            shape = "shape=box, peripheries=2, label=" + label;
        } else if (element instanceof Note) {
            shape = "shape=note, label=" + label;
        } else if (element instanceof Junction) {
            shape = "shape=circle, width=0.3, label=\"\"" + attribute("xlabel", element.name());
        } else if (element instanceof TakeOff) {
            shape = "shape=point, width=0.08" + attribute("xlabel", element.name());
        } else if (element instanceof Node node) {
            shape = "shape=circle, width=0.3, margin=0, label=" + label
                    + (node.role() == Node.Role.MIXED ? "" : ", peripheries=2");
        } else {
            throw new IllegalArgumentException("No shape for " + element);
        }
        Point centre = position(element);
        return "  " + quoted(element.id()) + " [" + shape + ", pos=\"" + centre.x() + "," + -centre.y() + "\"];\n";
    }

    private static String edge(Connection connection, Diagram diagram, Look look, boolean sampled) {
        Element source = diagram.element(connection.source().element());
        Element target = diagram.element(connection.target().element());
        String attributes = attribute("label", Wording.of(connection, look));
        if (connection instanceof Wire wire && target instanceof Junction) {
            attributes += attribute("headlabel", wire.negative() ? "−" : "+");
        }
        attributes += sampled ? ", style=dashed" : "";
        attributes += target instanceof TakeOff ? ", arrowhead=none" : "";
        attributes += source.outputs() > 1
                ? attribute("taillabel", "" + (connection.source().index() + 1))
                : "";
        attributes += target.inputs() > 1
                ? attribute("headlabel", "" + (connection.target().index() + 1))
                : "";
        // Feedback must not push its target to the right, and the forward path should stay straight.
        if (position(target).x() < position(source).x()) {
            attributes += ", constraint=false";
        } else if (position(target).y() == position(source).y()) {
            attributes += ", weight=8";
        }
        return "  " + quoted(source.id()) + " -> " + quoted(target.id())
                + (attributes.isEmpty() ? "" : " [" + attributes.substring(2) + "]") + ";\n";
    }

    private static Point position(Element element) {
        return element.position().orElseThrow();
    }

    private static String attribute(String name, String value) {
        return value.isBlank() ? "" : ", " + name + "=" + quoted(value);
    }

    /** Graphviz reads backslash escapes and HTML entities even in a quoted string. */
    private static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("&", "&amp;")
                        .replaceAll("\\R", "\\\\n")
                        .replaceAll("\\p{Cc}", " ")
                + '"';
    }
}
