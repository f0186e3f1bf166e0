package org.loopwright.io.foreign.sfg;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.io.OpenedModel;
import org.loopwright.io.foreign.file.ForeignImporter;
import org.loopwright.io.foreign.file.ForeignText;
import org.loopwright.io.foreign.file.ImportLimits;
import org.loopwright.io.foreign.script.UniqueNames;
import org.loopwright.model.file.DecodedText;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Point;

/**
 * Reads signalflowgrapher's JSON. The file marks no input or output, so a node that no branch enters is an input, and one
 * that no branch leaves is an output. Weights are kept as typed.
 */
public final class GraphImporter extends ForeignImporter {
    private static final double SCALE = 1.2;
    private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

    @Override
    protected OpenedModel read(Path file, byte[] bytes) {
        JsonElement root;
        try {
            root = JsonParser.parseString(DecodedText.of(bytes).text());
        } catch (JsonParseException e) {
            String message = String.valueOf(e.getMessage());
            Matcher place = PLACE.matcher(message);
            throw new InputException(
                    "The file is damaged"
                            + (place.find() ? " at " + place.group().replace(" column", ", column") : "")
                            + (message.contains("Nesting limit")
                                    ? ": lists are nested beyond the limit of 255."
                                    : ": it is not valid JSON."),
                    e);
        }
        List<JsonObject> nodes = objects(root, "nodes");
        List<JsonObject> branches = objects(root, "branches");
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.GRAPH);
        List<String> warnings = new ArrayList<>();
        Map<String, Node> byId = addNodes(builder, nodes, branches, warnings);
        branches.forEach(branch -> addBranch(builder, branch, byId, warnings));
        Diagram graph = builder.build();
        return new OpenedModel(
                new Document(graph),
                warnings,
                "Imported from signalflowgrapher: " + nodes.size() + " nodes, "
                        + graph.connections().size()
                        + " branches.\nNodes that no branch enters became inputs, and those that no branch leaves became outputs.");
    }

    private static Map<String, Node> addNodes(
            DiagramBuilder builder, List<JsonObject> nodes, List<JsonObject> branches, List<String> warnings) {
        Set<String> starts =
                branches.stream().map(branch -> text(branch, "start")).collect(Collectors.toSet());
        Set<String> ends = branches.stream().map(branch -> text(branch, "end")).collect(Collectors.toSet());
        UniqueNames names = new UniqueNames();
        Set<String> unused = nodes.stream()
                .map(node -> ForeignText.oneLine(text(node, "name")))
                .filter(names::reserve)
                .collect(Collectors.toSet());
        Map<String, Node> byId = new HashMap<>();
        for (JsonObject node : nodes) {
            String id = text(node, "id");
            Node.Role role =
                    !ends.contains(id) ? Node.Role.INPUT : starts.contains(id) ? Node.Role.MIXED : Node.Role.OUTPUT;
            String name = ForeignText.oneLine(text(node, "name"));
            if (name.isEmpty() && role != Node.Role.MIXED) {
                name = names.take(role == Node.Role.INPUT ? "in" : "out");
            } else if (!name.isEmpty() && !unused.remove(name)) {
                String taken = name;
                name = names.take(taken);
                warnings.add("Several nodes are named " + taken + "; one is now " + name + ".");
            }
            byId.put(id, builder.put(builder.node(name, role).at(point(node, ""))));
        }
        return byId;
    }

    private static void addBranch(
            DiagramBuilder builder, JsonObject branch, Map<String, Node> nodes, List<String> warnings) {
        String weight = ForeignText.oneLine(text(branch, "weight"));
        if (!nodes.containsKey(text(branch, "start")) || !nodes.containsKey(text(branch, "end"))) {
            warnings.add("The branch with the weight " + weight
                    + " leads from or to a node that is not in the file, and is left out.");
            return;
        }
        Node from = nodes.get(text(branch, "start"));
        Node to = nodes.get(text(branch, "end"));
        String place = "The branch from " + (from.name().isEmpty() ? "an unnamed node" : from.name()) + " to "
                + (to.name().isEmpty() ? "an unnamed node" : to.name());
        if (weight.isEmpty()) {
            warnings.add(place + " has no weight, and was given 1.");
            weight = "1";
        }
        try {
            Expression.parse(weight);
        } catch (InputException e) {
            warnings.add(place + " has a weight that cannot be read: " + e.getMessage());
        }
        int bend = bend(
                from.position().orElseThrow(),
                point(branch, "spline1_"),
                point(branch, "spline2_"),
                to.position().orElseThrow());
        builder.put(builder.branch(from, to, weight)
                .withBend(from == to && bend == 0 ? OptionalInt.empty() : OptionalInt.of(bend)));
    }

    /** The middle of a cubic lies 3/8 of the way to the sum of its control points, measured from the chord. */
    private static int bend(Point from, Point first, Point second, Point to) {
        double x = 0.375 * (first.x() + second.x() - from.x() - to.x());
        double y = 0.375 * (first.y() + second.y() - from.y() - to.y());
        double length = Math.hypot(to.x() - from.x(), to.y() - from.y());
        return (int) Math.round(length == 0 ? -y : (x * (to.y() - from.y()) - y * (to.x() - from.x())) / length);
    }

    private static List<JsonObject> objects(JsonElement root, String key) {
        if (!(root instanceof JsonObject object)
                || !(object.get(key) instanceof JsonArray array)
                || !array.asList().stream().allMatch(JsonElement::isJsonObject)) {
            throw new InputException("This is not a graph of signalflowgrapher: it has no list of " + key + ".");
        }
        ImportLimits.check(array.size(), ImportLimits.BLOCKS, "The file has too many " + key);
        return array.asList().stream().map(JsonElement::getAsJsonObject).toList();
    }

    private static String text(JsonObject object, String key) {
        return object.get(key) instanceof JsonPrimitive value ? value.getAsString() : "";
    }

    private static Point point(JsonObject object, String prefix) {
        return new Point((int) Math.round(SCALE * ImportLimits.coordinate(text(object, prefix + "x"))), (int)
                Math.round(SCALE * ImportLimits.coordinate(text(object, prefix + "y"))));
    }
}
