package org.loopwright.analysis.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.response.StepMetrics;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.FrequencyUnit;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.wording.RootTexts;

/** Adds the figures of a step response to a result, with the estimates from the dominant poles beside them. */
final class MetricsReport {
    private MetricsReport() {}

    static void json(Optional<StepMetrics> metrics, Result.Builder result) {
        Function<ToDoubleFunction<StepMetrics>, Double> figure =
                part -> metrics.isPresent() ? part.applyAsDouble(metrics.get()) : Double.NaN;
        result.json("delayTime", figure.apply(StepMetrics::delayTime))
                .json("riseTime", figure.apply(StepMetrics::riseTime))
                .json("peakTime", figure.apply(StepMetrics::peakTime))
                .json("settlingTime", figure.apply(StepMetrics::settlingTime))
                .json("settlingTime5", figure.apply(StepMetrics::settlingTime5))
                .json("overshoot", figure.apply(StepMetrics::overshoot))
                .json("undershoot", figure.apply(StepMetrics::undershoot));
    }

    static void show(StepMetrics metrics, Optional<DominantPoles> poles, Result.Builder result) {
        boolean pair = poles.map(DominantPoles::isPair).orElse(false);
        List<List<Text>> rows = List.of(
                row(
                        "Delay time (50 %)",
                        metrics.delayTime(),
                        "s",
                        poles.map(DominantPoles::delayTime),
                        pair ? "(1 + 0.7ζ)/ωn" : "0.69τ"),
                row(
                        "Rise time (10 to 90 %)",
                        metrics.riseTime(),
                        "s",
                        poles.map(DominantPoles::riseTime),
                        pair ? "(1 - 0.4167ζ + 2.917ζ²)/ωn" : "2.2τ"),
                row(
                        "Peak time",
                        metrics.peakTime(),
                        "s",
                        poles.filter(DominantPoles::isPair).map(DominantPoles::peakTime),
                        "π/ωd"),
                row(
                        "Overshoot",
                        metrics.overshoot(),
                        "%",
                        poles.filter(DominantPoles::isPair).map(DominantPoles::overshoot),
                        "exp(-πζ/√(1 - ζ²))"),
                row("Undershoot", metrics.undershoot(), "%", Optional.empty(), ""),
                row(
                        "Settling time (2 %)",
                        metrics.settlingTime(), "s", poles.map(each -> each.settlingTime(4)), pair ? "4/(ζωn)" : "4τ"),
                row(
                        "Settling time (5 %)",
                        metrics.settlingTime5(),
                        "s",
                        poles.map(each -> each.settlingTime(3)),
                        pair ? "3/(ζωn)" : "3τ"));
        result.add(
                Table.of("", poles.isEmpty() ? List.of() : List.of("", "Measured", "Estimate", "Estimated as"), rows));
        if (!metrics.isComplete()) {
            result.caveat(
                    Certainty.SEARCHED,
                    "The response rings for too long to be followed to its end, so some figures are missing.");
        }
    }

    static void show(DominantPoles poles, TimeBase time, Result.Builder result) {
        Root root = poles.root();

        result.value(
                root.isReal() ? "Dominant pole" : "Dominant poles", Text.plain(RootTexts.of(root, time.boundary())));
        if (!Double.isNaN(poles.damping())) {
            result.value("Damping ratio ζ", poles.damping(), "")
                    .value("Natural frequency " + FrequencyUnit.shown().name("ωn"), poles.naturalFrequency(), "rad/s");
        }
        result.value("Time constant τ", poles.timeConstant(), "s");
        if (poles.approximated()) {
            result.caveat(
                    Certainty.SEARCHED,
                    "The dominant poles and their estimates, and no other figure, come from a Padé approximant of order "
                            + DominantPoles.PADE_ORDER + ".");
        }
        if (!poles.alone()) {
            result.remark("Other poles or zeros are less than five times as fast, so the estimates can be far off.");
        }
        result.json(
                        "dominantPoles",
                        root.isReal()
                                ? List.of(Json.complex(root.re(), 0))
                                : List.of(Json.complex(root.re(), root.im()), Json.complex(root.re(), -root.im())))
                .json("damping", poles.damping())
                .json("naturalFrequency", poles.naturalFrequency())
                .json(
                        "estimates",
                        new Json()
                                .put("delayTime", poles.delayTime())
                                .put("riseTime", poles.riseTime())
                                .put("peakTime", poles.peakTime())
                                .put("settlingTime", poles.settlingTime(4))
                                .put("overshoot", poles.overshoot()));
    }

    private static List<Text> row(
            String label, double measured, String unit, Optional<Double> estimate, String formula) {
        List<Text> row = new ArrayList<>(List.of(Text.plain(label), Text.of(measured, unit)));
        estimate.ifPresent(value -> row.addAll(List.of(Text.of(value, unit), Text.plain(formula))));
        return row;
    }
}
