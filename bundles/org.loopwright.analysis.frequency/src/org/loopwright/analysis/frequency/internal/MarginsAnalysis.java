package org.loopwright.analysis.frequency.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Loop;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.GainMargin;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.frequency.PhaseMargin;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Guide;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.plot.Span;
import org.loopwright.analysis.result.FrequencyUnit;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.verdict.MarginSummary;

/** All gain and phase margins and the delay margin, marked on the Bode plot of the loop. */
public final class MarginsAnalysis implements Analysis {
    private static final Option ALL = Option.flag(
            "all", "All loops", "Give the margins at every loop of the diagram, each with the others closed.");

    @Override
    public List<Option> options() {
        return List.of(ALL);
    }

    @Override
    public Result run(Study whole, Arguments arguments) {
        Study study = OpenLoop.ofLoops(whole);
        boolean all = arguments.flag(ALL);
        List<Loop> loops =
                all ? study.numeric().loops() : List.of(study.numeric().loop());
        Loop loop =
                loops.stream().filter(each -> !each.gain().isZero()).findFirst().orElse(loops.get(0));
        OpenLoop.requireGain(loop);
        MarginSummary summary = all ? MarginSummary.of(study, loop) : MarginSummary.of(study);
        Margins margins = summary.all();

        Result.Builder result = OpenLoop.judged(study).restsOn(summary.assurance());
        if (all) {
            addLoops(study, loops, each -> each == loop ? summary : MarginSummary.of(study, each), result);
            result.heading("At " + loop.place());
        }
        addGainMargins(summary, result);
        result.value(
                        "Phase margin",
                        margins.leastPhase()
                                .map(MarginsAnalysis::describe)
                                .orElse(Text.plain("none: there is no gain crossover")))
                .value(
                        "Delay margin",
                        Double.isNaN(summary.delay())
                                ? Text.plain("none: the closed loop is "
                                        + (OpenLoop.isStable(study) == null ? "not known to be stable" : "not stable"))
                                : Text.of(summary.delay(), "s"));
        if (Double.isFinite(margins.gainAtInfinity())
                && summary.gain().stream().allMatch(margin -> Double.isFinite(margin.frequency()))) {
            result.value("Gain margin at ω → ∞", BodeAnalysis.gain(margins.gainAtInfinity()));
        }
        addTables(margins, summary.response().hasDelay(), result);
        putMembers(study, summary, result::json);
        OpenLoop.describe(loop, result);
        return result.plot(plot(summary.response(), margins)).build();
    }

    private static void addLoops(
            Study study, List<Loop> loops, Function<Loop, MarginSummary> margins, Result.Builder result) {
        List<List<Text>> rows = new ArrayList<>();
        List<Json> members = new ArrayList<>();
        for (Loop loop : loops) {
            Json json = new Json().put("break", loop.place()).put("loop", loop.gain());
            List<String> row = List.of(loop.place(), "the gain is 0", "", "", "");
            if (loop.gain().isZero()) {
                json.put("gainMargins", List.of())
                        .put("phaseMargins", List.of())
                        .put("closedLoopStable", OpenLoop.isStable(study));
            } else {
                MarginSummary summary = margins.apply(loop);
                result.restsOn(summary.assurance());
                putMembers(study, summary, json::put);
                double crossover =
                        summary.all().leastPhase().map(PhaseMargin::frequency).orElse(Double.NaN);
                row = List.of(
                        loop.place(),
                        summary.gainText(),
                        summary.phaseText(),
                        Numbers.format(crossover, Axis.RAD_PER_S),
                        Numbers.format(summary.delay(), "s"));
            }
            rows.add(row.stream().map(Text::plain).toList());
            members.add(json);
        }
        result.add(Table.of(
                        "Each loop, with the others closed",
                        List.of("Broken at", "Gain margin", "Phase margin", "Crossover", "Delay margin"),
                        rows))
                .json("loops", members);
    }

    private static void putMembers(Study study, MarginSummary summary, BiConsumer<String, @Nullable Object> json) {
        Margins margins = summary.all();
        json.accept(
                "gainMargins",
                margins.gain().stream().map(MarginsAnalysis::toJson).toList());
        json.accept(
                "phaseMargins",
                margins.phase().stream()
                        .map(each ->
                                new Json().put("frequency", each.frequency()).put("degrees", each.degrees()))
                        .toList());
        json.accept(
                "lowerGainMargin",
                summary.lower().isPresent() ? toJson(summary.lower().get()) : null);
        json.accept(
                "upperGainMargin",
                summary.upper().isPresent() ? toJson(summary.upper().get()) : null);
        json.accept("delayMargin", summary.delay());
        json.accept("closedLoopStable", OpenLoop.isStable(study));
        json.accept("gainMarginAtInfinity", margins.gainAtInfinity());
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
                    List.of(FrequencyUnit.shown().caption("Frequency"), "Factor", "dB"),
                    margins.gain().stream()
                            .map(each -> List.of(
                                    Text.of(FrequencyUnit.shown().of(each.frequency())),
                                    Text.of(each.factor()),
                                    Text.of(each.decibels())))
                            .toList()));
        }
        if (margins.phase().size() > 1) {
            result.add(Table.of(
                    "All phase margins",
                    List.of(FrequencyUnit.shown().caption("Frequency"), "Margin (°)", "As a delay (s)"),
                    margins.phase().stream()
                            .map(each -> List.of(
                                    Text.of(FrequencyUnit.shown().of(each.frequency())),
                                    Text.of(each.degrees()),
                                    Text.of(each.delay())))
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

    /** Returns the gain margins worth drawing: of a delay's endless row, only those up to the labelled ones. */
    static List<GainMargin> shownGainMargins(FrequencyResponse loop, Margins margins) {
        double last = labelled(margins).mapToDouble(GainMargin::frequency).max().orElse(0);
        return margins.gain().stream()
                .filter(margin -> !loop.hasDelay() || margin.frequency() <= last)
                .toList();
    }

    /** Returns the odd multiple of 180° that is nearest to a phase. */
    static double criticalPhase(double degrees) {
        return 360 * Math.rint((degrees + 180) / 360) - 180;
    }

    /** To keep the plots readable, only the nearest gain margin on each side of 1 and the least phase margin are labelled. */
    private static Stream<GainMargin> labelled(Margins all) {
        Comparator<GainMargin> byFactor = Comparator.comparingDouble(GainMargin::factor);
        return Stream.concat(
                all.gain().stream().filter(margin -> margin.factor() < 1).max(byFactor).stream(),
                all.gain().stream().filter(margin -> margin.factor() >= 1).min(byFactor).stream());
    }

    static String label(GainMargin margin, Margins all) {
        return labelled(all).anyMatch(margin::equals) ? "GM " + Numbers.format(margin.decibels(), 3) + " dB" : "";
    }

    static String label(PhaseMargin margin, Margins all) {
        return all.leastPhase().orElseThrow().equals(margin) ? "PM " + Numbers.format(margin.degrees(), 3) + "°" : "";
    }
}
