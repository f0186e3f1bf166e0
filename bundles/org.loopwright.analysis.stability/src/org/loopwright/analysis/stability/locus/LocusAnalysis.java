package org.loopwright.analysis.stability.locus;

import java.util.List;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Pade;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Value;
import org.loopwright.analysis.stability.locus.Locus.Angles;
import org.loopwright.analysis.stability.locus.Locus.BreakPoint;
import org.loopwright.analysis.stability.plane.BoundaryCrossing;
import org.loopwright.analysis.stability.plane.MathTexts;
import org.loopwright.analysis.stability.plane.PadeOrder;
import org.loopwright.analysis.verdict.CharacteristicFunction;
import org.loopwright.analysis.wording.RootTexts;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;

/** The root locus in the loop gain or in a parameter that enters linearly, for gains of either sign. */
public final class LocusAnalysis implements Analysis {
    private static final int LONGEST_LIST = 10;
    private static final Option VARY =
            Option.of(Option.Kind.PARAMETER, "vary", "Vary", "Vary this parameter instead of a factor on the loop.");
    private static final Option NEGATIVE = Option.flag("negative", "Negative", "Draw the locus for values below 0.");

    @Override
    public List<Option> options() {
        return List.of(VARY, NEGATIVE, PadeOrder.OPTION);
    }

    @Override
    public boolean matters(Option option, Document document) {
        return !option.equals(PadeOrder.OPTION) || Scope.of(document).mayHaveDelay();
    }

    @Override
    public Result run(Study study, Arguments arguments) {
        TimeBase time = TimeBase.ofPeriod(study.period());
        String variable = time.variable();
        int sign = arguments.flag(NEGATIVE) ? -1 : 1;
        int padeOrder = PadeOrder.of(arguments);
        Variation variation = arguments
                .text(VARY)
                .map(name -> Variation.ofParameter(study, name))
                .orElseGet(() -> Variation.usual(study));
        RationalFunction loop = Pade.replaceDelays(variation.loop(), padeOrder);
        if (!loop.dependsOn(variable)) {
            throw new InputException("The loop has no poles or zeros, so it has no root locus.");
        }
        Locus locus = new Locus(
                Polynomial.of(loop.denominator(), variable),
                Polynomial.of(loop.numerator(), variable).multiply(Rational.of(sign)),
                time);
        List<Root> fixed = Polynomial.of(CharacteristicFunction.approximated(variation.fixed(), padeOrder), variable)
                .roots(time.boundary());
        List<Root> present =
                Double.isNaN(variation.present()) ? List.of() : locus.rootsAt(Rational.of(sign * variation.present()));
        List<BreakPoint> breakPoints = locus.breakPoints();
        List<BoundaryCrossing> crossings = locus.crossings();

        Result.Builder result = Result.builder(Assurance.NUMERIC);
        result.remark("The poles are the roots of 1 + " + variation.name() + " L(" + variable + ") = 0 for "
                + variation.name() + (sign > 0 ? " > 0" : " < 0") + ", where " + variation.name() + " is "
                + variation.meaning() + ".");
        MathTexts.equation("L", variable, variation.loop()).ifPresent(text -> result.formula("", text));
        variation
                .handle()
                .filter(handle -> !handle.parameter().equals(variation.name()))
                .ifPresent(handle -> result.remark("The loop is proportional to " + handle.parameter()
                        + ", so the plot is labelled with " + handle.parameter() + " = " + Numbers.format(handle.unit())
                        + " " + variation.name() + "."));
        if (variation.loop().hasDelay() || variation.fixed().hasDelay()) {
            PadeOrder.note(padeOrder, ".", result);
        }
        addSketch(locus, fixed, present, time, result);
        addBreakPoints(breakPoints, variation.name(), sign, time, result);
        addCrossings(crossings, variation.name(), sign, time, result);
        if (locus.runsAlongBoundary()) {
            result.remark(
                    "The loop is real all along the stability boundary, so any branch that meets it runs along it.");
        }
        addAngles("departures", "Angles of departure", "Pole", locus.departures(), result);
        addAngles("arrivals", "Angles of arrival", "Zero", locus.arrivals(), result);
        double horizon = padeOrder / longestDelay(variation.loop());
        return result.plot(new LocusPlot(locus, variation, time, sign, horizon)
                        .draw(breakPoints, crossings, fixed, present))
                .build();
    }

    private static double longestDelay(RationalFunction loop) {
        return Stream.of(loop.numerator(), loop.denominator())
                .mapToDouble(sum -> Math.abs(sum.byDelay().lastKey().doubleValue()))
                .max()
                .orElse(0);
    }

    private static void addSketch(
            Locus locus, List<Root> fixed, List<Root> present, TimeBase time, Result.Builder result) {
        result.value("Poles of L", listed(locus.poles(), time)).value("Zeros of L", listed(locus.zeros(), time));
        if (!fixed.isEmpty()) {
            result.value("Fixed poles", listed(fixed, time));
        }
        if (!present.isEmpty()) {
            result.value("Closed loop now", listed(present, time));
        }
        result.value(
                        "Real axis",
                        joined(locus.realAxis().stream()
                                .map(ends -> Numbers.format(ends[0]) + " to " + Numbers.format(ends[1]))))
                .value("Asymptotes", degrees(locus.asymptoteAngles()))
                .value("Centroid", locus.centroid(), "")
                .json("centroid", locus.centroid())
                .json("asymptoteAngles", locus.asymptoteAngles())
                .json("realAxis", locus.realAxis())
                .json("poles", RootTexts.json(locus.poles()))
                .json("zeros", RootTexts.json(locus.zeros()))
                .json("fixedPoles", RootTexts.json(fixed));
    }

    private static void addBreakPoints(
            List<BreakPoint> points, String name, int sign, TimeBase time, Result.Builder result) {
        result.json(
                "breakPoints",
                points.stream()
                        .map(point -> new Json()
                                .put("s", Json.complex(point.re(), point.im()))
                                .put("gain", sign * point.gain()))
                        .toList());
        addTable(
                "Break points",
                List.of(time.variable(), name, "Branches"),
                points.stream()
                        .filter(point -> point.im() >= 0)
                        .map(point -> List.of(
                                Text.plain(RootTexts.pair(point.re(), point.im())),
                                Text.of(sign * point.gain()),
                                Text.of(point.branches()))),
                result);
    }

    private static void addCrossings(
            List<BoundaryCrossing> crossings, String name, int sign, TimeBase time, Result.Builder result) {
        result.json(
                "crossings",
                crossings.stream()
                        .map(crossing -> new Json()
                                .put("frequency", time.frequency(crossing.height()))
                                .put("gain", sign * crossing.gain()))
                        .toList());
        addTable(
                time.choose("Crossings of the axis", "Crossings of the unit circle"),
                List.of("Frequency", name),
                crossings.stream()
                        .map(crossing -> List.of(
                                Text.of(time.frequency(crossing.height()), Axis.RAD_PER_S),
                                Text.of(sign * crossing.gain()))),
                result);
    }

    private static void addAngles(String key, String title, String kind, List<Angles> all, Result.Builder result) {
        result.json(
                key,
                all.stream()
                        .map(angles -> new Json()
                                .put(
                                        "s",
                                        Json.complex(
                                                angles.at().re(), angles.at().im()))
                                .put("degrees", angles.degrees()))
                        .toList());
        if (!all.isEmpty()) {
            addTable(
                    title,
                    List.of(kind, "Angle"),
                    all.stream()
                            .filter(angles -> angles.at().im() >= 0)
                            .map(angles -> List.of(
                                    Text.plain(Numbers.complex(
                                            angles.at().re(), angles.at().im())),
                                    degrees(angles.degrees()))),
                    result);
        }
    }

    private static void addTable(String title, List<String> header, Stream<List<Text>> lines, Result.Builder result) {
        List<List<Text>> rows = lines.toList();
        result.add(rows.isEmpty() ? new Value(title, Text.plain("none")) : Table.of(title, header, rows));
    }

    private static Text listed(List<Root> roots, TimeBase time) {
        return joined(roots.stream().filter(root -> root.im() >= 0).map(root -> RootTexts.of(root, time.boundary())));
    }

    private static Text degrees(List<Double> angles) {
        return joined(angles.stream().map(angle -> Numbers.format(angle, Axis.DEGREES)));
    }

    /** Long lists are cut short; the JSON has them whole. */
    private static Text joined(Stream<String> items) {
        List<String> all = items.toList();
        int shown = all.size() > LONGEST_LIST ? LONGEST_LIST - 2 : all.size();
        return Text.plain(
                all.isEmpty()
                        ? "none"
                        : String.join(", ", all.subList(0, shown))
                                + (shown < all.size() ? " and " + (all.size() - shown) + " more" : ""));
    }
}
