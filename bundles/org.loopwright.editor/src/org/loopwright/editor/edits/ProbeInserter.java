package org.loopwright.editor.edits;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.loopwright.editor.AnalysisPoints;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;

/** Puts the input and the output of a {@link ProbedDocument} into a document. */
final class ProbeInserter {

    private final Document original;
    private final AnalysisPoints points;
    private final Set<String> added = new LinkedHashSet<>();
    private Document document;

    ProbeInserter(Document original, AnalysisPoints points) {
        this.original = original;
        this.points = points;
        document = original;
    }

    ProbedDocument probe() {
        String to =
                connection(points.to()).map(this::measureTo).orElse(points.to().signal());
        String from = connection(points.from())
                .map(this::measureFrom)
                .orElse(points.from().signal());
        return new ProbedDocument(document, from, to, added);
    }

    private Optional<Connection> connection(AnalysisPoints.Place place) {
        return Optional.of(place.connection())
                .filter(id -> !id.isEmpty())
                .flatMap(document::find)
                .map(Connection.class::cast);
    }

    private String measureTo(Connection connection) {
        String page = document.ownerOf(connection.id());
        Diagram diagram = document.diagramOf(page);
        // A name elsewhere on the same signal may lie beyond a cut or the added input.
        boolean undisturbed = Signals.net(diagram, connection).stream()
                .map(Item::id)
                .noneMatch(id ->
                        points.opened().contains(id) || id.equals(points.from().connection()));
        Optional<String> known = Signals.nameAt(diagram, connection);
        if (page.isEmpty() && undisturbed && known.isPresent()) {
            return known.get();
        }
        String name = freshName(connection, "_out");
        DiagramBuilder builder = diagram.toBuilder();
        if (connection instanceof Branch branch) {
            Node probe = builder.put(new Node(freshId(), name, Node.Role.OUTPUT));
            builder.put(branch.withId(freshId()).withTarget(Port.of(probe.id())));
            builder.put(new Branch(branch.id(), probe.id(), branch.target().element(), "1"));
            document = document.withDiagramOf(page, builder.build());
        } else {
            Port tap = Port.of(builder.put(new TakeOff(freshId())).id());
            builder.put(new Wire(freshId(), connection.source(), tap));
            builder.put(connection.withSource(tap));
            leadOut(page, builder, tap, name);
        }
        return name;
    }

    private String measureFrom(Connection connection) {
        String page = document.ownerOf(connection.id());
        Diagram diagram = document.diagramOf(page);
        Connection drawn = (Connection) original.find(connection.id()).orElseThrow();
        if (page.isEmpty()
                && diagram.element(connection.source().element()) instanceof Input input
                && diagram.outgoing(input.id()).size() == 1
                && !points.opened().contains(connection.id())) {
            return input.name();
        }
        String name = freshName(drawn, "_in");
        DiagramBuilder builder = diagram.toBuilder();
        if (connection instanceof Wire wire) {
            Port sum = Port.of(builder.put(new Junction(freshId())).id());
            builder.put(wire.withTarget(sum).withNegative(false));
            builder.put(new Wire(freshId(), sum, wire.target()).withNegative(wire.negative()));
            leadIn(page, builder, sum, name);
        } else {
            Node probe = builder.put(new Node(freshId(), name, Node.Role.INPUT));
            builder.put(new Branch(freshId(), probe.id(), connection.target().element(), "1"));
            document = document.withDiagramOf(page, builder.build());
        }
        return name;
    }

    /** Wires a port to a new output, through a new port of each subsystem on the way to the top page. */
    private void leadOut(String page, DiagramBuilder builder, Port source, String name) {
        Output output = builder.put(new Output(freshId(), page.isEmpty() ? name : ""));
        builder.put(new Wire(freshId(), source, Port.of(output.id())));
        document = document.withDiagramOf(page, builder.build());
        if (!page.isEmpty()) {
            String owner = document.ownerOf(page);
            Diagram outer = document.diagramOf(owner);
            leadOut(owner, outer.toBuilder(), new Port(page, outer.element(page).outputs() - 1), name);
        }
    }

    private void leadIn(String page, DiagramBuilder builder, Port target, String name) {
        Input input = builder.put(new Input(freshId(), page.isEmpty() ? name : ""));
        builder.put(new Wire(freshId(), Port.of(input.id()), target));
        document = document.withDiagramOf(page, builder.build());
        if (!page.isEmpty()) {
            String owner = document.ownerOf(page);
            Diagram outer = document.diagramOf(owner);
            leadIn(owner, outer.toBuilder(), new Port(page, outer.element(page).inputs() - 1), name);
        }
    }

    private String freshName(Connection connection, String suffix) {
        String signal = Signals.nameAt(original.diagramOf(original.ownerOf(connection.id())), connection)
                .filter(name -> name.matches("\\p{L}[\\p{L}\\p{N}]*"))
                .orElse("X");
        return new FreshNames(document).fresh(signal + suffix);
    }

    /** Unlike any id that an edit hands out, so that an edit's new items are never taken for probes. */
    private String freshId() {
        int number = added.size();
        while (original.find("probe" + number).isPresent() || !added.add("probe" + number)) {
            number++;
        }
        return "probe" + number;
    }
}
