package org.loopwright.analysis.frequency.internal;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.PoleCount;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.GainMargin;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.frequency.PhaseMargin;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Guide;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.plot.Span;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.verdict.Judgement;
import org.loopwright.analysis.verdict.MarginSummary;

/** All gain and phase margins and the delay margin, marked on the Bode plot of the loop. */
public final class MarginsAnalysis implements Analysis {
    @Override
    public Result run(Study study, Arguments arguments) {
        FrequencyResponse loop = OpenLoop.responseOf(study);
        Margins margins = OpenLoop.marginsOf(study);
        PoleCount poles = Judgement.of(study).count();
        double delayMargin = poles.isStable() ? delayMargin(loop, margins) : Double.NaN;

        MarginSummary summary = MarginSummary.of(study);
        Result.Builder result = OpenLoop.judged(study).restsOn(summary.assurance());
        addGainMargins(summary, result);
        result.value(
                        "Phase margin",
                        margins.leastPhase()
                                .map(MarginsAnalysis::describe)
                                .orElse(Text.plain("none: there is no gain crossover")))
                .value(
                        "Delay margin",
                        poles.isStable()
                                ? Text.of(delayMargin, "s")
                                : Text.plain("none: the closed loop is not stable"));
        if (Double.isFinite(margins.gainAtInfinity())
                && summary.gain().stream().allMatch(margin -> Double.isFinite(margin.frequency()))) {
            result.value("Gain margin at ω → ∞", BodeAnalysis.gain(margins.gainAtInfinity()));
        }
        addTables(margins, loop.hasDelay(), result);
        result.json(
                        "gainMargins",
                        margins.gain().stream().map(MarginsAnalysis::toJson).toList())
                .json(
                        "phaseMargins",
                        margins.phase().stream()
                                .map(each -> new Json()
                                        .put("frequency", each.frequency())
                                        .put("degrees", each.degrees()))
                                .toList())
                .json(
                        "lowerGainMargin",
                        summary.lower().isPresent() ? toJson(summary.lower().get()) : null)
                .json(
                        "upperGainMargin",
                        summary.upper().isPresent() ? toJson(summary.upper().get()) : null)
                .json("delayMargin", delayMargin)
                .json("closedLoopStable", OpenLoop.isStable(study))
                .json("gainMarginAtInfinity", margins.gainAtInfinity());
        OpenLoop.describe(study, result);
        return result.plot(plot(loop, margins)).build();
    }

    private static void addGainMargins(MarginSummary summary, Result.Builder result) {
        List<GainMargin> shown = summary.gain();
        if (shown.size() > 1) {
            result.value("Gain margin down", describe(shown.get(0))).value("Gain margin up", describe(shown.get(1)));
        } else if (shown.isEmpty()) {
            result.value(
                    "Gain margin",
                    Text.plain(
                            Double.isFinite(summary.all().gainAtInfinity())
                                    ? "none at a finite frequency"
                                    : "none: there is no phase crossover"));
        } else {
            result.value("Gain margin", describe(shown.get(0)));
        }
    }

    private static Json toJson(GainMargin margin) {
        return new Json()
                .put("frequency", margin.frequency())
                .put("factor", margin.factor())
                .put("dB", margin.decibels());
    }

    private static double delayMargin(FrequencyResponse loop, Margins margins) {
        // A gain that stays at 1 or above for ever is destabilised by any delay at all.
        if (Double.isInfinite(loop.highestFrequency()) && loop.highFrequencyGain() >= 1 - Tolerances.ROUNDING) {
            return 0;
        }
        return margins.phase().stream().mapToDouble(PhaseMargin::delay).min().orElse(Double.POSITIVE_INFINITY);
    }

    private static Text describe(GainMargin margin) {
        return Text.plain(BodeAnalysis.gain(margin.factor()).plain() + " at "
                + Numbers.format(margin.frequency(), Axis.RAD_PER_S));
    }

    private static Text describe(PhaseMargin margin) {
        return Text.plain(Numbers.format(margin.degrees(), Axis.DEGREES) + " at "
                + Numbers.format(margin.frequency(), Axis.RAD_PER_S));
    }

    private static void addTables(Margins margins, boolean delayed, Result.Builder result) {
        if (margins.gain().size() > 1) {
            result.add(Table.of(
                    delayed ? "Gain margins: the first ten, and all that bound stability" : "All gain margins",
                    List.of("Frequency (rad/s)", "Factor", "dB"),
                    margins.gain().stream()
                            .map(each -> List.of(
                                    Text.of(each.frequency()), Text.of(each.factor()), Text.of(each.decibels())))
                            .toList()));
        }
        if (margins.phase().size() > 1) {
            result.add(Table.of(
                    "All phase margins",
                    List.of("Frequency (rad/s)", "Margin (°)", "As a delay (s)"),
                    margins.phase().stream()
                            .map(each ->
                                    List.of(Text.of(each.frequency()), Text.of(each.degrees()), Text.of(each.delay())))
                            .toList()));
        }
    }

    private static Plot plot(FrequencyResponse loop, Margins margins) {
        List<GainMargin> shown = shownGainMargins(loop, margins);
        BodeDiagram diagram = new BodeDiagram("L", loop, new Margins(shown, margins.phase(), 0, true).frequencies());
        diagram.onMagnitude(Guide.atY("", 0));
        Set<Double> levels = new TreeSet<>();
        for (GainMargin margin : shown) {
            double x = diagram.onPlot(margin.frequency());
            diagram.onMagnitude(new Span(label(margin, margins), x, 0, x, -margin.decibels()));
            levels.add(criticalPhase(loop.at(x).degrees()));
        }
        for (PhaseMargin margin : margins.phase()) {
            double x = diagram.onPlot(margin.frequency());
            double level = criticalPhase(loop.at(x).degrees() - margin.degrees());
            diagram.onPhase(new Span(label(margin, margins), x, level, x, level + margin.degrees()));
            levels.add(level);
        }
        levels.forEach(level -> diagram.onPhase(Guide.atY("", level)));
        return diagram.toPlot("margins", "Margins of the loop L");
    }

    /** Returns the gain margins worth drawing: of a delay's endless row, only those up to the least one. */
    static List<GainMargin> shownGainMargins(FrequencyResponse loop, Margins margins) {
        double last = margins.leastGain().map(GainMargin::frequency).orElse(0.0);
        return margins.gain().stream()
                .filter(margin -> !loop.hasDelay() || margin.frequency() <= last)
                .toList();
    }

    /** Returns the odd multiple of 180° that is nearest to a phase. */
    static double criticalPhase(double degrees) {
        return 360 * Math.rint((degrees + 180) / 360) - 180;
    }

    /** Only the least margin of each kind is labelled, to keep the plots readable. */
    static String label(GainMargin margin, Margins all) {
        return all.leastGain().orElseThrow().equals(margin) ? "GM " + Numbers.format(margin.decibels(), 3) + " dB" : "";
    }

    static String label(PhaseMargin margin, Margins all) {
        return all.leastPhase().orElseThrow().equals(margin) ? "PM " + Numbers.format(margin.degrees(), 3) + "°" : "";
    }
}
