package org.loopwright.analysis.starred;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.Hold;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.block.BlockType;
import org.loopwright.analysis.block.CompiledDiagram;
import org.loopwright.analysis.sampled.HybridGraph;
import org.loopwright.analysis.sampled.Sampler;
import org.loopwright.model.sampling.GainKinds;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Item;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;

/**
 * A diagram with samplers in which each block in s is a symbol such as G(s), and each block in z one such as D(z). Plain
 * gains stay as they are written. A block without a name gets one.
 */
final class NamedDiagram {
    private final TransformNames names;
    private final GainKinds kinds;
    private final FlowGraph drawn;
    private final Scope expressions;
    private final HybridGraph hybrid;

    NamedDiagram(Study study, TransformNames names) {
        this.names = names;
        CompiledDiagram compiled = study.symbolic().diagram();
        kinds = GainKinds.of(study.withValues().document());
        expressions = Scope.of(compiled.document());
        drawn = study.named().diagram().graph(Detail.COMPACT);
        Map<String, Hold> holds = new HashMap<>();
        compiled.allBlocks()
                .forEach(block -> block.stages(BlockType.Sampling.class)
                        .forEach(stage -> holds.put(block.item().id(), stage.hold())));
        List<Sampler> samplers = new ArrayList<>();
        List<Edge> others = new ArrayList<>();
        for (Edge edge : drawn.edges()) {
            Item item = edge.link().item();
            Edge named = edge.withGain(inSymbols(edge));
            if (!kinds.of(kinds.gains().getOrDefault(item, Expressions.ONE)).samples()) {
                others.add(named);
            } else {
                Hold hold = holds.getOrDefault(item.id(), Hold.ZERO_ORDER);
                samplers.add(
                        isInS(named.gain())
                                ? new Sampler(named, RationalFunction.ONE, hold, named.gain())
                                : new Sampler(named, named.gain(), hold, RationalFunction.ONE));
            }
        }
        hybrid = new HybridGraph(drawn, samplers, drawn.withEdges(others));
    }

    HybridGraph hybrid() {
        return hybrid;
    }

    /** Returns the same graph with s for each function of s, which is all that tells what is held and what is not. */
    HybridGraph outline() {
        return new HybridGraph(
                drawn,
                hybrid.samplers().stream()
                        .map(each -> new Sampler(each.edge(), each.digital(), each.hold(), outline(each.continuous())))
                        .toList(),
                drawn.withEdges(hybrid.unsampled().edges().stream()
                        .map(edge -> edge.withGain(outline(edge.gain())))
                        .toList()));
    }

    static boolean isInS(RationalFunction gain) {
        return gain.symbols().stream().anyMatch(TransformNames::isInS);
    }

    static RationalFunction withoutSamplers(RationalFunction gain) {
        Expression written = gain.toExpression();
        return written.nodes().stream().anyMatch(NamedDiagram::isSampler)
                ? withoutSamplers(written).toRationalFunction()
                : gain;
    }

    private static Expression withoutSamplers(Expression node) {
        if (isSampler(node)) {
            return Expressions.ONE;
        }
        return node.children().isEmpty()
                ? node
                : node.withChildren(node.children().stream()
                        .map(NamedDiagram::withoutSamplers)
                        .toList());
    }

    private static boolean isSampler(Expression node) {
        return node instanceof Expression.Call call && Functions.isSampler(call.function());
    }

    private static RationalFunction outline(RationalFunction gain) {
        return isInS(gain) ? RationalFunction.symbol("s") : gain;
    }

    private RationalFunction inSymbols(Edge edge) {
        RationalFunction gain = withoutSamplers(edge.gain());
        for (String variable : List.of("s", "z")) {
            if (gain.dependsOn(variable)) {
                boolean negative = Expressions.unsigned(edge.expression()).negative();
                RationalFunction symbol = RationalFunction.symbol(unnamed(negative ? gain.negate() : gain, variable));
                return negative ? symbol.negate() : symbol;
            }
        }
        Map<String, RationalFunction> symbols = new HashMap<>();
        for (String name : gain.symbols()) {
            Expression symbol = Expressions.symbol(name);
            if (kinds.isInS(symbol) || kinds.isInZ(symbol)) {
                TransformNames.OfBlock block = new TransformNames.OfBlock(RationalFunction.symbol(name));
                symbols.put(name, RationalFunction.symbol(names.claim(block, kinds.isInS(symbol) ? "s" : "z", name)));
            } else if (kinds.holdsSampler(symbol)) {
                symbols.put(name, withoutSamplers(expressions.evaluate(symbol, Expansion.VALUES)));
            }
        }
        return gain.substitute(symbols);
    }

    private String unnamed(RationalFunction gain, String variable) {
        long count = drawn.edges().stream()
                .filter(edge -> edge.gain().dependsOn(variable))
                .count();
        return names.claim(
                new TransformNames.OfBlock(gain),
                variable,
                TransformNames.numbered(variable.equals("s") ? "G" : "D", count == 1, drawn.userNames()));
    }
}
