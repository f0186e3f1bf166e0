package org.loopwright.analysis.sampled;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.block.CompiledBlock;
import org.loopwright.analysis.block.CompiledDiagram;
import org.loopwright.analysis.block.Modes;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.model.validation.ModelException;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.solver.NoSolutionException;
import org.loopwright.reduction.solver.Solver;
import org.loopwright.reduction.walks.Cycles;

/**
 * A diagram with samplers, seen at its sampling instants. A block in z has a sampler before it and a zero-order hold after
 * it, and all samplers close together.
 *
 * <p>Every mode of the continuous part is a mode of the whole, at e^(pT), also one that the samples do not show.
 */
public final class SampledDataSystem {
    /** Beyond this many continuous poles, exponentials of numbers make a result too long to read. */
    private static final int MOST_POLES_IN_EXPONENTIALS = 3;

    private final CompiledDiagram diagram;
    private final RationalFunction period;
    private final HybridGraph hybrid;
    private final RationalFunction continuousDeterminant;
    private final RationalFunction continuousPoles;
    private final RationalFunction poles;
    private final ZTransform transform;
    private final FlowGraph graph;
    private final Set<Integer> impulsive;

    /**
     * @param exact whether a small system in numbers is to keep its exponentials
     * @throws SymbolsInTheWayException if the transform needs values
     */
    public SampledDataSystem(CompiledDiagram diagram, boolean exact) {
        this.diagram = diagram;
        period = diagram.timeBase().sampleTime().orElseThrow();
        hybrid = HybridGraph.of(diagram.graph(Detail.COMPACT), diagram);
        continuousDeterminant = Solver.standard().determinant(hybrid.unsampled());
        if (continuousDeterminant.isZero()) {
            throw NoSolutionException.of(hybrid.unsampled(), Solver.standard());
        }
        continuousPoles = continuousPoles(diagram.allBlocks());
        // The holds bring up to two integrators, and so can one that is written out in s.
        poles = continuousPoles.multiply(RationalFunction.symbol("s")
                .pow(2 + continuousModes(diagram.allBlocks()).removableRoots()));
        boolean delayed =
                hybrid.whole().edges().stream().anyMatch(edge -> edge.gain().hasDelay());
        transform = ZTransform.over(
                poles, period, exact && !delayed && continuousPoles.numeratorDegree("s") <= MOST_POLES_IN_EXPONENTIALS);
        SampledGraph sampled = new SampledGraph(hybrid, transform);
        graph = sampled.graph();
        impulsive = sampled.impulsive();
        for (Sampler sampler : hybrid.samplers()) {
            if (impulsive.contains(sampler.edge().from())) {
                throw new ModelException(
                        Descriptions.capitalised(sampler.edge().link().item())
                                + " would sample an impulse, as an improper block differentiates a held signal. Give that block a filter.",
                        List.of(sampler.edge().link().item().id()));
            }
        }
    }

    /** Returns the compact graph of the samples, in z. It takes each input as held between its samples. */
    public FlowGraph graph() {
        return graph;
    }

    /** Returns the compact graph as it is drawn, with its samplers told apart. */
    public HybridGraph hybrid() {
        return hybrid;
    }

    /** Returns the polynomial in s of the modes of the continuous part, with its own loops closed. */
    public RationalFunction continuousPoles() {
        return continuousPoles;
    }

    public ZTransform transform() {
        return transform;
    }

    /** Returns the product of the modes of some blocks, in z, with the continuous loops among them closed. */
    public RationalFunction modes(List<CompiledBlock> blocks) {
        List<CompiledBlock> digital = blocks.stream()
                .filter(Predicate.not(CompiledBlock::isContinuous))
                .toList();
        return new Modes(digital, diagram.timeBase()).product().multiply(transform.mapRoots(continuousPoles(blocks)));
    }

    /** Returns whether the samples of one signal follow from those of another that drives it. */
    public boolean hasPulseTransfer(Signal from, Signal to) {
        return hybrid.whyNoPulseTransfer(from, to).isEmpty();
    }

    /** Refuses a signal that has no samples. */
    public void requireSamples(Signal signal) {
        if (impulsive.contains(signal.index())) {
            throw new InputException(
                    signal.name() + " has impulses in it, and so no samples. Give each improper block a filter.");
        }
    }

    /** Refuses a pair of signals for which {@link #graph()} does not give the pulse transfer function, since there is none. */
    public void requirePulseTransfer(Signal from, Signal to) {
        requireSamples(to);
        hybrid.whyNoPulseTransfer(from, to).ifPresent(reason -> {
            throw new NoPulseTransferException(reason);
        });
    }

    /**
     * Returns whether the samples have a loop gain at some edges, all out of one signal. They do if the cut lies on no
     * continuous loop, and one sequence of numbers tells all that passes it, or all that comes of it.
     */
    public boolean hasLoopGain(FlowGraph wires, List<Edge> cut) {
        HybridGraph closed = HybridGraph.of(wires, diagram);
        if (Cycles.components(closed.unsampled().edges()).stream()
                .anyMatch(loops -> loops.stream().anyMatch(cut::contains)
                        && loops.stream().anyMatch(edge -> edge.gain().dependsOn("s")))) {
            return false;
        }
        Set<Integer> after = closed.downstream(cut.stream().map(Edge::to).toList());
        Set<Integer> before =
                closed.unsampled().reach(cut.stream().map(Edge::from).toList(), false, edge -> true);
        return closed.samplers().stream().anyMatch(sampler -> cut.contains(sampler.edge()))
                || closed.held(true).containsKey(cut.get(0).from())
                || closed.unsampled().edges().stream()
                        .noneMatch(edge ->
                                edge.gain().dependsOn("s") && (after.contains(edge.from()) || cut.contains(edge)))
                || closed.samplers().stream()
                                .map(sampler -> sampler.edge().from())
                                .filter(after::contains)
                                .distinct()
                                .count()
                        <= 1
                || closed.samplers().stream()
                                .filter(sampler ->
                                        before.contains(sampler.edge().to()))
                                .count()
                        <= 1;
    }

    /** Returns the graph of the samples for a graph of this diagram that is cut where it {@linkplain #hasLoopGain can be}. */
    public FlowGraph sample(FlowGraph cut) {
        return new SampledGraph(HybridGraph.of(cut, diagram), transform).graph();
    }

    /** Returns the response of every signal to one input that is given by its Laplace transform. */
    public DrivenSystem driven(Signal from, RationalFunction input) {
        RationalFunction own = input.denominator().byDelay().values().iterator().next();
        // The holds' integrators serve the input too, so a step or a ramp needs no transform of its own.
        RationalFunction more = own.divide(RationalFunction.symbol("s").pow(2)).numerator();
        return new DrivenSystem(
                hybrid,
                more.dependsOn("s") ? ZTransform.over(poles.multiply(more), period, transform.isExact()) : transform,
                from,
                input);
    }

    private RationalFunction continuousPoles(List<CompiledBlock> blocks) {
        Modes modes = continuousModes(blocks);
        var parts = modes.characteristic(continuousDeterminant).numerator().byDelay();
        if (parts.size() > 1) {
            throw ZTransform.delayInsideLoop();
        }
        return parts.values()
                .iterator()
                .next()
                .divide(RationalFunction.symbol("s").pow(modes.removableRoots()));
    }

    private static Modes continuousModes(List<CompiledBlock> blocks) {
        return new Modes(blocks.stream().filter(CompiledBlock::isContinuous).toList(), TimeBase.CONTINUOUS);
    }
}
