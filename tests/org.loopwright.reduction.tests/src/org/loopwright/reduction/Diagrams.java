package org.loopwright.reduction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.TakeOff;

/** Small diagrams from one line of text each. */
public final class Diagrams {

    private Diagrams() {}

    /**
     * A graph from branches such as {@code "R x a; x Y 1/s"}: source, target, gain. The first source is the input and the
     * last target the output. Ids are the names, and e1, e2... for the branches.
     */
    public static Document graph(String branches) {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.GRAPH);
        List<String[]> rows = Stream.of(branches.split(";"))
                .map(row -> row.strip().split(" ", 3))
                .toList();
        Function<String, Node> node = name -> builder.put(new Node(
                name,
                name,
                name.equals(rows.get(0)[0])
                        ? Node.Role.INPUT
                        : name.equals(rows.get(rows.size() - 1)[1]) ? Node.Role.OUTPUT : Node.Role.MIXED));
        rows.forEach(row -> builder.branch(node.apply(row[0]), node.apply(row[1]), row[2]));
        return new Document(builder.build());
    }

    /**
     * A block diagram from runs of wire such as {@code "R j1 G t1 Y; t1 H -j1"}. R and D are inputs, Y and W outputs, j...
     * junctions, t... take-off points, and the rest blocks, whose names are their ids. {@code G=1/s} gives an expression,
     * and {@code G:V} names the wire out of G.
     */
    public static Document blocks(String runs) {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Map<String, Element> elements = new HashMap<>();
        for (String run : runs.split(";")) {
            Element previous = null;
            String signal = "";
            for (String word : run.strip().split(" ")) {
                String[] labelled = word.replaceFirst("^-", "").split(":");
                String[] parts = labelled[0].split("=");
                Element element = elements.computeIfAbsent(
                        parts[0], id -> builder.put(element(id, parts.length > 1 ? parts[1] : "")));
                if (previous != null) {
                    builder.put(builder.wire(previous, element)
                            .withNegative(word.startsWith("-"))
                            .withName(signal));
                }
                previous = element;
                signal = labelled.length > 1 ? labelled[1] : "";
            }
        }
        return new Document(builder.build());
    }

    private static Element element(String id, String expression) {
        return switch (id.replaceAll("[0-9]", "")) {
            case "R", "D" -> new Input(id, id);
            case "Y", "W" -> new Output(id, id);
            case "j" -> new Junction(id);
            case "t" -> new TakeOff(id);
            default -> new Block(id, id, expression);
        };
    }

    public static Document crossedLoops() {
        return blocks("R j1:e1 j2:e2 G1:x1 j3:e3 G2:x3 t1 G3 t2 t3 Y; t1 H1 j2; t2 H2 -j3; t3 -j1");
    }

    public static Document bridge() {
        return graph("R a G1; R b G2; b a G5; a b G6; a Y G3; b Y G4");
    }

    public static Document fiveLoops() {
        return graph("y1 y2 a; y3 y2 j; y2 y3 b; y5 y3 h; y3 y4 c; y5 y4 i; y4 y5 d; y3 y5 g; y5 y5 f; y5 y6 e");
    }
}
