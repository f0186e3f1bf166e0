package org.loopwright.analysis.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Polar;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.FrequencyGrid;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.GainMargin;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.frequency.PhaseMargin;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Guide;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Panel;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.plot.Span;
import org.loopwright.analysis.response.StepMetrics;
import org.loopwright.analysis.response.TimeResponse;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;

/** Sets the margins and the step response before a design beside those after it, as a table, plots and JSON. */
public final class BeforeAndAfter {
    private static final List<Figure> FIGURES = List.of(
            new Figure("phaseMargin", "Phase margin", "°", side -> side.phase().map(PhaseMargin::degrees)),
            new Figure(
                    "crossover",
                    "Gain crossover",
                    Axis.RAD_PER_S,
                    side -> side.phase().map(PhaseMargin::frequency)),
            new Figure(
                    "gainMargin",
                    "Gain margin (factor)",
                    "",
                    side -> side.performance()
                            .margins()
                            .flatMap(Margins::leastGain)
                            .map(GainMargin::factor)),
            new Figure(
                    "final",
                    "Final value",
                    "",
                    side -> side.stable().flatMap(TimeResponse::finalValue).map(RationalFunction::doubleValue)),
            new Figure("riseTime", "Rise time", "s", side -> side.metrics().map(StepMetrics::riseTime)),
            new Figure("overshoot", "Overshoot", "%", side -> side.metrics().map(StepMetrics::overshoot)),
            new Figure(
                    "settlingTime", "Settling time", "s", side -> side.metrics().map(StepMetrics::settlingTime)));

    /** The plot shows at most so many times the span of the new response, however slow the old one is. */
    private static final double LONGEST_SPAN = 4;

    private BeforeAndAfter() {}

    /** A row of the table. */
    private record Figure(String key, String label, String unit, Function<Side, Optional<Double>> value) {
        double of(Side side) {
            return value.apply(side).orElse(Double.NaN);
        }
    }

    /** A column of the table. */
    private record Side(
            String name, LoopPerformance performance, Optional<TimeResponse> step, Optional<StepMetrics> metrics) {
        static Side of(String name, LoopPerformance performance, Result.Builder result) {
            try {
                TimeResponse step = performance.step();
                return new Side(
                        name,
                        performance,
                        Optional.of(step),
                        performance.isStable() ? StepMetrics.of(step) : Optional.empty());
            } catch (InputException e) {
                if (e.isBadInput()) {
                    result.remark(name + ": there is no step response. " + e.getMessage());
                } else {
                    result.caveat(
                            Certainty.NUMERIC,
                            name + ": the step response could not be computed, so its figures are missing. "
                                    + e.getMessage());
                }
                return new Side(name, performance, Optional.empty(), Optional.empty());
            }
        }

        /** Returns how sure the figures are, with caveats that name this column. */
        Assurance assurance() {
            Assurance all = performance
                    .loop()
                    .map(FrequencyResponse::assurance)
                    .orElse(Assurance.NUMERIC)
                    .and(stable().map(TimeResponse::assurance).orElse(Assurance.NUMERIC));
            if (metrics.filter(found -> !found.isComplete()).isPresent()) {
                all = all.and(Assurance.of(
                        Certainty.SEARCHED, "The search for some figures of the step response was cut off."));
            }
            return new Assurance(
                    all.certainty(),
                    all.caveats().stream()
                            .map(caveat -> name + " the design: " + caveat)
                            .toList());
        }

        Optional<PhaseMargin> phase() {
            return performance.phaseMargin();
        }

        Optional<TimeResponse> stable() {
            return step.filter(any -> performance.isStable());
        }

        Curve styled(Curve curve) {
            boolean before = name.equals("Before");
            Curve coloured = curve.coloured(before ? 1 : 0);
            return before && curve.style() == Curve.Style.SOLID ? coloured.styled(Curve.Style.DASHED) : coloured;
        }
    }

    /** Adds the comparison to a result. */
    public static void add(LoopPerformance old, LoopPerformance designed, Study study, Result.Builder result) {
        add(old, designed, study, "step", "Step response", result);
    }

    /** The same, with another id and title for the plot of the step responses. */
    public static void add(
            LoopPerformance old,
            LoopPerformance designed,
            Study study,
            String stepId,
            String stepTitle,
            Result.Builder result) {
        result.heading("Before and after").restsOn(Assurance.NUMERIC);
        Side before = Side.of("Before", old, result);
        Side after = Side.of("After", designed, result);
        result.restsOn(before.assurance()).restsOn(after.assurance());
        List<List<Text>> rows = new ArrayList<>();
        rows.add(List.of(Text.plain("Stability"), Text.plain(old.stability()), Text.plain(designed.stability())));
        for (Figure figure : FIGURES) {
            rows.add(List.of(
                    Text.plain(figure.label()),
                    Text.of(figure.of(before), figure.unit()),
                    Text.of(figure.of(after), figure.unit())));
        }
        result.add(Table.of("", List.of("", before.name(), after.name()), rows))
                .json("before", json(before))
                .json("after", json(after));
        after.step().ifPresent(step -> result.plot(steps(stepId, stepTitle, before, after, step.span(), study)));
        designed.loop().ifPresent(loop -> result.plot(bode(List.of(before, after), loop)));
    }

    private static Json json(Side side) {
        Json json = new Json()
                .put(
                        "stable",
                        side.performance().isUndecided()
                                ? null
                                : side.performance().isStable());
        FIGURES.forEach(figure -> json.put(figure.key(), figure.of(side)));
        return json;
    }

    private static Plot steps(String id, String title, Side before, Side after, double span, Study study) {
        double end = Math.max(
                span,
                Math.min(
                        LONGEST_SPAN * span,
                        before.stable().map(TimeResponse::span).orElse(0.0)));
        Curve designed = after.styled(after.step().orElseThrow().curve(after.name(), end));
        List<Curve> curves = new ArrayList<>();
        before.step().ifPresent(step -> curves.add(before.styled(step.curve(before.name(), end))));
        curves.add(designed);
        Axis y = Axis.linear(study.to(), "");
        double low = Math.min(
                0, Arrays.stream(designed.y()).filter(Double::isFinite).min().orElse(0));
        double high = Math.max(
                0, Arrays.stream(designed.y()).filter(Double::isFinite).max().orElse(0));
        if (before.stable().isEmpty() && high > low) {
            // A response that runs away would flatten the one that matters.
            y = y.between(low - (high - low) / 2, high + (high - low) / 2);
        }
        return Plot.of(id, title, Axis.linear("Time", "s"), y, curves);
    }

    private static Plot bode(List<Side> sides, FrequencyResponse designed) {
        double[] crossovers = sides.stream()
                .flatMap(side -> side.phase().stream())
                .mapToDouble(PhaseMargin::frequency)
                .toArray();
        double[] x = FrequencyGrid.logarithmic(designed, crossovers);
        List<Layer> gains = new ArrayList<>(List.of(Guide.atY("", 0)));
        List<Layer> phases = new ArrayList<>(List.of(Guide.atY("", -180)));
        for (Side side : sides) {
            side.performance().loop().ifPresent(loop -> {
                List<Polar> values = Arrays.stream(x).mapToObj(loop::at).toList();
                gains.add(side.styled(Curve.of(
                        side.name(),
                        x,
                        values.stream().mapToDouble(Polar::decibels).toArray())));
                phases.add(side.styled(Curve.of(
                        side.name(),
                        x,
                        values.stream().mapToDouble(Polar::degrees).toArray())));
                side.phase().ifPresent(margin -> {
                    double phase = loop.at(margin.frequency()).degrees();
                    phases.add(new Span(
                            Digits.degrees(margin.degrees()),
                            margin.frequency(),
                            phase - margin.degrees(),
                            margin.frequency(),
                            phase));
                });
            });
        }
        Axis phase = Axis.linear("Phase", Axis.DEGREES);
        return new Plot(
                "bode",
                "Open loop",
                Axis.log("Frequency", Axis.RAD_PER_S),
                List.of(
                        Panel.of(Axis.linear("Magnitude", "dB"), gains),
                        Panel.of(designed.hasDelay() ? phase.between(-450, 90) : phase, phases)));
    }
}
