package org.loopwright.analysis;

import java.util.Optional;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

/** Says where a wire or a branch is, in words that find it in the drawing. The graph has one edge for each wire. */
record WireNames(Document document, FlowGraph graph) {
    String placeOf(Edge edge) {
        Item item = edge.link().item();
        if (item instanceof Wire && !item.name().isBlank()) {
            return item.name().strip();
        }
        Connection connection = (Connection) item;
        String source = nameAt(edge.from()).orElseGet(() -> describe(connection.source()));
        String target = nameAt(edge.to())
                .map(name -> (item instanceof Wire && isJunction(connection.target()) ? "the sum " : "") + name)
                .filter(name -> !name.equals(source) || item instanceof Branch)
                .or(() -> sumWithOthers(edge))
                .orElseGet(() -> describe(connection.target()));
        return (item instanceof Wire ? "the wire from " : "the branch from ") + source + " to " + target;
    }

    /** A drawing does not show the id of a junction, so one with no name goes by a signal that it adds. */
    private Optional<String> sumWithOthers(Edge edge) {
        return graph.incoming(edge.to()).stream()
                .filter(other -> other != edge && other.link().isWire())
                .flatMap(other -> nameAt(other.from()).stream())
                .findFirst()
                .map(name -> "its sum with " + name);
    }

    private boolean isJunction(Port port) {
        return document.find(port.element()).orElseThrow() instanceof Junction;
    }

    private String describe(Port port) {
        Diagram page = document.diagramOf(document.ownerOf(port.element()));
        return Descriptions.of(page.element(port.element()), page);
    }

    Optional<String> nameAt(int node) {
        int origin = FeedbackFinder.origin(graph, node);
        return graph.signals().stream()
                .filter(signal -> signal.named() && FeedbackFinder.origin(graph, signal.index()) == origin)
                .map(Signal::name)
                .findFirst();
    }
}
