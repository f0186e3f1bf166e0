package org.loopwright.analysis.design.state;

import java.util.List;
import java.util.Set;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.realisation.Reachability;
import org.loopwright.analysis.realisation.Realisation;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.StateModel;
import org.loopwright.analysis.wording.MatrixTexts;
import org.loopwright.analysis.wording.ModelTexts;
import org.loopwright.model.snapshot.Block;
import org.loopwright.reduction.graph.Signal;

/**
 * The state-space model that a design works on: the diagram as drawn, with the states that the state-space analysis
 * shows. It has the chosen input and output. If none is chosen it has the first, or all if a block has several.
 */
record StatePlant(Study study, StateModel model, List<String> notes) {
    static StatePlant of(Study study) {
        return of(study, false, false);
    }

    /** The flags ask for every input, or every output, unless one is chosen. */
    static StatePlant of(Study study, boolean allInputs, boolean allOutputs) {
        if (study.whole().withValues().diagram().isSampledData()) {
            throw new InputException("A design with states needs a diagram that is all in s or all in z. Convert the"
                    + " plant with the Discretisation analysis (the command \"discretize\") first.");
        }
        study.withValues().requireOneVariable();
        List<Block> blocks = study.document().diagrams().stream()
                .flatMap(page -> page.elements(Block.class).stream())
                .toList();
        boolean inputs =
                study.chosenFrom().isEmpty() && (allInputs || blocks.stream().anyMatch(block -> block.inputs() > 1));
        boolean outputs =
                study.chosenTo().isEmpty() && (allOutputs || blocks.stream().anyMatch(block -> block.outputs() > 1));
        Realisation realisation = Realisation.of(
                study.withValues().diagram(),
                inputs ? names(study.withValues().graph().inputs()) : List.of(study.from()),
                outputs ? names(study.withValues().graph().outputs()) : List.of(study.to()),
                gain -> {
                    throw new InputException(
                            "A delay has no finite set of states. Replace it with the analysis \"pade\" first, or design a Smith predictor.");
                });
        StatePlant plant = new StatePlant(study, realisation.model(), realisation.notes());

        if (plant.system().states() == 0) {
            throw new InputException("The diagram has no states: all its blocks are plain gains.");
        }
        return plant;
    }

    StateSpace system() {
        return model.matrices();
    }

    TimeBase time() {
        return study.timeBase();
    }

    String variable() {
        return study.variable();
    }

    Set<String> symbols() {
        return system().toExpression().symbols();
    }

    void requireNumbers() {
        if (!symbols().isEmpty()) {
            throw new MissingValueException(symbols());
        }
    }

    /** Returns [B AB A²B ...], or refuses with the modes that the inputs cannot move. */
    ExactMatrix requireControllable() {
        return require(
                new Reachability(system().a(), system().b()),
                "controllable",
                String.join(", ", model.inputs()) + " cannot move");
    }

    /** Returns C, CA, CA², ... one above the other, or refuses with the modes that the outputs do not show. */
    ExactMatrix requireObservable() {
        Reachability dual =
                new Reachability(system().a().transpose(), system().c().transpose());
        return require(dual, "observable", String.join(", ", model.outputs()) + " cannot show")
                .transpose();
    }

    /** Refuses with the modes that the inputs cannot move, unless all of those are stable. */
    void requireStabilisable() {
        if (losesUnstableMode(system().a(), system().b())) {
            requireControllable();
        }
    }

    /** Refuses with the modes that the outputs do not show, unless all of those are stable. */
    void requireDetectable() {
        if (losesUnstableMode(system().a().transpose(), system().c().transpose())) {
            requireObservable();
        }
    }

    /** Returns the roots of a polynomial for a sentence, such as "s = -1, -2". */
    String spell(RationalFunction polynomial) {
        String roots = MatrixTexts.roots(polynomial, variable()).plain();
        return roots.contains("=") ? roots : variable() + " = " + roots;
    }

    /** Returns whether a matrix with no symbols has only stable eigenvalues. */
    boolean isStable(ExactMatrix dynamics) {
        return RootCount.of(MatrixTexts.numericRoots(dynamics.characteristicPolynomial(variable()), variable()))
                .isStable();
    }

    /** Adds the model that the steps start from. */
    void describe(Result.Builder result) {
        notes.forEach(note -> result.caveat(Certainty.NUMERIC, note));
        result.heading("Steps")
                .remark("The plant is the diagram as drawn, from " + String.join(", ", model.inputs()) + " to "
                        + String.join(", ", model.outputs()) + ". Its states are " + String.join(", ", model.states())
                        + ".")
                .json("states", model.states());
        model.byName().forEach((name, matrix) -> result.json(name, MatrixTexts.json(matrix)));
        ModelTexts.show(
                model,
                time(),
                name -> !name.equals("D") || !model.matrices().d().isZero(),
                result);
    }

    private boolean losesUnstableMode(ExactMatrix a, ExactMatrix b) {
        return !RootCount.of(MatrixTexts.numericRoots(new Reachability(a, b).lostModes(variable()), variable()))
                .isStable();
    }

    private ExactMatrix require(Reachability test, String property, String failure) {
        if (!test.isComplete()) {
            boolean several = system().states() - test.rank() > 1;
            throw new InputException("The system is not " + property + ": " + failure
                    + (several ? " the modes at " : " the mode at ") + spell(test.lostModes(variable())) + ".");
        }
        return test.matrix();
    }

    private static List<String> names(List<Signal> signals) {
        return signals.stream().map(Signal::name).toList();
    }
}
