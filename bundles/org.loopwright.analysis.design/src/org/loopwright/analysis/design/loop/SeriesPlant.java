package org.loopwright.analysis.design.loop;

import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Loop;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.comparison.LoopPerformance;
import org.loopwright.analysis.design.edit.SeriesSite;
import org.loopwright.analysis.forms.Forms;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.result.Offer;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.wording.MatrixTexts;

/** The loop that a series controller is designed for, and the means to try one in the diagram. */
final class SeriesPlant {

    private final Study study;
    private final SeriesSite site;
    private final LoopPerformance before;
    private final FrequencyResponse response;

    SeriesPlant(Study study) {
        this.study = study;
        before = LoopPerformance.of(study);
        response = before.loop()
                .orElseThrow(() -> new InputException(
                        "The gain round the loop through " + loop().place() + " is zero, so no controller can act."));
        refuseHiddenInstability();
        site = SeriesSite.of(study);
    }

    Study study() {
        return study;
    }

    SeriesSite site() {
        return site;
    }

    Loop loop() {
        return study.numeric().loop();
    }

    /** Returns what the steps call the controller's gain: K, unless the diagram has a K of its own. */
    String gainName() {
        Set<String> taken = study.withValues().graph().userNames();
        return Stream.iterate("K", name -> name.equals("K") ? "Kc" : name + "'")
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    LoopPerformance before() {
        return before;
    }

    FrequencyResponse response() {
        return response;
    }

    TimeBase time() {
        return study.timeBase();
    }

    ControllerForms forms() {
        return ControllerForms.of(time());
    }

    /** Puts a controller into the diagram, and returns how that then does. */
    LoopPerformance with(Expression controller) {
        Cancellation.check();
        return LoopPerformance.of(site.with(controller));
    }

    /** Adds the loop that the steps start from. */
    void describe(Result.Builder result) {
        result.heading("Steps")
                .formula(
                        "The loop, broken at " + loop().place(),
                        Text.math("L", "L").equalTo(Forms.brief(loop().gain())))
                .json("loop", loop().gain());
    }

    /** Adds the controller and the button that puts it in. */
    void offer(String label, Expression drawn, Expression full, Result.Builder result) {
        result.formula("", Text.math("Gc", "G_c").equalTo(Text.of(drawn))).json("controller", full.toExplicitText());
        if (!drawn.toRationalFunction().isOne()) {
            result.add(new Offer(label, Offer.Kind.APPLY, () -> site.with(drawn).document()));
        }
    }

    private void refuseHiddenInstability() {
        RationalFunction open = loop().characteristic();
        if (open.hasDelay()
                || loop().gain().hasDelay()
                || !Set.of(study.variable()).containsAll(open.symbols())) {
            return;
        }
        RationalFunction hidden = open.divide(loop().gain().denominator()).numerator();
        if (hidden.dependsOn(study.variable())
                && !RootCount.of(MatrixTexts.numericRoots(hidden, study.variable()))
                        .isStable()) {
            throw new InputException(
                    "No controller in this loop can make the diagram stable: the loop does not reach or does not see the modes at "
                            + study.variable() + " = "
                            + MatrixTexts.roots(hidden, study.variable()).plain() + ".");
        }
    }
}
