package org.loopwright.model.live;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.loopwright.model.loop.MBlock;
import org.loopwright.model.loop.MBranch;
import org.loopwright.model.loop.MConnection;
import org.loopwright.model.loop.MDefinition;
import org.loopwright.model.loop.MDiagram;
import org.loopwright.model.loop.MDocument;
import org.loopwright.model.loop.MElement;
import org.loopwright.model.loop.MInput;
import org.loopwright.model.loop.MItem;
import org.loopwright.model.loop.MJunction;
import org.loopwright.model.loop.MNode;
import org.loopwright.model.loop.MNote;
import org.loopwright.model.loop.MOutput;
import org.loopwright.model.loop.MReduction;
import org.loopwright.model.loop.MReductionStep;
import org.loopwright.model.loop.MStepGain;
import org.loopwright.model.loop.MSubsystem;
import org.loopwright.model.loop.MTakeOff;
import org.loopwright.model.loop.MWire;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Reduction;
import org.loopwright.model.snapshot.ReductionStep;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;

/** Copies EMF objects into a snapshot. */
final class Snapshots {

    private Snapshots() {}

    static Document document(MDocument live) {
        List<Parameter> parameters = live.getParameters().stream()
                .map(p -> new Parameter(
                        p.getName(), p.getValue(), p.getMinimum(), p.getMaximum(), p.getUnit(), p.getDescription()))
                .toList();
        return new Document(
                diagram(live.getDiagram()),
                parameters,
                definitions(live.getDefinitions()),
                live.getSampleTime(),
                live.getLoopBreak(),
                Optional.ofNullable(live.getReduction()).map(Snapshots::reduction));
    }

    private static List<Definition> definitions(List<MDefinition> live) {
        return live.stream()
                .map(d -> new Definition(d.getName(), d.getExpression()))
                .toList();
    }

    private static Reduction reduction(MReduction live) {
        return new Reduction(
                diagram(live.getDiagram()),
                live.getSteps().stream().map(Snapshots::step).toList());
    }

    private static ReductionStep step(MReductionStep live) {
        return new ReductionStep(
                live.getRule(),
                live.getDescription(),
                live.isAutomatic(),
                live.getBasis(),
                ids(live.getUsed()),
                ids(live.getMade()),
                live.getReturnDifference(),
                live.getGains().stream().map(MStepGain::getExpression).toList(),
                definitions(live.getDefinitions()),
                diagram(live.getDiagram()));
    }

    private static List<String> ids(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
    }

    private static Diagram diagram(MDiagram live) {
        return new Diagram(
                Diagram.Kind.valueOf(live.getKind().name()),
                live.getElements().stream().map(Snapshots::element).toList(),
                live.getConnections().stream().map(Snapshots::connection).toList());
    }

    static Element element(MElement live) {
        String id = live.getId();
        String name = live.getName();
        Optional<Point> position =
                live.isSetX() && live.isSetY() ? Optional.of(new Point(live.getX(), live.getY())) : Optional.empty();
        if (live instanceof MBlock block) {
            return new Block(
                    id,
                    name,
                    block.getExpression(),
                    block.getInputs(),
                    block.getOutputs(),
                    block.isFlipped(),
                    block.getForeignType(),
                    position);
        }
        if (live instanceof MSubsystem subsystem) {
            return new Subsystem(id, name, diagram(subsystem.getDiagram()), subsystem.isFlipped(), position);
        }
        if (live instanceof MNote note) {
            return new Note(id, note.getText(), note.getWidth(), position);
        }
        if (live instanceof MNode node) {
            return new Node(id, name, Node.Role.valueOf(node.getRole().name()), position);
        }
        if (live instanceof MJunction) {
            return new Junction(id, name, position);
        }
        if (live instanceof MTakeOff) {
            return new TakeOff(id, name, position);
        }
        if (live instanceof MInput) {
            return new Input(id, name, position);
        }
        if (live instanceof MOutput) {
            return new Output(id, name, position);
        }
        throw unknownKind(live);
    }

    private static IllegalArgumentException unknownKind(MItem live) {
        return new IllegalArgumentException(
                live.getId() + " is of the unknown kind " + live.eClass().getName());
    }

    private static Connection connection(MConnection live) {
        Port source = new Port(live.getSource().getId(), live.getSourcePort());
        Port target = new Port(live.getTarget().getId(), live.getTargetPort());
        if (live instanceof MWire wire) {
            return new Wire(
                    live.getId(), source, target, live.getName(), wire.isNegative(), Routes.parse(wire.getRoute()));
        }
        if (!(live instanceof MBranch branch)) {
            throw unknownKind(live);
        }
        OptionalInt bend = branch.isSetBend() ? OptionalInt.of(branch.getBend()) : OptionalInt.empty();
        return new Branch(live.getId(), source, target, live.getName(), branch.getExpression(), bend);
    }
}
