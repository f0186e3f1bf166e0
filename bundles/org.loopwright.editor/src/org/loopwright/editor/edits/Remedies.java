package org.loopwright.editor.edits;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.loopwright.algebra.InputException;
import org.loopwright.editor.edits.Remedy.Change;
import org.loopwright.editor.edits.Remedy.Prompt;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.model.validation.Problem;
import org.loopwright.notation.scene.Positions;

/**
 * Finds the ways to mend a problem. A {@link Problem} has no kind but its words, so the tests take each problem from the
 * validator itself and check that its remedy removes it.
 */
public final class Remedies {

    private static final Prompt SAMPLE_TIME = new Prompt("Set the sample time…", "sampleTime");

    private static final String NO_INPUT = "The graph has no input.";
    private static final String NO_OUTPUT = "The graph has no output.";

    private Remedies() {}

    /** The likeliest first. There is none for the value of a parameter or a definition, which is not on the page. */
    public static List<Remedy> of(Problem problem, Document document) {
        String message = problem.message();
        if (problem.ids().isEmpty()) {
            return ofDocument(message);
        }
        String id = problem.ids().get(0);
        Diagram page = document.diagramOf(document.ownerOf(id));
        return page.find(id).map(item -> ofItem(message, item, page)).orElse(List.of());
    }

    /** A problem for each node that could be the input or the output that a graph lacks, unless the validator has one. */
    public static List<Problem> omissions(Document document) {
        Diagram graph = document.diagram();
        return NodeRoles.lacking(graph).entrySet().stream()
                .filter(role -> !graph.incoming(role.getKey()).isEmpty())
                .map(role -> Problem.error(
                        (role.getValue() == Node.Role.INPUT ? NO_INPUT : NO_OUTPUT) + " "
                                + Descriptions.capitalised(graph.element(role.getKey()), graph) + " could be one.",
                        role.getKey()))
                .toList();
    }

    private static List<Remedy> ofDocument(String message) {
        if (message.startsWith("The sample time")) {
            return List.of(SAMPLE_TIME);
        }
        if (message.endsWith("is declared twice.") || message.contains("cannot be the name of a parameter")) {
            return List.of(new Change("Remove it", Remedies::withoutSpareParameters));
        }
        return List.of();
    }

    private static List<Remedy> ofItem(String message, Item item, Diagram page) {
        if (message.startsWith(NO_INPUT) || message.startsWith(NO_OUTPUT)) {
            return List.of(use(item, message.startsWith(NO_INPUT) ? Node.Role.INPUT : Node.Role.OUTPUT));
        }
        if (message.startsWith("No wire enters") || message.startsWith("No branch enters")) {
            return ofLooseEnd((Element) item, page, false);
        }
        if (message.startsWith("No wire leaves") || message.startsWith("No branch leaves")) {
            return ofLooseEnd((Element) item, page, true);
        }
        if (message.matches("(?s)\\d+ wires enter .*")) {
            return List.of(new Change("Add a summing junction", sheet -> summed(sheet, item.id())));
        }
        if (message.startsWith("A wire is attached")) {
            return List.of(deletion(item));
        }
        if (!Retyping.hasGain(item)) {
            return List.of(
                    new Change("Give it a free name", sheet -> renamed(sheet, item.id())),
                    new Prompt("Rename…", "editText"));
        }
        Prompt edit = new Prompt("Edit the gain…", "editText");
        if (message.contains("nothing that samples")
                && item instanceof Block
                && page.incoming(item.id()).size() == 1) {
            String wire = page.incoming(item.id()).get(0).id();
            return List.of(
                    new Change(
                            "Put a zero-order hold before it",
                            sheet -> Placing.placeInWire(sheet, wire, SampledPreset.ZERO_ORDER_HOLD)),
                    SAMPLE_TIME,
                    edit);
        }
        return message.contains("sample time") ? List.of(SAMPLE_TIME, edit) : List.of(edit);
    }

    private static List<Remedy> ofLooseEnd(Element element, Diagram page, boolean output) {
        List<Remedy> remedies = new ArrayList<>();
        boolean alone = page.incoming(element.id()).isEmpty()
                && page.outgoing(element.id()).isEmpty();
        if (element instanceof Node node && node.role() == Node.Role.MIXED && !alone) {
            remedies.add(use(node, Node.Role.INPUT));
        }
        remedies.add(output ? new Prompt("Connect to…", "connectTo") : new Prompt("Connect from…", "connectFrom"));
        if (!(element instanceof Node || element instanceof Input || element instanceof Output)) {
            remedies.add(new Change(
                    output ? "Add an output" : "Add an input", sheet -> terminated(sheet, element.id(), output)));
        }
        if (alone) {
            remedies.add(deletion(element));
        }
        return remedies;
    }

    private static Remedy use(Item node, Node.Role role) {
        return new Change(
                "Use as " + role.name().toLowerCase(Locale.ROOT),
                sheet -> NodeRoles.assign(sheet, Map.of(node.id(), role)));
    }

    private static Remedy deletion(Item item) {
        return new Change("Delete it", sheet -> Deleting.delete(sheet, List.of(item.id())));
    }

    /** Puts a terminal at the first free port. */
    private static Edit terminated(DrawnPage sheet, String id, boolean output) {
        Spot.Pin port = new Picker(sheet)
                .pins(sheet.diagram().element(id)).stream()
                        .filter(pin -> pin.output() == output
                                && Connecting.wireAt(sheet.diagram(), pin.port(), output)
                                        .isEmpty())
                        .findFirst()
                        .orElseThrow(() -> new InputException("That port has a wire by now."));
        Point place = Placing.roomBeside(sheet, port, output);
        return Placing.extend(sheet, port, output, output ? Preset.OUTPUT : Preset.INPUT, place)
                .orElseThrow();
    }

    /** Leads the wires that share an input port into a junction ahead of it. */
    private static Edit summed(DrawnPage sheet, String id) {
        PageDraft draft = new PageDraft(sheet);
        Map<Port, List<Connection>> byPort = sheet.diagram().incoming(id).stream()
                .collect(Collectors.groupingBy(Connection::target, LinkedHashMap::new, Collectors.toList()));
        byPort.values().removeIf(wires -> wires.size() < 2);
        byPort.forEach((port, wires) -> {
            int ahead = (sheet.diagram().element(id).flipped() ? 4 : -4) * PageGrid.STEP;
            Point entry = sheet.port(port, false);
            Element sum = draft.put(
                    Preset.JUNCTION.create(draft).at(new Point(Positions.snap(entry.x() + ahead), entry.y())));
            wires.forEach(wire -> draft.put(((Wire) wire)
                    .withTarget(Port.of(sum.id()))
                    .withNegative(false)
                    .withRoute(List.of())));
            draft.wire(Port.of(sum.id()), port);
            Spreading.makeRoom(draft, sum.id());
        });
        return draft.finish("Add " + Preset.JUNCTION.label(), List.of(id));
    }

    private static Edit renamed(DrawnPage sheet, String id) {
        Item item = sheet.diagram().find(id).orElseThrow();
        boolean input = item instanceof Input || item instanceof Node node && node.role() == Node.Role.INPUT;
        String stem = item.name().isBlank() ? input ? "R" : "Y" : item.name().strip();
        return Retyping.replace(sheet, item.withName(new FreshNames(sheet.document()).fresh(stem)), "Rename");
    }

    /** Keeps the first parameter of each name that a parameter can have. */
    private static Edit withoutSpareParameters(DrawnPage sheet) {
        Scope scope = Scope.of(sheet.document());
        Set<String> seen = new HashSet<>();
        List<Parameter> kept = sheet.document().parameters().stream()
                .filter(parameter -> scope.symbolIn(parameter.name())
                        .filter(name -> !Scope.isReserved(name) && seen.add(name))
                        .isPresent())
                .toList();
        return new Edit("Remove Parameter", sheet.document().withParameters(kept), List.of());
    }
}
