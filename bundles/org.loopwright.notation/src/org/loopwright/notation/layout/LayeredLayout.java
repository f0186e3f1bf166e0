package org.loopwright.notation.layout;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Port;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.scene.Positions;
import org.loopwright.notation.scene.Symbols;

/**
 * Places a block diagram with ELK Layered, for those that have no clear forward path, such as coupled channels and blocks
 * with many ports. The connections of backward tracks are turned round first, so that feedback still runs to the left.
 */
final class LayeredLayout {

    private static final double LAYER_GAP = 50;
    private static final double ROW_GAP = 40;
    private static final double WIRE_GAP = 20;

    static {
        // Inside OSGi, ELK does not find its algorithms by itself.
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private final Diagram diagram;
    private final Clearances spacing;
    private final ElkNode graph = ElkGraphUtil.createGraph();
    private final Map<String, ElkNode> nodes = new LinkedHashMap<>();

    private LayeredLayout(Diagram diagram, Clearances spacing) {
        this.diagram = diagram;
        this.spacing = spacing;
    }

    static Arrangement arrange(Diagram diagram, Tracks tracks, Clearances spacing) {
        return new Arrangement(new LayeredLayout(diagram, spacing).place(tracks), Map.of());
    }

    private Map<String, Point> place(Tracks tracks) {
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, ROW_GAP);
        graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, ROW_GAP);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, LAYER_GAP);
        for (var option : List.of(
                LayeredOptions.SPACING_EDGE_EDGE,
                LayeredOptions.SPACING_EDGE_NODE,
                LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS,
                LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS)) {
            graph.setProperty(option, WIRE_GAP);
        }
        for (Track track : tracks.all()) {
            track.elements().forEach(this::addNode);
            track.connections().forEach(connection -> addEdge(connection, track, tracks));
        }
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
        Map<String, Point> centres = new HashMap<>();
        nodes.forEach((id, node) -> centres.put(
                id,
                new Point(
                        Positions.snap(node.getX() + node.getWidth() / 2),
                        Positions.snap(node.getY() + node.getHeight() / 2))));
        return centres;
    }

    private void addNode(String id) {
        Box extent = spacing.extent(id);
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(extent.width(), 2.0 * Positions.upToGrid(extent.bottom()));
        node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        nodes.put(id, node);
    }

    private void addEdge(Connection connection, Track track, Tracks tracks) {
        ElkPort source = port(connection.source(), true, track, tracks);
        ElkPort target = port(connection.target(), false, track, tracks);
        ElkEdge edge = track.backward()
                ? ElkGraphUtil.createSimpleEdge(target, source)
                : ElkGraphUtil.createSimpleEdge(source, target);
        edge.setProperty(LayeredOptions.PRIORITY_STRAIGHTNESS, track.isMainLine() ? 10 : 1);
    }

    private ElkPort port(Port end, boolean output, Track track, Tracks tracks) {
        Element element = diagram.element(end.element());
        Track facing = spacing.hasFixedPins(element.id()) ? tracks.of(element.id()) : track;
        boolean east = output != facing.backward();
        ElkPort port = ElkGraphUtil.createPort(nodes.get(element.id()));
        ElkNode node = port.getParent();
        port.setProperty(LayeredOptions.PORT_SIDE, east ? PortSide.EAST : PortSide.WEST);
        port.setLocation(
                east ? node.getWidth() : 0,
                node.getHeight() / 2 + Symbols.pinOffset(end.index(), output ? element.outputs() : element.inputs()));
        return port;
    }
}
