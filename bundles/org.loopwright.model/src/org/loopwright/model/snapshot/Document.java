package org.loopwright.model.snapshot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All that a {@code .loop} file holds. Ids are unique in the whole document, subsystems included.
 *
 * @param sampleTime exact text; empty for a continuous-time diagram
 * @param loopBreak the id of the connection at which the user chose to break the loop, or empty
 * @param reduction the steps that the user has taken to reduce the diagram, if any
 */
public record Document(
        Diagram diagram,
        List<Parameter> parameters,
        List<Definition> definitions,
        String sampleTime,
        String loopBreak,
        Optional<Reduction> reduction) {

    public Document {
        parameters = List.copyOf(parameters);
        definitions = List.copyOf(definitions);
    }

    /** A document without steps. */
    public Document(
            Diagram diagram,
            List<Parameter> parameters,
            List<Definition> definitions,
            String sampleTime,
            String loopBreak) {
        this(diagram, parameters, definitions, sampleTime, loopBreak, Optional.empty());
    }

    public Document(Diagram diagram) {
        this(diagram, List.of(), List.of(), "", "");
    }

    public static Document empty(Diagram.Kind kind) {
        return new Document(new Diagram(kind, List.of(), List.of()));
    }

    public Document withDiagram(Diagram newDiagram) {
        return new Document(newDiagram, parameters, definitions, sampleTime, loopBreak, reduction);
    }

    public Document withParameters(List<Parameter> newParameters) {
        return new Document(diagram, newParameters, definitions, sampleTime, loopBreak, reduction);
    }

    public Document withDefinitions(List<Definition> newDefinitions) {
        return new Document(diagram, parameters, newDefinitions, sampleTime, loopBreak, reduction);
    }

    public Document withSampleTime(String newSampleTime) {
        return new Document(diagram, parameters, definitions, newSampleTime, loopBreak, reduction);
    }

    public Document withLoopBreak(String newLoopBreak) {
        return new Document(diagram, parameters, definitions, sampleTime, newLoopBreak, reduction);
    }

    public Document withReduction(Optional<Reduction> newReduction) {
        return new Document(diagram, parameters, definitions, sampleTime, loopBreak, newReduction);
    }

    public boolean isDiscrete() {
        return !sampleTime.isBlank();
    }

    public Optional<Parameter> parameter(String name) {
        return parameters.stream().filter(p -> p.name().equals(name)).findFirst();
    }

    /** Replaces the parameter of the same name, or adds this one. */
    public Document withParameter(Parameter parameter) {
        List<Parameter> changed = new ArrayList<>(parameters);
        int index = parameter(parameter.name()).map(parameters::indexOf).orElse(-1);
        if (index < 0) {
            changed.add(parameter);
        } else {
            changed.set(index, parameter);
        }
        return withParameters(changed);
    }

    /** The top diagram and those of all subsystems, outer before inner. */
    public List<Diagram> diagrams() {
        List<Diagram> all = new ArrayList<>(List.of(diagram));
        for (int i = 0; i < all.size(); i++) {
            all.get(i).elements(Subsystem.class).forEach(subsystem -> all.add(subsystem.diagram()));
        }
        return all;
    }

    /** The element or connection with this id, at any depth. */
    public Optional<Item> find(String id) {
        return diagrams().stream().flatMap(level -> level.find(id).stream()).findFirst();
    }

    /** The id of the subsystem that directly holds an item; empty for the top diagram and for an unknown id. */
    public String ownerOf(String id) {
        return diagrams().stream()
                .flatMap(level -> level.elements(Subsystem.class).stream())
                .filter(subsystem -> subsystem.diagram().find(id).isPresent())
                .map(Subsystem::id)
                .findFirst()
                .orElse("");
    }

    /** The diagram inside a subsystem, or the top diagram for an empty id. */
    public Diagram diagramOf(String subsystemId) {
        if (subsystemId.isEmpty()) {
            return diagram;
        }
        return ((Subsystem) find(subsystemId).orElseThrow()).diagram();
    }

    /**
     * Replaces the diagram inside a subsystem, or the top diagram for an empty id. The wires outside stay with the inner
     * inputs and outputs they led to, and go if those are gone.
     */
    public Document withDiagramOf(String subsystemId, Diagram inner) {
        if (subsystemId.isEmpty()) {
            return withDiagram(inner);
        }
        String owner = ownerOf(subsystemId);
        return withDiagramOf(
                owner, diagramOf(owner).toBuilder().refill(subsystemId, inner).build());
    }
}
