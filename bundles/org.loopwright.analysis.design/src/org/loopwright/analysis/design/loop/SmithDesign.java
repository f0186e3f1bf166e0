package org.loopwright.analysis.design.loop;

import java.util.List;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.comparison.BeforeAndAfter;
import org.loopwright.analysis.comparison.LoopPerformance;
import org.loopwright.analysis.design.common.DesignOptions;
import org.loopwright.analysis.design.edit.PredictorSite;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Offer;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.analysis.wording.MatrixTexts;
import org.loopwright.analysis.wording.RootTexts;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.reduction.convert.Conversions;

/**
 * The Smith predictor. For a plant G₀ D, where D is a delay, it feeds G₀ (1 − D) back round the controller C. The delay
 * then leaves the characteristic equation, which becomes 1 + C G₀ = 0. In discrete time D is a power of 1/z.
 */
public final class SmithDesign {
    private SmithDesign() {}

    /** Adds the design to a result. */
    public static void run(Study study, Arguments arguments, Result.Builder result) {
        if (study.numeric().sampledData().isPresent()) {
            throw new InputException("A Smith predictor needs a loop that is all in s or all in z. Convert the plant"
                    + " with the Discretisation analysis (the command \"discretize\") first.");
        }
        boolean graph = study.document().diagram().kind() != Diagram.Kind.BLOCKS;
        RationalFunction loop = study.numeric().loop().gain();
        RationalFunction delay = study.sampleTime().isPresent() ? wholeSamples(loop) : deadTime(loop);
        if (delay.isOne()) {
            throw new InputException("The loop has no delay, so a Smith predictor has nothing to do.");
        }
        SeriesPlant plant = new SeriesPlant(study.withDocument(Conversions.toBlocks(study.document())));
        String variable = study.variable();
        PredictorSite site = PredictorSite.of(
                plant.site(), arguments.text(DesignOptions.CONTROLLER).map(text -> controller(text, study)));
        RationalFunction controller = site.controller();
        RationalFunction prompt = site.study().numeric().loop().gain().divide(delay);
        RationalFunction model = prompt.divide(controller);
        boolean integrates = checkModel(model, study);

        Expression predictor =
                Expressions.multiply(Expressions.subtract(Expressions.ONE, delay.toExpression()), model.toExpression());
        Study designed = site.with(predictor);
        LoopPerformance after = LoopPerformance.of(designed);
        RationalFunction characteristic = prompt.add(RationalFunction.ONE).numerator();
        if (!after.isStable()) {
            throw new InputException(
                    "With a predictor the closed loop is " + after.stability() + ": without the delay it has the poles "
                            + MatrixTexts.roots(characteristic, variable).plain() + ". Design the controller for "
                            + model.toText() + " first.");
        }
        RationalFunction whole = controller.divide(
                controller.multiply(predictor.toRationalFunction()).add(RationalFunction.ONE));
        result.add(new Verdict(
                        Verdict.Tone.GOOD,
                        "Delay taken out of the loop",
                        "The loop is stable, and answers as it would without the delay, only later."))
                .add(new Offer(
                        "Insert Smith Predictor",
                        Offer.Kind.APPLY,
                        () -> graph ? Conversions.toGraph(designed.document()) : designed.document()))
                .json("controller", whole)
                .json("predictor", predictor.toExplicitText());
        if (integrates) {
            result.caveat(
                    Certainty.NUMERIC,
                    "The plant integrates, so with a predictor a constant load on its input leaves an error.");
        }
        plant.describe(result);
        result.formula("1. The controller", Text.math("C", "C").equalTo(Text.of(controller)))
                .formula(
                        "2. The rest of the loop, without its delay",
                        Text.math("G0", "G_0").equalTo(Text.of(model)))
                .formula(
                        "3. The predictor, fed back round the controller",
                        Text.math("Gp", "G_p").equalTo(Text.of(predictor)))
                .formula(
                        "4. The characteristic equation 1 + C G0 = 0 has no delay",
                        Text.of(characteristic).equalTo(Text.of(0)))
                .value("Poles", MatrixTexts.roots(characteristic, variable))
                .remark(
                        "The predictor holds today's values of the plant. The margins say how far the plant may depart from them.");
        BeforeAndAfter.add(LoopPerformance.of(site.study()), after, study, result);
    }

    private static Expression controller(String text, Study study) {
        try {
            Expression typed = Expression.parse(text);
            RationalFunction value = study.evaluate(typed);
            if (value.isZero() || value.hasDelay()) {
                throw new InputException("It must not be zero or hold a delay.");
            }
            return typed;
        } catch (InputException e) {
            throw e.introducedBy(DesignOptions.CONTROLLER.mention() + " \"" + text + "\" cannot be used: ");
        }
    }

    /** One sample of lag stays with the model, as it does with any sampled plant. */
    private static RationalFunction wholeSamples(RationalFunction loop) {
        int excess = loop.denominatorDegree("z") - loop.numeratorDegree("z");
        int samples =
                Math.min(excess - 1, Polynomial.of(loop.denominator(), "z").lowestPower());
        return RationalFunction.symbol("z").pow(-Math.max(0, samples));
    }

    private static RationalFunction deadTime(RationalFunction loop) {
        if (loop.numerator().byDelay().size() > 1
                || loop.denominator().byDelay().size() > 1) {
            throw new InputException(
                    "A Smith predictor needs one delay in series with the whole loop. Here one lies in a parallel path or an inner loop.");
        }
        return loop.hasDelay()
                ? RationalFunction.exp(loop.byDelay().firstKey().negate().multiply(RationalFunction.symbol("s")))
                : RationalFunction.ONE;
    }

    /** Refuses a plant whose own modes, which a predictor does not move, do not decay. Returns whether it integrates. */
    private static boolean checkModel(RationalFunction model, Study study) {
        Polynomial poles = Polynomial.of(model.denominator(), study.variable());
        Polynomial integrator = Polynomial.of(study.timeBase().restFactor(), study.variable());
        boolean integrates = poles.remainder(integrator).isZero();
        List<String> lasting = (integrates ? poles.divide(integrator) : poles)
                .roots(study.timeBase().boundary()).stream()
                        .filter(root -> root.side() != Boundary.Side.INSIDE)
                        .map(root -> RootTexts.point(
                                root.re(), root.im(), study.timeBase().boundary()))
                        .toList();
        if (!lasting.isEmpty()) {
            throw new InputException(
                    "A Smith predictor needs a stable plant, with at most one integrator: it would leave the mode at "
                            + study.variable() + " = " + String.join(", ", lasting) + " where it is.");
        }
        return integrates;
    }
}
