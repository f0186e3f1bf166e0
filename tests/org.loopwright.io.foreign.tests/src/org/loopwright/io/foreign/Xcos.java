package org.loopwright.io.foreign;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes small Xcos diagrams. A block named b has the ports b.i1, b.o1 and so on, and b.c for events. */
final class Xcos {
    private final StringBuilder cells = new StringBuilder("<mxCell id='0'/><mxCell id='0'/>\n");
    private int x;

    Xcos block(String type, String id, int inputs, int outputs, String... content) {
        return cell("BasicBlock", "interfaceFunctionName='" + type + "'", id, inputs, outputs, content);
    }

    Xcos cell(String tag, String attributes, String id, int inputs, int outputs, String... content) {
        x += 80;
        cells.append("<" + tag + " id='" + id + "' " + attributes + ">" + String.join("", content)
                + "<mxGeometry as='geometry' x='" + x + ".0' y='0.0' width='40.0' height='40.0'/></" + tag + ">\n");
        // In falling order, as only the attribute says which port is which.
        for (int i = inputs; i >= 1; i--) {
            port("ExplicitInputPort", id, "i", i);
        }
        for (int i = outputs; i >= 1; i--) {
            port("ExplicitOutputPort", id, "o", i);
        }
        return this;
    }

    private void port(String tag, String block, String side, int number) {
        cells.append("<" + tag + " id='" + block + "." + side + number + "' parent='" + block + "' ordering='" + number
                + "'/>\n");
    }

    /** Each link is the ids of two ports, with a space between. */
    Xcos links(String... links) {
        Stream.of(links).forEach(link -> raw("<ExplicitLink source='" + link.replace(" ", "' target='") + "'/>\n"));
        return this;
    }

    Xcos triggers(String clock, String block) {
        port("CommandPort", clock, "e", 1);
        port("ControlPort", block, "c", 1);
        return raw("<CommandControlLink source='" + clock + ".e1' target='" + block + ".c1'/>");
    }

    Xcos raw(String xml) {
        cells.append(xml);
        return this;
    }

    /** A step named Step and a scope named Scope. */
    static Xcos ends() {
        return new Xcos().block("STEP_FUNCTION", "u", 0, 1).block("CSCOPE", "y", 1, 0);
    }

    static Xcos through(String type, String... content) {
        return ends().block(type, "b", 1, 1, content).links("u.o1 b.i1", "b.o1 y.i1");
    }

    static String exprs(String... texts) {
        return matrix("ScilabString", "exprs", "value", List.of(texts));
    }

    static String stored(double... numbers) {
        return matrix(
                "ScilabDouble",
                "realParameters",
                "realPart",
                Arrays.stream(numbers).boxed().toList());
    }

    static String matrix(String tag, String role, String attribute, List<?> entries) {
        return IntStream.range(0, entries.size())
                .mapToObj(i -> "<data line='" + i + "' column='0' " + attribute + "='" + entries.get(i) + "'/>")
                .collect(Collectors.joining("", "<" + tag + " as='" + role + "'>", "</" + tag + ">"));
    }

    String diagram(String... context) {
        return "<?xml version='1.0' encoding='UTF-8'?>\n" + as("XcosDiagram", context);
    }

    String as(String tag, String... context) {
        return "<" + tag + "><Array as='context'>"
                + Stream.of(context).map(line -> "<add value='" + line + "'/>").collect(Collectors.joining())
                + "</Array><mxGraphModel as='model'><root>\n" + cells + "</root></mxGraphModel></" + tag + ">\n";
    }
}
