package org.loopwright.analysis.block;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;

/**
 * A snapshot with one choice of values, compiled: the flat graph with exact gains, and the type of each block. Each part
 * is made at its first use, so a plain transfer function pays for the graph alone, and is then shared between threads.
 */
public final class CompiledDiagram {
    private record Blocks(Map<String, CompiledBlock> byId) {}

    private final Document document;
    private final Expansion expansion;
    private final Map<String, RationalFunction> substitutions;
    private final Supplier<TimeBase> timeBase;
    private final OpenedLoops opened;
    private final Memo memo = new Memo();

    /** @param substitutions values that go into the graph although the expansion keeps their names */
    public CompiledDiagram(
            Document document,
            Expansion expansion,
            Map<String, RationalFunction> substitutions,
            Supplier<TimeBase> timeBase,
            OpenedLoops opened) {
        this.document = document;
        this.expansion = expansion;
        this.substitutions = substitutions;
        this.timeBase = timeBase;
        this.opened = opened;
    }

    /** Returns what was compiled. An opened wire has a block in it that passes nothing. */
    public Document document() {
        return document;
    }

    public TimeBase timeBase() {
        return timeBase.get();
    }

    public OpenedLoops opened() {
        return opened;
    }

    /** Returns the flat graph, without what has been opened. */
    public FlowGraph graph(Detail detail) {
        return memo.get(detail, FlowGraph.class, () -> {
            FlowGraph graph = FlowGraph.of(document, expansion, detail);
            return substitutions.isEmpty() && opened.cut().isEmpty()
                    ? graph
                    : graph.withEdges(graph.edges().stream()
                            .filter(edge ->
                                    !opened.cut().contains(edge.link().item().id()))
                            .map(this::substituted)
                            .toList());
        });
    }

    /** Returns the blocks and branches whose modes count, in the order of the graph: all but the idle ones. */
    public List<CompiledBlock> blocks() {
        return byId().values().stream()
                .filter(block -> !opened.idle().contains(block.item().id()))
                .toList();
    }

    /** Returns the idle ones too. */
    public List<CompiledBlock> allBlocks() {
        return List.copyOf(byId().values());
    }

    /** Returns whether the diagram has a sampler, or blocks both in s and in z. */
    public boolean isSampledData() {
        return timeBase().sampleTime().isPresent()
                && memo.get(
                        "sampled",
                        Boolean.class,
                        () -> allBlocks().stream().anyMatch(CompiledBlock::samples)
                                && allBlocks().stream()
                                        .anyMatch(block -> block.isContinuous()
                                                || !block.stages(BlockType.Sampling.class)
                                                        .isEmpty()));
    }

    /** Returns what a block or a branch of the graph is. */
    public CompiledBlock block(Item item) {
        return Objects.requireNonNull(byId().get(item.id()));
    }

    private Map<String, CompiledBlock> byId() {
        return memo.get(Blocks.class, Blocks.class, this::compileBlocks).byId();
    }

    private Blocks compileBlocks() {
        List<Edge> edges = graph(Detail.COMPACT).edges();
        BlockCompiler compiler = new BlockCompiler(document, expansion, timeBase());
        Map<String, CompiledBlock> blocks = new LinkedHashMap<>();
        for (Edge edge : edges) {
            Item item = edge.link().item();
            if (!edge.link().isWire()) {
                blocks.computeIfAbsent(item.id(), id -> compiler.compile(item));
            }
        }
        return new Blocks(Collections.unmodifiableMap(blocks));
    }

    private Edge substituted(Edge edge) {
        return substitutions.keySet().stream().anyMatch(edge.gain()::dependsOn)
                ? edge.withGain(edge.gain().substitute(substitutions))
                : edge;
    }
}
