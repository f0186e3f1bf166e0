package org.loopwright.notation.layout;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Wire;

/** Tells the connections that an engineer would take for feedback: those in a loop that subtract, or are called H. */
final class FeedbackConnections {

    private static final Pattern SENSOR = Pattern.compile("H_?\\d*(\\([sz]\\))?");

    private final Diagram diagram;
    private final Map<String, Set<String>> components = new HashMap<>();

    FeedbackConnections(Diagram diagram) {
        this.diagram = diagram;
        Graph<String, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
        diagram.elements().forEach(element -> graph.addVertex(element.id()));
        diagram.connections()
                .forEach(edge ->
                        graph.addEdge(edge.source().element(), edge.target().element()));
        for (Set<String> component : new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets()) {
            component.forEach(id -> components.put(id, component));
        }
    }

    boolean looksLike(Connection connection) {
        if (!Objects.requireNonNull(components.get(connection.source().element()))
                .contains(connection.target().element())) {
            return false;
        }
        if (connection instanceof Branch branch) {
            String gain = branch.name().isBlank() ? branch.gain() : branch.name();
            return gain.startsWith("-") || SENSOR.matcher(gain).matches();
        }
        return ((Wire) connection).negative()
                || diagram.element(connection.source().element()) instanceof Block block
                        && SENSOR.matcher(block.name().isBlank() ? block.gain() : block.name())
                                .matches();
    }
}
