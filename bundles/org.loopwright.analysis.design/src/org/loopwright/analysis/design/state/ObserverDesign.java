package org.loopwright.analysis.design.state;

import java.util.List;
import java.util.stream.IntStream;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.design.common.DesignOptions;
import org.loopwright.analysis.design.edit.StateWiring;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.response.TimeResponse;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Offer;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.wording.MatrixTexts;

/**
 * The observer x̂' = A x̂ + B u + L (y − C x̂ − D u), by pole placement or with the steady-state Kalman gain. In discrete
 * time it predicts: the right side is the estimate for the next sample.
 */
public final class ObserverDesign {
    private static final int MOST_CURVES = 6;

    private ObserverDesign() {}

    /** Adds an observer with chosen poles to a result. */
    public static void place(Study study, Arguments arguments, Result.Builder result) {
        StatePlant plant = StatePlant.of(study);
        StateFeedback dual = placing(plant, arguments, DesignOptions.POLES);
        headline(plant, dual, "Observer poles placed", "Insert Observer", result);
        MatrixTexts.show(
                "1. The observability matrix [C; CA; …] has full rank", "Wo", plant.requireObservable(), result);
        result.formula(
                "2. The wanted characteristic polynomial",
                Text.math("φ", "\\varphi").equalTo(Text.of(dual.characteristic())));
        if (plant.system().outputs() == 1) {
            result.formula(
                    "3. Ackermann's formula",
                    Text.math(
                            "L = φ(A) Wo^-1 [0 … 0 1]'",
                            "L = \\varphi(A) \\, W_o^{-1} \\, [0 \\; \\cdots \\; 0 \\; 1]^T"));
        } else {
            result.remark(
                    "3. The poles of A' − C'L' are placed as for state feedback. With several outputs this L is one of many.");
        }
        compare(plant, dual, result);
    }

    /** Adds the steady-state Kalman filter to a result. */
    public static void kalman(Study study, Arguments arguments, Result.Builder result) {
        StatePlant plant = StatePlant.of(study, false, Weights.typedSize(study, arguments, DesignOptions.R) > 1);
        StateSpace system = plant.system();
        plant.requireNumbers();
        plant.requireDetectable();
        int typed = Weights.typedSize(study, arguments, DesignOptions.Q);
        boolean atInputs =
                arguments.text(DesignOptions.Q).isPresent() && typed == system.inputs() && typed != system.states();
        ExactMatrix noise = Weights.read(
                study, arguments, DesignOptions.Q, atInputs ? system.inputs() : system.states(), "state", false);
        ExactMatrix q =
                atInputs ? system.b().multiply(noise).multiply(system.b().transpose()) : noise;
        ExactMatrix r = Weights.read(study, arguments, DesignOptions.R, system.outputs(), "output", true);
        StateFeedback dual = StateFeedback.optimal(
                system.a().transpose(), system.c().transpose(), q, r, plant, "the process noise does not excite");
        ExactMatrix p = dual.solution().orElseThrow();
        result.restsOn(Assurance.NUMERIC);
        headline(plant, dual, "Kalman gain", "Insert Kalman Filter", result);
        MatrixTexts.show(
                atInputs
                        ? "1. The noise enters through B, which gives it this covariance on the states"
                        : "1. The covariance of the noise on the states",
                "Q",
                q,
                result);
        MatrixTexts.show("The covariance of the noise on the outputs", "R", r, result);
        result.formula(
                "2. The Riccati equation, whose solution is the covariance of the error",
                plant.time()
                        .choose(
                                Text.math("AP + PA' - PC' R^-1 CP + Q = 0", "A P + P A^T - P C^T R^{-1} C P + Q = 0"),
                                Text.math(
                                        "APA' - P - APC' (R + CPC')^-1 CPA' + Q = 0",
                                        "A P A^T - P - A P C^T (R + C P C^T)^{-1} C P A^T + Q = 0")));
        MatrixTexts.show("", "P", p, result);
        result.json("P", MatrixTexts.json(p));
        if (plant.time().sampleTime().isPresent()) {
            ExactMatrix seen = p.multiply(system.c().transpose());
            ExactMatrix update = seen.multiply(r.add(system.c().multiply(seen)).inverse());
            result.formula(
                            "3. The gain of the predictor",
                            Text.math(
                                    "L = A M,  M = PC' (R + CPC')^-1", "L = A M, \\quad M = P C^T (R + C P C^T)^{-1}"))
                    .json("M", MatrixTexts.json(update));
            MatrixTexts.show("M corrects the estimate of the present sample", "M", update, result);
        } else {
            result.formula("3. The gain", Text.math("L = PC' R^-1", "L = P C^T R^{-1}"));
        }
        compare(plant, dual, result);
    }

    /** Returns the dual design, whose gain is Lᵀ, for the poles in an option. */
    static StateFeedback placing(StatePlant plant, Arguments arguments, Option poles) {
        plant.requireObservable();
        StateSpace system = plant.system();
        return StateFeedback.placing(
                system.a().transpose(), system.c().transpose(), PoleList.polynomial(plant, arguments, poles), plant);
    }

    private static void headline(
            StatePlant plant, StateFeedback dual, String label, String offer, Result.Builder result) {
        ExactMatrix l = dual.gain().transpose();
        result.add(dual.verdict(plant, label, "The error of the estimate"))
                .json("L", MatrixTexts.json(l))
                .json("poles", MatrixTexts.rootsJson(dual.characteristic(), plant.variable()));
        dual.show("The model is corrected by L times the error of its output", "L", true, plant, result);
        result.add(new Offer(
                offer,
                Offer.Kind.APPLY,
                () -> StateWiring.observer(
                        plant.study().document(),
                        plant.model(),
                        dual.drawn(plant).transpose())));
        plant.describe(result);
    }

    /** An observer changes neither margins nor step response, so what is compared is how its error dies out. */
    private static void compare(StatePlant plant, StateFeedback dual, Result.Builder result) {
        result.heading("Before and after")
                .value(
                        "Poles of the error with no correction",
                        MatrixTexts.roots(
                                plant.system().a().characteristicPolynomial(plant.variable()), plant.variable()))
                .value("With L", MatrixTexts.roots(dual.characteristic(), plant.variable()))
                .remark("An observer alone changes neither the margins nor the step response.");
        if (!dual.isNumeric()) {
            return;
        }
        int states = plant.system().states();
        ExactMatrix ones = ExactMatrix.of(states, 1, (row, column) -> RationalFunction.ONE);
        // A state left to itself starts as a step does, which in discrete time brings a factor z.
        ExactMatrix errors = new StateSpace(
                        dual.closed().transpose(), ones, ExactMatrix.identity(states), ExactMatrix.zero(states, 1))
                .transfer(plant.variable())
                .multiply(plant.time().step().multiply(plant.time().restFactor()));
        List<TimeResponse> responses = IntStream.range(0, Math.min(states, MOST_CURVES))
                .mapToObj(i -> TimeResponse.of(errors.get(i, 0), plant.study().timeBase()))
                .toList();
        double end = responses.stream().mapToDouble(TimeResponse::span).max().orElseThrow();
        List<Curve> curves = IntStream.range(0, responses.size())
                .mapToObj(i -> responses
                        .get(i)
                        .curve(plant.model().states().get(i), end)
                        .coloured(i))
                .toList();
        result.plot(Plot.of(
                "error",
                "Error of the estimate",
                Axis.linear("Time", "s"),
                Axis.linear("Error, from 1 in each state", ""),
                curves));
    }
}
