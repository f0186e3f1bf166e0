package org.loopwright.analysis.design.state;

import java.util.Optional;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.comparison.BeforeAndAfter;
import org.loopwright.analysis.comparison.Digits;
import org.loopwright.analysis.comparison.LoopPerformance;
import org.loopwright.analysis.design.common.DesignOptions;
import org.loopwright.analysis.design.edit.StateWiring;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Offer;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.analysis.wording.MatrixTexts;
import org.loopwright.model.snapshot.Document;

/** State feedback u = N r − K x, by pole placement or as the linear-quadratic regulator, with or without an observer. */
public final class RegulatorDesign {
    private final StatePlant plant;
    private final StateFeedback feedback;
    private final Optional<StateFeedback> observer;
    private final Result.Builder result;

    private RegulatorDesign(StatePlant plant, StateFeedback feedback, Arguments arguments, Result.Builder result) {
        this.plant = plant;
        this.feedback = feedback;
        this.result = result;
        observer = arguments
                .text(DesignOptions.OBSERVER_POLES)
                .map(any -> ObserverDesign.placing(plant, arguments, DesignOptions.OBSERVER_POLES));
    }

    /** Adds pole placement to a result. */
    public static void place(Study study, Arguments arguments, Result.Builder result) {
        StatePlant plant = StatePlant.of(study);
        StateSpace system = plant.system();
        ExactMatrix reach = plant.requireControllable();
        RationalFunction wanted = PoleList.polynomial(plant, arguments, DesignOptions.POLES);
        RegulatorDesign design = new RegulatorDesign(
                plant, StateFeedback.placing(system.a(), system.b(), wanted, plant), arguments, result);
        design.headline("Poles placed");
        MatrixTexts.show("1. The controllability matrix [B AB …] has full rank", "Wc", reach, result);
        result.formula(
                "2. The wanted characteristic polynomial",
                Text.math("φ", "\\varphi").equalTo(Text.of(wanted)));
        if (system.inputs() == 1) {
            result.formula(
                    "3. Ackermann's formula",
                    Text.math(
                            "K = [0 … 0 1] Wc^-1 φ(A)",
                            "K = [0 \\; \\cdots \\; 0 \\; 1] \\, W_c^{-1} \\, \\varphi(A)"));
        } else {
            result.remark(
                    "3. A first feedback lets one input reach every state, and Ackermann's formula does the rest. With several inputs this K is one of many.");
        }
        design.conclude();
    }

    /** Adds the linear-quadratic regulator to a result. */
    public static void optimal(Study study, Arguments arguments, Result.Builder result) {
        StatePlant plant = StatePlant.of(study, Weights.typedSize(study, arguments, DesignOptions.R) > 1, false);
        StateSpace system = plant.system();
        plant.requireNumbers();
        plant.requireStabilisable();
        ExactMatrix q = Weights.read(study, arguments, DesignOptions.Q, system.states(), "state", false);
        ExactMatrix r = Weights.read(study, arguments, DesignOptions.R, system.inputs(), "input", true);
        StateFeedback feedback = StateFeedback.optimal(system.a(), system.b(), q, r, plant, "Q gives no weight to");
        RegulatorDesign design = new RegulatorDesign(plant, feedback, arguments, result);
        result.restsOn(Assurance.NUMERIC);
        design.headline("Optimal gain");
        MatrixTexts.show(
                "1. The cost is the " + plant.time().choose("integral", "sum") + " of x'Qx + u'Ru", "Q", q, result);
        MatrixTexts.show("", "R", r, result);
        result.formula(
                "2. The Riccati equation, and its stabilising solution",
                plant.time()
                        .choose(
                                Text.math("A'P + PA - PB R^-1 B'P + Q = 0", "A^T P + P A - P B R^{-1} B^T P + Q = 0"),
                                Text.math(
                                        "A'PA - P - A'PB (R + B'PB)^-1 B'PA + Q = 0",
                                        "A^T P A - P - A^T P B (R + B^T P B)^{-1} B^T P A + Q = 0")));
        MatrixTexts.show("", "P", feedback.solution().orElseThrow(), result);
        result.json("P", MatrixTexts.json(feedback.solution().orElseThrow()))
                .formula(
                        "3. The gain",
                        plant.time()
                                .choose(
                                        Text.math("K = R^-1 B'P", "K = R^{-1} B^T P"),
                                        Text.math("K = (R + B'PB)^-1 B'PA", "K = (R + B^T P B)^{-1} B^T P A")));
        design.conclude();
    }

    private void headline(String label) {
        result.add(feedback.verdict(plant, label, "The closed loop"))
                .json("K", MatrixTexts.json(feedback.gain()))
                .json("poles", MatrixTexts.rootsJson(feedback.characteristic(), plant.variable()));
        feedback.show("The control is u = N r − K x", "K", false, plant, result);
        observer.ifPresent(found -> {
            found.show(
                    "The observer has its poles at " + plant.spell(found.characteristic()), "L", true, plant, result);
            result.json("L", MatrixTexts.json(found.gain().transpose()));
            if (found.verdict(plant, "", "").tone() == Verdict.Tone.BAD) {
                result.warning("The observer is not stable, and so neither is the closed loop.");
            }
        });
        result.add(new Offer(
                observer.isPresent() ? "Insert Observer and State Feedback" : "Insert State Feedback",
                Offer.Kind.APPLY,
                this::draw));
        plant.describe(result);
    }

    private void conclude() {
        Optional<ExactMatrix> scale = referenceGain(feedback.gain());
        ExactMatrix n = scale.orElse(ExactMatrix.identity(plant.system().inputs()));
        MatrixTexts.show(
                scale.isPresent()
                        ? "4. The reference gain that makes the gain at rest 1"
                        : "4. No reference gain makes the gain at rest 1, so the reference is not scaled",
                "N",
                n,
                result);
        result.json("N", MatrixTexts.json(n));
        if (observer.isEmpty() && !StateWiring.showsStates(plant.study().document(), plant.model())) {
            result.remark(
                    "Some states are not signals of the diagram, so inserting the feedback redraws the plant with "
                            + plant.time().choose("integrators", "unit delays")
                            + ". With observer poles it stays as it is.");
        }
        if (!plant.symbols().isEmpty()
                || !feedback.isNumeric()
                || !observer.map(StateFeedback::isNumeric).orElse(true)) {
            result.remark("Give every symbol a value to compare the responses before and after.");
            return;
        }
        LoopPerformance after = LoopPerformance.of(closed(feedback.gain(), n), loopAtInput(), plant.study());
        BeforeAndAfter.add(
                LoopPerformance.of(plant.system(), RationalFunction.ZERO, plant.study()), after, plant.study(), result);
        result.remark(
                plant.system().inputs() == 1
                        ? "The margins are those of the new loop, broken at the input of the plant."
                        : "With several inputs there is no single loop, and so no margins. The step is on the first input.");
    }

    /** Returns the loop that is broken where the control enters the plant; zero if there is no single one. */
    private RationalFunction loopAtInput() {
        StateSpace system = plant.system();
        if (system.inputs() > 1) {
            return RationalFunction.ZERO;
        }
        ExactMatrix k = feedback.gain();
        if (observer.isEmpty()) {
            return new StateSpace(system.a(), system.b(), k, ExactMatrix.zero(1, 1))
                    .transfer(plant.variable())
                    .get(0, 0);
        }
        ExactMatrix l = observer.get().gain().transpose();
        ExactMatrix dynamics = feedback.closed()
                .subtract(l.multiply(system.c().subtract(system.d().multiply(k))));
        ExactMatrix controller =
                new StateSpace(dynamics, l, k, ExactMatrix.zero(1, system.outputs())).transfer(plant.variable());
        return controller.multiply(system.transfer(plant.variable())).get(0, 0);
    }

    /** Returns the closed loop, with the error of any observer as further states, which the reference does not excite. */
    private StateSpace closed(ExactMatrix k, ExactMatrix n) {
        StateSpace system = plant.system();
        ExactMatrix error = observer.map(found -> found.closed().transpose()).orElse(ExactMatrix.zero(0, 0));
        ExactMatrix fromError = k.block(0, 0, k.rows(), error.rows());
        return new StateSpace(
                system.a()
                        .subtract(system.b().multiply(k))
                        .beside(system.b().multiply(fromError))
                        .above(ExactMatrix.zero(error.rows(), system.states()).beside(error)),
                system.b().multiply(n).above(ExactMatrix.zero(error.rows(), n.columns())),
                system.c().subtract(system.d().multiply(k)).beside(system.d().multiply(fromError)),
                system.d().multiply(n));
    }

    private Optional<ExactMatrix> referenceGain(ExactMatrix k) {
        StateSpace system = plant.system();
        ExactMatrix rest = ExactMatrix.identity(system.states())
                .multiply(plant.time().restPoint())
                .subtract(system.a().subtract(system.b().multiply(k)));
        if (system.inputs() != system.outputs() || rest.rank() < system.states()) {
            return Optional.empty();
        }
        ExactMatrix gain = system.c()
                .subtract(system.d().multiply(k))
                .multiply(rest.inverse())
                .multiply(system.b())
                .add(system.d());
        return gain.rank() < gain.rows() ? Optional.empty() : Optional.of(gain.inverse());
    }

    private Document draw() {
        ExactMatrix k = feedback.drawn(plant);
        ExactMatrix n =
                referenceGain(k).orElse(ExactMatrix.identity(k.rows())).map(entry -> Digits.round(entry, Digits.DRAWN));
        Document document = plant.study().document();
        return observer.map(found -> StateWiring.feedback(
                        document, plant.model(), k, n, found.drawn(plant).transpose()))
                .orElseGet(() -> StateWiring.feedback(document, plant.model(), k, n));
    }
}
