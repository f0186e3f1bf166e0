package org.loopwright.model.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.model.live.LiveModel;
import org.loopwright.model.loop.MConnection;
import org.loopwright.model.loop.MDiagram;
import org.loopwright.model.loop.MDocument;
import org.loopwright.model.loop.MElement;
import org.loopwright.model.loop.MInput;
import org.loopwright.model.loop.MItem;
import org.loopwright.model.loop.MOutput;
import org.loopwright.model.loop.MSubsystem;
import org.loopwright.model.loop.MWire;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.validation.Problem;

/** Attaches the connections of a file once all of it is read. One that leads nowhere is left out and reported. */
final class Linker {

    private final String fileName;
    private final Map<Key, MItem> items = new LinkedHashMap<>();
    private final Map<MItem, Integer> lines = new HashMap<>();
    private final Map<MConnection, String> sources = new HashMap<>();
    private final Map<MConnection, String> targets = new HashMap<>();
    private final Map<MElement, Ports> ports = new HashMap<>();

    /** An id is unique in the document's diagram, and in each diagram of its reduction. */
    private record Key(EObject owner, String id) {
        static Key beside(MItem item, String id) {
            EObject owner = item;
            while (owner instanceof MItem || owner instanceof MDiagram) {
                owner = owner.eContainer();
            }
            return new Key(owner, id);
        }
    }

    private record Ports(long inputs, long outputs) {}

    Linker(String fileName) {
        this.fileName = fileName;
    }

    /** Notes an object's id and line, and returns the fault if the id is taken. */
    Optional<String> register(EObject object, int line) {
        if (object instanceof MItem item) {
            MItem first = items.computeIfAbsent(Key.beside(item, item.getId()), key -> item);
            if (first != item) {
                return Optional.of("The id '" + item.getId() + "' is already used in line " + lines.get(first) + ".");
            }
            lines.put(item, line);
        }
        return Optional.empty();
    }

    void expect(MConnection connection, boolean source, String id) {
        (source ? sources : targets).put(connection, id);
    }

    Loaded link(MDocument document) {
        List<Problem> problems = new ArrayList<>();
        Map<MDiagram, Set<MConnection>> dangling = new HashMap<>();
        for (MItem item : items.values()) {
            if (item instanceof MConnection connection) {
                attach(connection).ifPresent(problem -> {
                    problems.add(problem);
                    dangling.computeIfAbsent((MDiagram) connection.eContainer(), page -> new HashSet<>())
                            .add(connection);
                });
            }
        }
        dangling.forEach((page, connections) -> page.getConnections().removeAll(connections));
        return new Loaded(LiveModel.snapshot(document), problems);
    }

    private Optional<Problem> attach(MConnection connection) {
        String sourceId = sources.getOrDefault(connection, "");
        String targetId = targets.getOrDefault(connection, "");
        MElement source = neighbour(connection, sourceId);
        MElement target = neighbour(connection, targetId);
        String fault;
        if (source == null) {
            fault = "its source '" + sourceId + "' is not in the diagram";
        } else if (target == null) {
            fault = "its target '" + targetId + "' is not in the diagram";
        } else if (connection.getSourcePort() < 0
                || connection.getSourcePort() >= ports(source).outputs()) {
            fault = "its source '" + sourceId + "' has no such output port";
        } else if (connection.getTargetPort() < 0
                || connection.getTargetPort() >= ports(target).inputs()) {
            fault = "its target '" + targetId + "' has no such input port";
        } else {
            connection.setSource(source);
            connection.setTarget(target);
            return Optional.empty();
        }
        String kind = connection instanceof MWire ? "wire" : "branch";
        return Optional.of(Problem.error(
                fileName + ":" + lines.get(connection) + ": The " + kind + " '" + connection.getId()
                        + "' was left out: " + fault + ".",
                Stream.of(sourceId, targetId)
                        .filter(id -> items.containsKey(Key.beside(connection, id)))
                        .toArray(String[]::new)));
    }

    private @Nullable MElement neighbour(MConnection connection, String id) {
        return items.get(Key.beside(connection, id)) instanceof MElement element
                        && element.eContainer() == connection.eContainer()
                ? element
                : null;
    }

    private Ports ports(MElement element) {

        if (element instanceof MSubsystem subsystem) {
            return ports.computeIfAbsent(
                    subsystem, key -> new Ports(count(subsystem, MInput.class), count(subsystem, MOutput.class)));
        }
        Element plain = LiveModel.snapshot(element);
        return new Ports(plain.inputs(), plain.outputs());
    }

    private static long count(MSubsystem subsystem, Class<? extends MElement> terminal) {
        return subsystem.getDiagram().getElements().stream()
                .filter(terminal::isInstance)
                .count();
    }
}
