package org.loopwright.reduction.convert;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.solver.Solver;

/**
 * A block diagram in which subsystems have become blocks, so that each is one branch of its graph. A subsystem can if it
 * has one input and one output, and its transfer function says all that analyses would find inside it.
 *
 * @param spreadOut one sentence for each subsystem that is still one, saying why
 */
public record KeptSubsystems(Document document, List<String> spreadOut) {

    /** Beyond these a formula is slow to find, and harder to read than the subsystem's own graph. */
    private static final int MOST_BLOCKS = 24;

    private static final int MOST_TERMS = 40;

    /** The functions that lose nothing by being evaluated. A state-space model would lose its states. */
    private static final Set<String> PLAIN_FUNCTIONS = Set.of("tf", "zpk", "pid", "exp", "sqrt");

    public static KeptSubsystems of(Document original) {
        Document document = original;
        List<String> spreadOut = new ArrayList<>();
        Deque<Subsystem> waiting = new ArrayDeque<>(original.diagram().elements(Subsystem.class));
        while (!waiting.isEmpty()) {
            Subsystem subsystem = waiting.remove();
            try {
                document = withBlockFor(subsystem, document);
            } catch (InputException obstacle) {
                spreadOut.add((subsystem.name().isBlank()
                                ? "A subsystem"
                                : subsystem.name().strip()) + " is drawn out in full: " + obstacle.getMessage());
                waiting.addAll(subsystem.diagram().elements(Subsystem.class));
            }
        }
        return new KeptSubsystems(document, List.copyOf(spreadOut));
    }

    private static Document withBlockFor(Subsystem subsystem, Document document) {
        Scope scope = Scope.of(document);
        require(
                subsystem.inputs() == 1 && subsystem.outputs() == 1,
                "only a subsystem with one input and one output can be a branch.");
        require(
                scope.symbolIn(subsystem.name())
                        .filter(name -> scope.symbols().contains(name)
                                || scope.declared().contains(name))
                        .isEmpty(),
                "its name also stands for a gain.");
        String gain = transfer(alone(subsystem, document), scope).toExplicitText();
        String page = document.ownerOf(subsystem.id());
        Block block = new Block(subsystem.id(), subsystem.name(), gain).withPosition(subsystem.position());
        Document changed = document.withDiagramOf(page, document.diagramOf(page).with(block));
        require(scope.symbols().containsAll(Scope.of(changed).symbols()), "other gains use the names of its blocks.");
        return changed;
    }

    /** The subsystem as a document. Its ports get names that no signal inside has. */
    private static Document alone(Subsystem subsystem, Document document) {
        Diagram inner = subsystem.diagram();
        return document.withDefinitions(List.of())
                .withDiagram(inner.with(inner.elements(Input.class).get(0).withName("(in)"))
                        .with(inner.elements(Output.class).get(0).withName("(out)")));
    }

    private static RationalFunction transfer(Document inside, Scope outside) {
        List<Block> blocks = inside.diagrams().stream()
                .flatMap(page -> page.elements(Block.class).stream())
                .toList();
        require(inside.find(inside.loopBreak()).isEmpty(), "the loop is broken inside it.");
        require(blocks.size() <= MOST_BLOCKS, "its transfer function would be too long.");
        for (Block block : blocks) {
            require(
                    !block.isForeign() && isPlain(outside.parse(block.gain())),
                    Descriptions.of(block) + " is more than a transfer function.");
        }
        FlowGraph graph = FlowGraph.of(inside, Expansion.EXPRESSIONS);
        require(
                graph.edges().stream()
                        .flatMap(edge -> edge.gain().symbols().stream())
                        .noneMatch(outside::isNamedGain),
                "it uses gains that are defined outside it.");
        RationalFunction transfer = Solver.standard()
                .transfer(graph, graph.inputs().get(0), graph.outputs().get(0));
        require(transfer.termCount() <= MOST_TERMS, "its transfer function would be too long.");
        int modes = graph.edges().stream()
                .mapToInt(edge -> order(edge.gain(), outside))
                .sum();
        require(order(transfer, outside) == modes, "its transfer function would hide a mode.");
        return transfer;
    }

    private static boolean isPlain(Expression gain) {
        return gain.nodes().stream()
                .noneMatch(node -> node instanceof Expression.Call call && !PLAIN_FUNCTIONS.contains(call.function()));
    }

    private static int order(RationalFunction gain, Scope scope) {
        require(
                gain.isZero()
                        || gain.numerator().byDelay().size() == 1
                                && gain.denominator().byDelay().size() == 1,
                "it has a delay in a loop or beside another path.");
        return gain.isZero() ? 0 : gain.byDelay().values().iterator().next().denominatorDegree(scope.variable());
    }

    private static void require(boolean condition, String obstacle) {
        if (!condition) {
            throw new InputException(obstacle);
        }
    }
}
