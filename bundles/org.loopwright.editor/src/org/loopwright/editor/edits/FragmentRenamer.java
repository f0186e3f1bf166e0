package org.loopwright.editor.edits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Subsystem;

/**
 * Makes a fragment fit into a document. Every item gets a new id. Signals and defined gains get new names where theirs
 * are taken, and the fragment's expressions follow; a block that is only a symbol stays that symbol.
 */
final class FragmentRenamer {
    private final PageDraft draft;
    private final Set<String> taken;
    private final Map<String, String> gainNames = new HashMap<>();
    private final Map<String, String> signalNames = new HashMap<>();

    private FragmentRenamer(Document fragment, PageDraft draft) {
        this.draft = draft;
        taken = draft.names().reserve(FreshNames.wordsIn(fragment));
        List<Definition> shared = draft.before().document().definitions();
        Stream<String> defined = Stream.of(
                        fragment.diagrams().stream()
                                .flatMap(diagram -> diagram.elements(Block.class).stream())
                                .filter(block -> !block.expression().isBlank())
                                .map(Block::name),
                        fragment.diagram().connections(Branch.class).stream()
                                .filter(branch -> !branch.expression().isBlank())
                                .map(branch -> branch.name().replaceFirst("^-", "")),
                        fragment.definitions().stream()
                                .filter(d -> !shared.contains(d))
                                .map(Definition::name))
                .flatMap(names -> names);
        defined.forEachOrdered(name -> free(name, gainNames));
    }

    static Document of(Document fragment, PageDraft draft) {
        FragmentRenamer renewal = new FragmentRenamer(fragment, draft);
        return fragment.withDiagram(renewal.renewed(fragment.diagram()))
                .withDefinitions(fragment.definitions().stream()
                        .map(d -> new Definition(renewal.gain(d.name()), renewal.gain(d.expression())))
                        .toList());
    }

    private String free(String name, Map<String, String> newNames) {
        return name.isEmpty() || !taken.contains(name)
                ? name
                : newNames.computeIfAbsent(name, old -> draft.names().fresh(old));
    }

    private String gain(String text) {
        return gainNames.getOrDefault(text, FreshNames.renamed(text, gainNames));
    }

    private Diagram renewed(Diagram diagram) {
        Map<String, String> ids = new HashMap<>();
        List<Element> elements = new ArrayList<>();
        for (Element element : diagram.elements()) {
            Element copy = (Element) renewed(element);
            ids.put(element.id(), copy.id());
            elements.add(copy);
        }
        UnaryOperator<Port> moved = port -> new Port(Objects.requireNonNull(ids.get(port.element())), port.index());
        List<Connection> connections = diagram.connections().stream()
                .map(c -> ((Connection) renewed(c))
                        .withSource(moved.apply(c.source()))
                        .withTarget(moved.apply(c.target())))
                .toList();
        return new Diagram(diagram.kind(), elements, connections);
    }

    private Item renewed(Item item) {
        Item copy = item.withId(draft.ids().next(item.getClass()));
        if (copy instanceof Block block) {
            return block.withName(gain(block.name())).withExpression(gain(block.expression()));
        }
        if (copy instanceof Branch branch) {
            return branch.withName(gain(branch.name())).withExpression(gain(branch.expression()));
        }
        copy = copy.withName(free(copy.name(), signalNames));
        return copy instanceof Subsystem subsystem ? subsystem.withDiagram(renewed(subsystem.diagram())) : copy;
    }
}
