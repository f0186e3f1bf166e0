package org.loopwright.analysis.statespace.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.discretisation.Rewriting;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.model.validation.Descriptions;

/** Merges continuous blocks that follow one another directly, with any plain gains between them, since no sampler parts them. */
final class SeriesBlocks {
    private SeriesBlocks() {}

    static Document merge(Document document, List<String> notes) {
        Document result = document;
        Scope scope = Scope.of(document);
        for (Item item : Rewriting.gains(document)) {
            if (result.find(item.id()).isPresent() && isIn(item, scope, "s")) {
                String page = result.ownerOf(item.id());
                List<Block> chain =
                        chainFrom((Block) result.find(item.id()).orElseThrow(), result.diagramOf(page), scope);
                if (chain.size() > 1) {
                    result = result.withDiagramOf(page, merged(chain, result.diagramOf(page), scope));
                    notes.add("No sampler lies between "
                            + chain.stream().map(Descriptions::of).collect(Collectors.joining(" and "))
                            + ", so they are converted as one.");
                }
            }
        }
        return result;
    }

    private static List<Block> chainFrom(Block first, Diagram page, Scope scope) {
        List<Block> chain = new ArrayList<>(List.of(first));
        int length = 1;
        List<Connection> onward = page.outgoing(first.id());
        while (onward.size() == 1
                && page.element(onward.get(0).target().element()) instanceof Block next
                && !chain.contains(next)
                && page.outgoing(next.id()).size() == 1
                && Rewriting.value(next, scope, Expansion.EXPRESSIONS).isPresent()
                && !isIn(next, scope, "z")) {
            chain.add(next);
            length = isIn(next, scope, "s") ? chain.size() : length;
            onward = page.outgoing(next.id());
        }
        return chain.subList(0, length);
    }

    private static Diagram merged(List<Block> chain, Diagram page, Scope scope) {
        Block first = chain.get(0);
        Wire onward = (Wire) page.outgoing(chain.get(chain.size() - 1).id()).get(0);
        RationalFunction product = RationalFunction.product(chain.stream()
                .map(block ->
                        Rewriting.value(block, scope, Expansion.EXPRESSIONS).orElseThrow())
                .toList());
        String name = chain.stream().map(Block::name).collect(Collectors.joining());
        DiagramBuilder builder = page.toBuilder();
        chain.stream().skip(1).forEach(block -> builder.remove(block.id()));
        builder.put(first.withExpression(product.toExplicitText())
                .withName(
                        Names.isName(name)
                                        && !scope.declared().contains(name)
                                        && !scope.symbols().contains(name)
                                ? name
                                : ""));
        builder.put(onward.withSource(Port.of(first.id())).withRoute(List.of()));
        return builder.build();
    }

    private static boolean isIn(Item item, Scope scope, String variable) {
        return Rewriting.value(item, scope, Expansion.EXPRESSIONS)
                .filter(value -> value.dependsOn(variable))
                .isPresent();
    }
}
