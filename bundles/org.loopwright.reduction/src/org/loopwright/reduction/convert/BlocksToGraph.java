package org.loopwright.reduction.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.Hold;
import org.loopwright.model.sampling.GainKinds;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.model.validation.GainChecks;
import org.loopwright.model.validation.ModelException;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.Link;
import org.loopwright.reduction.graph.Network;

/** Draws the flat graph of a block diagram as a signal-flow graph. */
final class BlocksToGraph {

    private final Document document;
    private final Scope scope;
    private final Optional<GainKinds> kinds;
    private final DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.GRAPH);

    BlocksToGraph(Document document) {
        this.document = document;
        scope = Scope.of(document);
        kinds = GainKinds.whereOrderMatters(document, scope);
    }

    Document make(Detail detail) {
        Network network = Network.of(document, detail);
        List<Node> nodes = network.signals().stream()
                .map(signal -> builder.node(signal.name(), signal.role()))
                .toList();
        List<String> throughBreak = new ArrayList<>();
        for (Link link : network.links()) {
            GainText gain = gainOf(link);
            Branch branch = builder.put(builder.branch(nodes.get(link.from()), nodes.get(link.to()), gain.expression())
                    .withName(gain.name()));
            if (!document.loopBreak().isEmpty() && link.trace().ids().contains(document.loopBreak())) {
                throughBreak.add(branch.id());
            }
        }
        Conversions.copyNotes(document, builder);
        document.diagrams().stream()
                .flatMap(page -> page.elements(Block.class).stream())
                .filter(Block::isForeign)
                .forEach(block -> builder.note(GainText.of(block).orElseThrow().formula()
                        + " stands for a block of type " + block.foreignType() + ", which may not be linear."));
        return document.withReduction(Optional.empty())
                .withDiagram(builder.build())
                .withLoopBreak(throughBreak.size() == 1 ? throughBreak.get(0) : "");
    }

    private GainText gainOf(Link link) {
        GainText gain = GainText.of(link.item()).orElse(new GainText("", "1"));
        if (link.item() instanceof Block block && (block.inputs() > 1 || block.outputs() > 1)) {
            gain = new GainText("", channel(block, link));
        } else if (gain.expression().isBlank()) {
            if (gain.name().isBlank()) {
                throw new ModelException(
                        Descriptions.capitalised(link.item()) + " has neither a name nor an expression.",
                        List.of(link.item().id()));
            }
            gain = new GainText("", gain.name());
        }
        if (!link.negative()) {
            return gain;
        }
        return new GainText(negatedName(gain.name().strip()), Conversions.negated(gain.expression()));
    }

    private static String negatedName(String name) {
        if (name.isEmpty()) {
            return "";
        }
        return name.startsWith("-") ? name.substring(1) : "-" + name;
    }

    private String channel(Block block, Link link) {
        try {
            RationalFunction gain =
                    scope.evaluate(scope.written(block, link.output(), link.input(), Expansion.NAMES), Expansion.NAMES);
            // A channel with no z left in it still samples, as its block does.
            boolean held = !gain.dependsOn("z")
                    && kinds.filter(each -> each.isInZ(scope.written(block, Expansion.EXPRESSIONS)))
                            .isPresent();
            return (held
                            ? gain.multiply(
                                    Expressions.call(Hold.ZERO_ORDER.function()).toRationalFunction("z"))
                            : gain)
                    .toExplicitText();
        } catch (InputException e) {
            throw new ModelException(List.of(GainChecks.problem(block, e)));
        }
    }
}
