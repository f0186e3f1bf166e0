package org.loopwright.model.live;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.loopwright.model.loop.DiagramKind;
import org.loopwright.model.loop.MBlock;
import org.loopwright.model.loop.MBranch;
import org.loopwright.model.loop.MConnection;
import org.loopwright.model.loop.MDefinition;
import org.loopwright.model.loop.MDiagram;
import org.loopwright.model.loop.MDocument;
import org.loopwright.model.loop.MElement;
import org.loopwright.model.loop.MLoopFactory;
import org.loopwright.model.loop.MNode;
import org.loopwright.model.loop.MNote;
import org.loopwright.model.loop.MParameter;
import org.loopwright.model.loop.MReduction;
import org.loopwright.model.loop.MReductionStep;
import org.loopwright.model.loop.MStepGain;
import org.loopwright.model.loop.MSubsystem;
import org.loopwright.model.loop.MWire;
import org.loopwright.model.loop.NodeRole;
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
import org.loopwright.model.snapshot.Reduction;
import org.loopwright.model.snapshot.ReductionStep;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;

/** Makes new EMF objects from a snapshot. */
final class ObjectFactory {

    private static final MLoopFactory FACTORY = MLoopFactory.eINSTANCE;

    private ObjectFactory() {}

    static MDocument document(Document document) {
        MDocument live = FACTORY.createDocument();
        live.setSampleTime(document.sampleTime());
        live.setLoopBreak(document.loopBreak());
        for (Parameter parameter : document.parameters()) {
            MParameter object = FACTORY.createParameter();
            object.setName(parameter.name());
            object.setValue(parameter.value());
            object.setMinimum(parameter.minimum());
            object.setMaximum(parameter.maximum());
            object.setUnit(parameter.unit());
            object.setDescription(parameter.description());
            live.getParameters().add(object);
        }
        document.definitions().forEach(definition -> live.getDefinitions().add(definition(definition)));
        live.setDiagram(diagram(document.diagram()));
        document.reduction().map(ObjectFactory::reduction).ifPresent(live::setReduction);
        return live;
    }

    private static MReduction reduction(Reduction reduction) {
        MReduction live = FACTORY.createReduction();
        live.setDiagram(diagram(reduction.diagram()));
        for (ReductionStep step : reduction.steps()) {
            MReductionStep object = FACTORY.createReductionStep();
            object.setRule(step.rule());
            object.setDescription(step.description());
            object.setAutomatic(step.automatic());
            object.setBasis(step.basis());
            object.setUsed(String.join(" ", step.used()));
            object.setMade(String.join(" ", step.made()));
            object.setReturnDifference(step.returnDifference());
            for (String gain : step.gains()) {
                MStepGain made = FACTORY.createStepGain();
                made.setExpression(gain);
                object.getGains().add(made);
            }
            step.definitions().forEach(definition -> object.getDefinitions().add(definition(definition)));
            object.setDiagram(diagram(step.diagram()));
            live.getSteps().add(object);
        }
        return live;
    }

    private static MDefinition definition(Definition definition) {
        MDefinition object = FACTORY.createDefinition();
        object.setName(definition.name());
        object.setExpression(definition.expression());
        return object;
    }

    private static MDiagram diagram(Diagram diagram) {
        MDiagram live = FACTORY.createDiagram();
        live.setKind(DiagramKind.get(diagram.kind().name().toLowerCase(Locale.ROOT)));
        Map<String, MElement> elements = new HashMap<>();
        for (Element element : diagram.elements()) {
            MElement object = element(element);
            object.setId(element.id());
            object.setName(element.name());
            element.position().ifPresent(centre -> {
                object.setX(centre.x());
                object.setY(centre.y());
            });
            elements.put(element.id(), object);
            live.getElements().add(object);
        }
        for (Connection connection : diagram.connections()) {
            MConnection object = connection instanceof Wire wire ? wire(wire) : branch((Branch) connection);
            object.setId(connection.id());
            object.setName(connection.name());
            object.setSource(elements.get(connection.source().element()));
            object.setSourcePort(connection.source().index());
            object.setTarget(elements.get(connection.target().element()));
            object.setTargetPort(connection.target().index());
            live.getConnections().add(object);
        }
        return live;
    }

    private static MElement element(Element element) {
        if (element instanceof Block block) {
            MBlock object = FACTORY.createBlock();
            object.setExpression(block.expression());
            object.setInputs(block.inputs());
            object.setOutputs(block.outputs());
            object.setFlipped(block.flipped());
            object.setForeignType(block.foreignType());
            return object;
        }
        if (element instanceof Subsystem subsystem) {
            MSubsystem object = FACTORY.createSubsystem();
            object.setFlipped(subsystem.flipped());
            object.setDiagram(diagram(subsystem.diagram()));
            return object;
        }
        if (element instanceof Note note) {
            MNote object = FACTORY.createNote();
            object.setText(note.text());
            object.setWidth(note.width());
            return object;
        }
        if (element instanceof Node node) {
            MNode object = FACTORY.createNode();
            object.setRole(NodeRole.get(node.role().name().toLowerCase(Locale.ROOT)));
            return object;
        }
        if (element instanceof Junction) {
            return FACTORY.createJunction();
        }
        if (element instanceof TakeOff) {
            return FACTORY.createTakeOff();
        }
        if (element instanceof Input) {
            return FACTORY.createInput();
        }
        if (element instanceof Output) {
            return FACTORY.createOutput();
        }
        throw new IllegalArgumentException("The metamodel has no class for " + element);
    }

    private static MWire wire(Wire wire) {
        MWire object = FACTORY.createWire();
        object.setNegative(wire.negative());
        object.setRoute(Routes.format(wire.route()));
        return object;
    }

    private static MBranch branch(Branch branch) {
        MBranch object = FACTORY.createBranch();
        object.setExpression(branch.expression());
        branch.bend().ifPresent(object::setBend);
        return object;
    }
}
