package org.loopwright.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.scope.Expansion;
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
    private final Document document;
    private final Expansion expansion;
    private final Map<String, RationalFunction> substitutions;
    private final Memo memo;

    /** The symbols that results may hold; absent if they may hold any. */
    private final Optional<Set<String>> allowed;

    LinearSystem(Study study, Document document, Expansion expansion, Map<String, RationalFunction> substitutions) {
        this(study, document, expansion, substitutions, new Memo(), Optional.empty());
    }

    private LinearSystem(
            Study study,
            Document document,
            Expansion expansion,
            Map<String, RationalFunction> substitutions,
            Memo memo,
            Optional<Set<String>> allowed) {
        this.study = study;
        this.document = document;
        this.expansion = expansion;
        this.substitutions = substitutions;
        this.memo = memo;
        this.allowed = allowed;
    }

    LinearSystem requiringValuesExcept(Set<String> kept) {
        return new LinearSystem(study, document, expansion, substitutions, memo, Optional.of(kept));
    }

    /** Returns the transfer function between the study's input and output, in lowest terms. */
    public RationalFunction transfer() {
        return transfer(study.chosenFrom(), study.chosenTo());
    }

    /** Returns the transfer function between two named signals; an empty name means the first input or output. */
    public RationalFunction transfer(String from, String to) {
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
        return checked(memo.get("characteristic", RationalFunction.class, () -> modes().characteristic(determinant())));
    }

    /** Returns the factor of the characteristic polynomial that the transfer function does not show; often a constant. */
    public RationalFunction hidden() {
        return characteristic().divide(transfer().denominator()).numerator();
    }

    /**
     * Returns the factors of {@link #hidden()} that blocks cancel within themselves, but only at the present values, as
     * K/(s − 1) does at K = 0. There is one for each such block.
     */
    public List<RationalFunction> dormant() {
        return modes().dormant();
    }

    /** Returns the blocks whose integrator the present values switch off, as Ki = 0 does in Kp + Ki/s. It is no mode. */
    public List<Item> withoutIntegrator() {
        return modes().withoutIntegrator();
    }

    /**
     * Returns the loop, broken where the study or the document says, or else at the outermost feedback wire.
     *
     * @throws LoopChoiceException if there is no clear one
     */
    public Loop loop() {
        checkedGraph();
        Loop loop = memo.get("loop", Loop.class, this::breakLoop);
        checked(loop.gain());
        return loop;
    }

    /** Counts the diagram's poles beyond and on the stability boundary; with delays, by the argument principle. */
    public PoleCount poleCount() {
        RationalFunction characteristic = requiringValuesExcept(Set.of()).characteristic();
        return memo.get("poles", PoleCount.class, () -> {
            PoleCount finite = modes().count(characteristic);
            return new PoleCount(finite.unstable(), finite.boundary(), finite.exact(), isWellPosed());
        });
    }

    /** Returns false if 1 + L is 0 at infinity whatever the values of the symbols; such a diagram is not stable. */
    public boolean isWellPosed() {
        return WellPosedness.holds(checkedGraph(), this::determinant, study.variable());
    }

    /** Counts the finite poles of the diagram with its {@linkplain #loop() loop} broken. */
    public PoleCount openLoopPoleCount() {
        RationalFunction characteristic = requiringValuesExcept(Set.of()).checked(loop().characteristic());
        return memo.get("open poles", PoleCount.class, () -> modes().count(characteristic));
    }

    /** Refuses a diagram with a block in s and a sample time, or one in z and none. A system in numbers does so itself. */
    public void requireOneVariable() {
        graph().edges().forEach(this::checkVariable);
    }

    /** Returns the document, in which the parameters that this system keeps as symbols have no values. */
    public Document document() {
        return document;
    }

    /** Returns the compact signal-flow graph, with subsystems flattened. */
    public FlowGraph graph() {
        return memo.get(Detail.COMPACT, FlowGraph.class, () -> graph(Detail.COMPACT));
    }

    private FlowGraph graph(Detail detail) {
        FlowGraph graph = FlowGraph.of(document, expansion, detail);
        return substitutions.isEmpty()
                ? graph
                : graph.withEdges(graph.edges().stream()
                        .map(edge -> substitutions.keySet().stream().anyMatch(edge.gain()::dependsOn)
                                ? edge.withGain(edge.gain().substitute(substitutions))
                                : edge)
                        .toList());
    }

    private Modes modes() {
        return memo.get("modes", Modes.class, () -> new Modes(graph(), document, expansion));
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
    private Loop breakLoop() {
        FlowGraph wires = graph(Detail.WIRES);
        Cut cut = new CutFinder(document, wires).find(study.chosenBreak());
        RationalFunction open = Solver.standard().determinant(cut.applyTo(wires));
        if (open.isZero()) {
            throw new InputException("Broken at " + cut.place()
                    + ", the diagram has no solution: an inner loop has a gain of exactly 1.");
        }
        RationalFunction gain = determinant().divide(open).subtract(RationalFunction.ONE);
        return new Loop(cut.place(), cut.ids(), gain, modes().characteristic(open));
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
                    ? " is in s, but the diagram has a sample time. The Discretisation analysis (the command \"discretize\") can convert it."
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
