package org.loopwright.reduction.rules;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Node;
import org.loopwright.reduction.convert.Conversions;

/** The last step for several inputs: the results for each, side by side and added. */
final class Superposition {

    private Superposition() {}

    /** The gain of a document that is reduced to one block or branch. */
    static GainText gainOf(Document reduced) {
        Diagram diagram = reduced.diagram();
        return diagram.items().stream()
                .flatMap(item -> GainText.of(item).stream())
                .findFirst()
                .orElseThrow();
    }

    static Step of(List<Document> results, ReducibleCopy copy, List<Expression> gains) {
        Document last = results.get(results.size() - 1);
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.GRAPH);
        List<Node> inputs = copy.inputs().stream()
                .map(name -> builder.node(name, Node.Role.INPUT))
                .toList();
        Node output = builder.node(copy.output(), Node.Role.OUTPUT);
        Map<String, Definition> definitions = new LinkedHashMap<>();
        for (int i = 0; i < results.size(); i++) {
            GainText gain = gainOf(results.get(i));
            builder.put(builder.branch(inputs.get(i), output, gain.formula())
                    .withName(gain.expression().isBlank() ? "" : gain.name()));
            results.get(i).definitions().forEach(definition -> definitions.putIfAbsent(definition.name(), definition));
        }
        Document graph = last.withDiagram(builder.build())
                .withDefinitions(List.copyOf(definitions.values()))
                .withLoopBreak("");
        Document sum = last.diagram().kind() == Diagram.Kind.BLOCKS ? Conversions.toBlocks(graph) : graph;
        Set<String> made = Stream.<Item>concat(
                        sum.diagram().elements(Block.class).stream(), sum.diagram().connections(Branch.class).stream())
                .map(Item::id)
                .collect(Collectors.toSet());
        String description = "The diagram is linear, so " + copy.output() + " is the sum of the responses to "
                + StepPhrases.list(copy.inputs()) + ".";
        return new Step(Rule.SUPERPOSE, description, last, sum, Set.of(), made, gains);
    }
}
