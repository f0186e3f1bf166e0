package org.loopwright.analysis.design.loop;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.numeric.ScalarSearch;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Polar;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.comparison.BeforeAndAfter;
import org.loopwright.analysis.comparison.Digits;
import org.loopwright.analysis.comparison.LoopPerformance;
import org.loopwright.analysis.design.common.DesignOptions;
import org.loopwright.analysis.frequency.GainMargin;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.FrequencyUnit;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Verdict;

/** P, PI, PD and PID controllers, by Ziegler and Nichols' ultimate-gain rule or for a crossover and a phase margin. */
public final class PidDesign {
    /** The values of Ti/Td that are tried; 4 gives the double zero of Ziegler and Nichols. */
    private static final double[] RATIOS = {4, 8, 2, 16, 1, 64};

    /** How far, as a factor, a time constant may lie from the inverse of the crossover. */
    private static final double REACH = 1e4;

    private static final int TIMES_PER_DECADE = 40;

    private final SeriesPlant plant;
    private final String terms;
    private final double filter;
    private final Result.Builder result;

    private PidDesign(Study study, String terms, double filter, Result.Builder result) {
        plant = new SeriesPlant(study);
        this.terms = terms;
        this.filter = filter;
        this.result = result;
    }

    /** Adds the design to a result. */
    public static void run(Study study, Arguments arguments, Result.Builder result) {
        String terms = arguments.text(DesignOptions.TERMS).orElse("pid").toUpperCase(Locale.ROOT);
        double filter = DesignOptions.positive(arguments, DesignOptions.FILTER).orElse(Double.POSITIVE_INFINITY);
        OptionalDouble crossover = DesignOptions.positive(arguments, DesignOptions.CROSSOVER);
        boolean specified = crossover.isPresent()
                || arguments.text(DesignOptions.PHASE_MARGIN).isPresent();
        if (!arguments
                .text(DesignOptions.RULE)
                .map("crossover"::equalsIgnoreCase)
                .orElse(specified)) {
            new PidDesign(study, terms, filter, result).zieglerNichols();
            if (specified) {
                result.caveat(Certainty.NUMERIC, "The Ziegler-Nichols rule takes no crossover and no phase margin.");
            }
        } else if (!terms.equals("P")) {
            arguments.required(DesignOptions.CROSSOVER);
            new PidDesign(study, terms, filter, result)
                    .tune(crossover.orElseThrow(), DesignOptions.phaseMargin(arguments));
        } else if (crossover.isPresent()) {
            boolean margin = arguments.text(DesignOptions.PHASE_MARGIN).isPresent();
            new PidDesign(study, terms, filter, result)
                    .proportional(crossover.getAsDouble(), margin ? DesignOptions.phaseMargin(arguments) : 0);
        } else {
            GainDesign.forMargin(study, DesignOptions.phaseMargin(arguments), result);
        }
    }

    private void zieglerNichols() {
        GainMargin limit = ultimate(1)
                .or(() -> plant.response().dcGain() < 0 ? ultimate(-1) : Optional.empty())
                .orElseThrow(
                        () -> new InputException(
                                "The loop has no ultimate gain: raising a gain never takes it from stable into a steady "
                                        + "oscillation. Tune to a crossover (--crossover) and a phase margin (--phase-margin) instead."));
        double gain = limit.factor();
        double period = 2 * Math.PI / limit.frequency();
        double none = Double.POSITIVE_INFINITY;
        PidController pid =
                switch (terms) {
                    case "P" -> pid(0.5 * gain, none, 0);
                    case "PI" -> pid(0.45 * gain, period / 1.2, 0);
                    case "PD" -> pid(0.8 * gain, none, period / 8);
                    default -> pid(0.6 * gain, period / 2, period / 8);
                };
        String rule =
                switch (terms) {
                    case "P" -> "Kp = 0.5 Ku";
                    case "PI" -> "Kp = 0.45 Ku and Ti = Pu/1.2";
                    case "PD" -> "Kp = 0.8 Ku and Td = Pu/8";
                    default -> "Kp = 0.6 Ku, Ti = Pu/2 and Td = Pu/8";
                };
        result.json("ultimateGain", gain).json("ultimatePeriod", period);
        report(
                pid,
                plant.with(pid.toExpression(Digits.DRAWN)),
                "1. The loop oscillates steadily at the ultimate gain Ku = " + Numbers.format(gain) + ", with "
                        + FrequencyUnit.shown().name("ω") + " = "
                        + Numbers.format(limit.frequency(), Axis.RAD_PER_S) + ". The ultimate period is Pu = 2π/ω = "
                        + Numbers.format(period, "s") + ".",
                "2. Ziegler and Nichols take " + rule + ".");
    }

    /** Returns the upper end of the first range of stable gains of one sign, if the loop oscillates there. */
    private Optional<GainMargin> ultimate(int sign) {
        List<GainMargin> limits = plant.with(Expressions.number(sign)).margins().orElseThrow().gain().stream()
                .sorted(Comparator.comparingDouble(GainMargin::factor))
                .toList();
        double below = 0;
        for (GainMargin limit : limits) {
            Expression between = Expressions.number(sign * (below + limit.factor()) / 2, Digits.FULL);
            if (limit.frequency() > 0
                    && plant.site().with(between).numeric().poleCount().isStable()) {
                return Optional.of(new GainMargin(limit.frequency(), sign * limit.factor()));
            }
            below = limit.factor();
        }
        return Optional.empty();
    }

    private void proportional(double crossover, double margin) {
        Polar loop = loopAt(crossover);
        boolean reversed = plant.response().dcGain() < 0 && plant.response().unstablePoles() == 0;
        PidController pid = pid((reversed ? -1 : 1) / loop.magnitude(), Double.POSITIVE_INFINITY, 0);
        LoopPerformance after = plant.with(pid.toExpression(Digits.DRAWN));
        if (!after.keeps(margin - GainDesign.MARGIN_SLACK)) {
            throw new InputException(
                    "A P controller adds no phase. With the crossover at " + Digits.frequency(crossover) + " the "
                            + (after.isStable() ? "phase margin is " : "closed loop is ") + after.summary() + ".");
        }
        report(pid, after, "At the crossover |L| = " + Numbers.format(loop.magnitude()) + ", and Kp is its inverse.");
    }

    private void tune(double crossover, double margin) {
        Polar loop = loopAt(crossover);
        double needed = Math.IEEEremainder(margin - 180 - loop.degrees(), 360);
        // A plant that acts in reverse needs a negative gain, and then the opposite phase.
        int sign = plant.response().dcGain() < 0 && Math.abs(needed) > 90 ? -1 : 1;
        double phase = Math.IEEEremainder(sign > 0 ? needed : needed + 180, 360);
        double[] times = ScalarSearch.logarithmicGrid(1 / (REACH * crossover), REACH / crossover, TIMES_PER_DECADE);
        String goal = "a phase margin of " + Digits.degrees(margin) + " at " + Digits.frequency(crossover);
        Optional<LoopPerformance> failed = Optional.empty();
        for (double ratio : terms.equals("PID") ? RATIOS : new double[] {1}) {
            for (double time : ScalarSearch.roots(t -> phaseOf(shape(t, ratio), crossover) - phase, times, 1)) {
                PidController shape = shape(time, ratio);
                PidController pid = shape.withGain(
                        sign / (loop.magnitude() * shape.at(crossover).norm()));
                LoopPerformance after = plant.with(pid.toExpression(Digits.DRAWN));
                if (after.keeps(margin - GainDesign.MARGIN_SLACK)) {
                    report(
                            pid,
                            after,
                            "1. At the crossover |L| = " + Numbers.format(loop.magnitude()) + " and its phase is "
                                    + Digits.degrees(loop.degrees()) + ".",
                            "2. For " + goal + " the controller must add " + Digits.degrees(phase) + ". That fixes "
                                    + (terms.equals("PID")
                                            ? "Td, with Ti = " + Digits.brief(ratio) + " Td."
                                            : terms.equals("PI") ? "Ti." : "Td."),
                            "3. Kp makes the gain of the loop 1 there.");
                    return;
                }
                failed = failed.or(() -> Optional.of(after));
            }
        }
        double[] phases = Arrays.stream(times)
                .map(t -> Math.rint(phaseOf(shape(t, RATIOS[0]), crossover)))
                .sorted()
                .toArray();
        throw new InputException("No " + terms + " controller gives " + goal + ". "
                + failed.map(after -> "It can be had at that frequency, but "
                                + (after.isStable() ? "another crossover then has " : "the closed loop is then ")
                                + after.summary() + ".")
                        .orElse("It would have to add " + Digits.degrees(phase) + " there, and can add between "
                                + Digits.degrees(phases[0]) + " and " + Digits.degrees(phases[phases.length - 1])
                                + ". Choose other terms or another crossover."));
    }

    private Polar loopAt(double crossover) {
        if (crossover >= plant.response().highestFrequency()) {
            throw new InputException("The crossover must lie below the Nyquist frequency, "
                    + Numbers.format(plant.response().highestFrequency(), Axis.RAD_PER_S) + ".");
        }
        Polar loop = plant.response().at(crossover);
        if (!Double.isFinite(loop.logMagnitude())) {
            throw new InputException("The loop has an undamped pole or zero at " + Digits.frequency(crossover)
                    + ", so that cannot be the crossover.");
        }
        return loop;
    }

    private static double phaseOf(PidController pid, double frequency) {
        return Math.toDegrees(pid.at(frequency).getArgument());
    }

    /** Returns the controller of gain 1 whose one free time constant is given. */
    private PidController shape(double time, double ratio) {
        return pid(1, terms.contains("I") ? ratio * time : Double.POSITIVE_INFINITY, terms.contains("D") ? time : 0);
    }

    private PidController pid(double gain, double integral, double derivative) {
        return new PidController(gain, integral, derivative, filter, plant.forms());
    }

    private void report(PidController pid, LoopPerformance after, String... steps) {
        if (after.isStable()) {
            result.add(new Verdict(
                    Verdict.Tone.GOOD,
                    terms + " controller",
                    "The loop is stable. Phase margin: " + after.summary() + "."));
            plant.offer(
                    "Insert " + terms + " Controller",
                    pid.toExpression(Digits.DRAWN),
                    pid.toExpression(Digits.FULL),
                    result);
        } else {
            result.add(new Verdict(
                            Verdict.Tone.BAD,
                            "The rule fails here",
                            "With this controller the closed loop is " + after.stability() + "."))
                    .caveat(
                            Certainty.NUMERIC,
                            "The rule does not suit this loop. Tune to a crossover and a phase margin instead.")
                    .formula("", Text.math("Gc", "G_c").equalTo(Text.of(pid.toExpression(Digits.DRAWN))))
                    .json("controller", pid.toExpression(Digits.FULL).toExplicitText());
        }
        result.value("Kp", pid.gain(), "")
                .json("Kp", pid.gain())
                .json("Ti", pid.integral())
                .json("Td", pid.derivative());
        if (terms.contains("I")) {
            result.value("Ti", pid.integral(), "s").value("Ki = Kp/Ti", pid.gain() / pid.integral(), "");
        }
        if (terms.contains("D")) {
            result.value("Td", pid.derivative(), "s").value("Kd = Kp Td", pid.gain() * pid.derivative(), "");
        }
        plant.describe(result);
        Stream.of(steps).forEach(result::remark);
        if (plant.time().sampleTime().isPresent() && !terms.equals("P")) {
            result.remark("The controller has the backward difference (z − 1)/(T z) in place of s.");
        }
        BeforeAndAfter.add(plant.before(), after, plant.study(), result);
    }
}
