package org.loopwright.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.block.CompiledBlock;
import org.loopwright.analysis.block.CompiledDiagram;
import org.loopwright.analysis.block.Memo;
import org.loopwright.analysis.block.Modes;
import org.loopwright.analysis.sampled.SampledDataSystem;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.model.validation.ModelException;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.solver.NoSolutionException;
import org.loopwright.reduction.solver.Solver;

/**
 * A diagram with some choice of values put in, and the exact functions that analyses start from. Delays stay
 * exponentials. Each result is computed at first use and kept.
 *
 * <p>Stability is the diagram's, not the transfer function's: the characteristic polynomial is Mason's determinant
 * times the denominator of every block, so it is formed before blocks cancel each other.
 */
public final class LinearSystem {
    /** With more symbols than this missing, they are named before a reduction that might take long. */
    private static final int FEW_SYMBOLS = 8;

    private final Study study;
    private final CompiledDiagram diagram;
    private final boolean exact;
    private final Memo memo;

    /** The symbols that results may hold; absent if they may hold any. */
    private final Optional<Set<String>> allowed;

    /** @param exact whether a small sampled-data system in numbers keeps its exponentials */
    LinearSystem(Study study, CompiledDiagram diagram, boolean exact) {
        this(study, diagram, exact, new Memo(), Optional.empty());
    }

    private LinearSystem(
            Study study, CompiledDiagram diagram, boolean exact, Memo memo, Optional<Set<String>> allowed) {
        this.study = study;
        this.diagram = diagram;
        this.exact = exact;
        this.memo = memo;
        this.allowed = allowed;
    }

    LinearSystem requiringValuesExcept(Set<String> kept) {
        return new LinearSystem(study, diagram, exact, memo, Optional.of(kept));
    }

    /** Returns the transfer function between the study's input and output, in lowest terms. */
    public RationalFunction transfer() {
        return transfer(study.chosenFrom(), study.chosenTo());
    }

    /** Returns the transfer function between two named signals; an empty name means the first input or output. */
    public RationalFunction transfer(String from, String to) {
        FlowGraph graph = checkedGraph();
        requireTransfer(
                from.isEmpty() ? graph.inputs().get(0) : graph.signal(from),
                to.isEmpty() ? graph.outputs().get(0) : graph.signal(to));
        return solve(from, to);
    }

    /**
     * Returns the transfer function as well as it exists. In a sampled-data system whose input passes a block in s before it is
     * sampled, this is the one for an input that is held between samples.
     */
    public RationalFunction transferOfHeldInput() {
        return solve(study.chosenFrom(), study.chosenTo());
    }

    /** Refuses a pair of signals of the {@link #graph()} that has no transfer function, which only samplers can bring about. */
    public void requireTransfer(Signal from, Signal to) {
        if (!study.covers(to)) {
            throw new InputException(to.name() + " depends on a sampler and " + study.to()
                    + " does not, so they cannot share a result. Choose " + to.name() + " as the output.");
        }
        sampledData().ifPresent(system -> system.requirePulseTransfer(from, to));
    }

    /**
     * Returns the view at the sampling instants of a diagram with samplers.
     *
     * @noreference Public only for Loopwright's own use.
     */
    public Optional<SampledDataSystem> sampledData() {
        return dynamics() instanceof Dynamics.Sampled sampled ? Optional.of(sampled.system()) : Optional.empty();
    }

    /**
     * Returns false if the symbols that are left keep the samples of a diagram from having a closed form.
     *
     * @noreference Public only for Loopwright's own use.
     */
    public boolean hasClosedForm() {
        try {
            dynamics();
            return true;
        } catch (MissingValueException inTheWay) {
            return false;
        }
    }

    private RationalFunction solve(String from, String to) {
        FlowGraph graph = checkedGraph();
        Signal input = from.isEmpty() ? graph.inputs().get(0) : graph.signal(from);
        Signal output = to.isEmpty() ? graph.outputs().get(0) : graph.signal(to);
        return checked(memo.get(
                List.of(input.index(), output.index()),
                RationalFunction.class,
                () -> Solver.standard().transfer(graph, input, output)));
    }

    /** Returns the characteristic polynomial of the whole diagram, hidden modes included. */
    public RationalFunction characteristic() {
        checkedGraph();
        return checked(memo.get("characteristic", RationalFunction.class, () -> modes().of(determinant())));
    }

    /** Returns the factor of the characteristic polynomial that the transfer function does not show; often a constant. */
    public RationalFunction hidden() {
        return characteristic().divide(transferOfHeldInput().denominator()).numerator();
    }

    /**
     * Returns the factors of {@link #hidden()} that blocks cancel within themselves, but only at the present values, as
     * K/(s − 1) does at K = 0. There is one for each such block.
     */
    public List<RationalFunction> dormant() {
        return new Modes(
                        diagram.blocks().stream()
                                .filter(block -> block.timeBase().equals(study.timeBase()))
                                .toList(),
                        study.timeBase())
                .dormant();
    }

    /** Returns the blocks whose integrator the present values switch off, as Ki = 0 does in Kp + Ki/s. It is no mode. */
    public List<Item> withoutIntegrator() {
        return diagram.blocks().stream()
                .filter(CompiledBlock::integratorOff)
                .map(CompiledBlock::item)
                .toList();
    }

    /**
     * Returns the loop, broken where the study or the document says, or else at the output's outermost feedback wire.
     *
     * @throws LoopChoiceException if there is no clear one
     */
    public Loop loop() {
        checkedGraph();
        Loop loop = memo.get("loop", Loop.class, () -> brokenAt(cuts().find(study.chosenBreak())));
        checked(loop.gain());
        return loop;
    }

    /**
     * Returns the diagram broken at each of its feedback wires in turn, the others closed. Every loop passes one of them.
     * The first is {@link #loop()}, if there is a clear one.
     */
    public List<Loop> loops() {
        checkedGraph();
        List<Loop> loops = cuts().all(study.chosenBreak()).stream()
                .filter(dynamics()::canBreak)
                .map(this::brokenAt)
                .toList();
        loops.forEach(loop -> checked(loop.gain()));
        return loops;
    }

    /** Counts the diagram's poles beyond and on the stability boundary; with delays, by the argument principle. */
    public PoleCount poleCount() {
        RationalFunction characteristic = requiringValuesExcept(Set.of()).characteristic();
        return memo.get("poles", PoleCount.class, () -> {
            PoleCount finite = modes().count(characteristic);
            return new PoleCount(finite.unstable(), finite.boundary(), finite.exact(), isWellPosed());
        });
    }

    /**
     * Counts the poles of the closed loops. This is {@link #poleCount()} without the blocks that an {@linkplain
     * Study#opening opening} has taken off every loop, and so is the count that goes with margins.
     */
    public PoleCount closedLoopPoleCount() {
        if (diagram.opened().offLoop().isEmpty()) {
            return poleCount();
        }
        LinearSystem numeric = requiringValuesExcept(Set.of());
        numeric.checkedGraph();
        PoleCount finite = loopModes().count(numeric.checked(loopModes().of(determinant())));
        return new PoleCount(finite.unstable(), finite.boundary(), finite.exact(), isWellPosed());
    }

    /** Returns false if 1 + L is 0 at infinity whatever the values of the symbols; such a diagram is not stable. */
    public boolean isWellPosed() {
        return WellPosedness.holds(checkedGraph(), this::determinant, study.variable());
    }

    /** Counts the finite poles of the diagram with its {@linkplain #loop() loop} broken. */
    public PoleCount openLoopPoleCount() {
        RationalFunction characteristic = requiringValuesExcept(Set.of()).checked(loop().characteristic());
        return memo.get("open poles", PoleCount.class, () -> loopModes().count(characteristic));
    }

    /** Refuses a diagram with a block in s and a sample time, or one in z and none. A system in numbers does so itself. */
    public void requireOneVariable() {
        if (diagram.isSampledData()) {
            throw new InputException(
                    "This takes a diagram that is all in s or all in z, but this one has samplers between continuous signals.");
        }
        diagram.graph(Detail.COMPACT).edges().forEach(this::checkVariable);
    }

    /** Returns the document, in which the parameters that this system keeps as symbols have no values. */
    public Document document() {
        return diagram.document();
    }

    /**
     * Returns the typed blocks and the graphs from which everything here is computed.
     *
     * @noreference Public only for Loopwright's own use.
     */
    public CompiledDiagram diagram() {
        return diagram;
    }

    /** Returns the compact signal-flow graph, with subsystems flattened. If the diagram has samplers, it is that of the samples. */
    public FlowGraph graph() {
        return dynamics().graph();
    }

    private Dynamics dynamics() {
        return memo.get("dynamics", Dynamics.class, () -> Dynamics.of(diagram, exact));
    }

    private Dynamics.Characteristics modes() {
        return memo.get(
                "modes",
                Dynamics.Characteristics.class,
                () -> dynamics().characteristics(diagram.blocks(), this::determinant));
    }

    private Dynamics.Characteristics loopModes() {
        Set<String> offLoop = diagram.opened().offLoop();
        return offLoop.isEmpty()
                ? modes()
                : memo.get(
                        "loop modes",
                        Dynamics.Characteristics.class,
                        () -> dynamics()
                                .characteristics(
                                        diagram.blocks().stream()
                                                .filter(block -> !offLoop.contains(
                                                        block.item().id()))
                                                .toList(),
                                        this::determinant));
    }

    private CutFinder cuts() {
        return new CutFinder(diagram.document(), diagram.graph(Detail.WIRES), study.chosenTo());
    }

    private RationalFunction determinant() {
        return memo.get("determinant", RationalFunction.class, () -> {
            RationalFunction determinant = Solver.standard().determinant(graph());
            if (determinant.isZero()) {
                throw NoSolutionException.of(graph(), Solver.standard());
            }
            return determinant;
        });
    }

    /** The determinant is linear in the gains out of one signal, so 1 + L is the closed one over the broken one. */
    private Loop brokenAt(Cut cut) {
        if (!dynamics().canBreak(cut)) {
            throw cuts().choose(
                            "The samples have no loop gain at " + cut.place()
                                    + ", which is a continuous signal inside the plant.",
                            dynamics()::canBreak);
        }
        RationalFunction open = Solver.standard().determinant(dynamics().broken(cut));
        if (open.isZero()) {
            throw new InputException("Broken at " + cut.place()
                    + ", the diagram has no solution: an inner loop has a gain of exactly 1.");
        }
        RationalFunction gain = determinant().divide(open).subtract(RationalFunction.ONE);
        return new Loop(cut.place(), cut.ids(), gain, loopModes().of(open));
    }

    private FlowGraph checkedGraph() {
        FlowGraph graph = graph();
        if (allowed.isPresent()) {
            Set<String> missing = new TreeSet<>(Names.ORDER);
            for (Edge edge : graph.edges()) {
                checkVariable(edge);
                missing.addAll(missingIn(edge.gain()));
            }
            if (missing.size() > FEW_SYMBOLS) {
                throw new MissingValueException(missing);
            }
        }
        return graph;
    }

    private void checkVariable(Edge edge) {
        if (edge.gain().dependsOn(study.isDiscrete() ? "s" : "z")) {
            String fault = study.isDiscrete()
                    ? " is in s, but the diagram has a sample time. Put a zoh() before it, or convert it with the Discretisation analysis (the command \"discretize\")."
                    : " is in z, but the diagram has no sample time. Give it one (--sample T).";
            throw new ModelException(
                    Descriptions.capitalised(edge.link().item()) + fault,
                    List.of(edge.link().item().id()));
        }
    }

    private RationalFunction checked(RationalFunction result) {
        if (allowed.isPresent() && !missingIn(result).isEmpty()) {
            throw new MissingValueException(missingIn(result));
        }
        return result;
    }

    private List<String> missingIn(RationalFunction function) {
        return function.symbols().stream()
                .filter(symbol -> !symbol.equals(study.variable())
                        && !allowed.orElseThrow().contains(symbol))
                .toList();
    }
}
