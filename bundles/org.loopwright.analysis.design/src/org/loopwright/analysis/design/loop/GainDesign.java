package org.loopwright.analysis.design.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.comparison.BeforeAndAfter;
import org.loopwright.analysis.comparison.Digits;
import org.loopwright.analysis.comparison.LoopPerformance;
import org.loopwright.analysis.design.common.DesignOptions;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.FrequencyUnit;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.analysis.wording.MatrixTexts;
import org.loopwright.analysis.wording.RootTexts;

/** The gain for a phase margin, a damping ratio or a steady-state error. A negative gain is used only if no positive one will do. */
public final class GainDesign {
    /** How much of a margin, in degrees, may be lost to the rounding of the gain. */
    static final double MARGIN_SLACK = 0.02;

    /** The pair that is aimed at may seem to have this much less damping, by rounding, without being warned of. */
    private static final double DAMPING_SLACK = 1e-4;

    private final SeriesPlant plant;
    private final Result.Builder result;

    private GainDesign(Study study, Result.Builder result) {
        plant = new SeriesPlant(study);
        this.result = result;
    }

    /** Adds the design to a result. */
    public static void run(Study study, Arguments arguments, Result.Builder result) {
        GainDesign design = new GainDesign(study, result);
        Optional<SteadyStateGain> accuracy = SteadyStateGain.of(design.plant, arguments);
        boolean margin = arguments.text(DesignOptions.PHASE_MARGIN).isPresent();
        if (arguments.text(DesignOptions.DAMPING).isPresent()) {
            if (margin || accuracy.isPresent()) {
                throw new InputException(
                        "The damping ratio fixes the gain by itself. Leave out the phase margin and the error.");
            }
            design.forDamping(arguments
                    .exact(DesignOptions.DAMPING)
                    .orElseThrow()
                    .approximateConstants()
                    .toRational());
        } else if (accuracy.isPresent()) {
            design.forAccuracy(accuracy.get(), margin ? DesignOptions.phaseMargin(arguments) : 0);
        } else if (margin) {
            design.forMargin(DesignOptions.phaseMargin(arguments));
        } else {
            throw new InputException(
                    "Say what the gain is for: a phase margin (--phase-margin), a damping ratio (--damping), "
                            + "a steady-state error (--error) or an error constant (--kp, --kv, --ka).");
        }
    }

    /** Adds the gain for a phase margin to a result. */
    static void forMargin(Study study, double degrees, Result.Builder result) {
        new GainDesign(study, result).forMargin(degrees);
    }

    private void forAccuracy(SteadyStateGain accuracy, double degrees) {
        Expression drawn = accuracy.drawn().toExpression();
        LoopPerformance after = plant.with(drawn);
        if (!after.keeps(degrees)) {
            throw new InputException("A gain alone cannot do it: " + accuracy.goal() + " needs " + plant.gainName()
                    + " = " + drawn.toText()
                    + ", and then the " + (after.isStable() ? "phase margin is " : "closed loop is ") + after.summary()
                    + ". Try a lag or a lead compensator.");
        }
        finish(drawn, accuracy.gain().toExpression(), accuracy.goal(), List.of(accuracy.step()), after);
    }

    private void forMargin(double degrees) {
        SearchBand band = new SearchBand(plant, plant.before());
        List<String> rejected = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            double phase = sign > 0 ? degrees - 180 : degrees;
            List<Double> crossovers = Arrays.stream(band.withPhase(phase))
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            w -> plant.response().at(w).logMagnitude()))
                    .toList();
            for (double w : crossovers) {
                double gain = sign / plant.response().at(w).magnitude();
                Expression drawn = Expressions.number(gain, Digits.DRAWN);
                LoopPerformance after = plant.with(drawn);
                if (after.keeps(degrees - MARGIN_SLACK)) {
                    result.restsOn(band.assurance());
                    List<String> steps = List.of(
                            "1. The phase of " + (sign > 0 ? "L" : "−L") + " must be −180° + " + Digits.degrees(degrees)
                                    + " at the crossover. It is at "
                                    + FrequencyUnit.shown().name("ω") + " = " + Numbers.format(w, Axis.RAD_PER_S) + ".",
                            "2. There |L| = " + Numbers.format(1 / Math.abs(gain)) + ", so " + plant.gainName() + " = "
                                    + drawn.toText() + " makes it the crossover.");
                    finish(
                            drawn,
                            Expressions.number(gain, Digits.FULL),
                            "a phase margin of " + Digits.degrees(degrees),
                            steps,
                            after);
                    return;
                }
                if (sign > 0) {
                    rejected.add(plant.gainName() + " = " + drawn.toText() + " gives it at " + Digits.frequency(w)
                            + ", but "
                            + (after.isStable() ? "another crossover has " : "the closed loop is ") + after.summary()
                            + ".");
                }
            }
        }
        throw new InputException("No gain sets the phase margin to " + Digits.degrees(degrees) + ". "
                + (rejected.isEmpty() ? phaseRange(band, degrees - 180) : rejected.get(rejected.size() - 1)) + " "
                + band.where());
    }

    private static String phaseRange(SearchBand band, double wanted) {
        double[] phases = band.phases().sorted().toArray();
        double highest = Math.rint(phases[phases.length - 1]);
        double lowest = Math.rint(phases[0]);
        if (phases[phases.length - 1] - phases[0] < MARGIN_SLACK) {
            return "The phase of the loop is " + Digits.degrees(highest)
                    + " at every frequency, so the gain has no say in the margin.";
        }
        if (highest > wanted && lowest < wanted) {
            return "The phase of the loop jumps past " + Digits.degrees(wanted) + " at an undamped pole or zero.";
        }
        return "The phase of the loop would have to pass " + Digits.degrees(wanted) + ", but it is never "
                + (highest <= wanted
                        ? "above " + Digits.degrees(highest) + ". Try a lead compensator."
                        : "below " + Digits.degrees(lowest) + ", so every gain gives more.");
    }

    private void forDamping(Rational damping) {
        if (damping.signum() <= 0 || damping.compareTo(Rational.ONE) > 0) {
            throw new InputException("The damping ratio must be greater than 0 and at most 1.");
        }
        double zeta = damping.doubleValue();
        String goal = "a damping ratio of " + Numbers.format(zeta);
        DampingLine line = new DampingLine(plant, damping);
        List<DampingLine.Meeting> all = line.meetings();
        boolean reversed = plant.response().dcGain() < 0;
        List<DampingLine.Meeting> stable = all.stream()
                .filter(meeting -> meeting.gain() > 0 || reversed)
                .filter(meeting -> plant.site()
                        .with(Expressions.number(meeting.gain(), Digits.DRAWN))
                        .numeric()
                        .poleCount()
                        .isStable())
                .sorted(Comparator.comparing((DampingLine.Meeting meeting) -> meeting.gain() < 0)
                        // A delay has endless fast branches, which meet the line at gains too small to control
                        // anything.
                        .thenComparingDouble(DampingLine.Meeting::frequency))
                .toList();
        if (stable.isEmpty()) {
            throw new InputException("No gain gives " + goal + ": "
                    + (all.stream().anyMatch(meeting -> meeting.gain() > 0)
                            ? "wherever the root locus has that damping, other poles are unstable."
                            : "the root locus never meets that line.")
                    + line.assurance().caveats().stream()
                            .map(where -> " " + where)
                            .collect(Collectors.joining()));
        }
        DampingLine.Meeting chosen = stable.get(0);
        Expression drawn = Expressions.number(chosen.gain(), Digits.DRAWN);
        List<String> steps = new ArrayList<>(List.of(
                "1. The root locus meets the line of that damping, where L is real, at "
                        + plant.study().variable() + " = "
                        + RootTexts.point(
                                chosen.pole().getReal(),
                                chosen.pole().getImaginary(),
                                plant.study().timeBase().boundary())
                        + ". The natural frequency is " + Numbers.format(chosen.frequency(), Axis.RAD_PER_S) + ".",
                "2. There " + plant.gainName() + " = −1/L = " + drawn.toText() + "."));
        if (stable.size() > 1) {
            steps.add("The loop is also stable with a pair of that damping at " + plant.gainName() + " = "
                    + stable.stream()
                            .skip(1)
                            .map(meeting -> Numbers.format(meeting.gain()))
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        result.restsOn(line.assurance());
        if (plant.response().hasDelay()) {
            result.caveat(
                    Certainty.NUMERIC, "A delay gives endless other poles. They are stable, but may be less damped.");
        } else {
            double least = leastDamping(chosen.gain());
            if (least < zeta - DAMPING_SLACK) {
                result.caveat(
                        Certainty.NUMERIC,
                        "Other closed-loop poles have a damping ratio of only " + Digits.brief(least) + ".");
            }
        }
        result.json("pole", Json.complex(chosen.pole().getReal(), chosen.pole().getImaginary()));
        finish(drawn, Expressions.number(chosen.gain(), Digits.FULL), goal, steps, plant.with(drawn));
    }

    /** Returns the least damping ratio of the poles that the gain moves. */
    private double leastDamping(double gain) {

        RationalFunction closed = plant.loop()
                .gain()
                .multiply(RationalFunction.of(Rational.of(gain)))
                .add(RationalFunction.ONE);
        return MatrixTexts.numericRoots(closed.numerator(), plant.study().variable()).stream()
                .filter(root -> root.abs() > 0)
                .map(root -> new Complex(root.re(), root.im()))
                .map(plant.forms()::exponent)
                .mapToDouble(pole -> -pole.getReal() / pole.norm())
                .min()
                .orElse(1);
    }

    private void finish(Expression drawn, Expression full, String goal, List<String> steps, LoopPerformance after) {
        double gain = full.toRationalFunction().doubleValue();
        if (Math.abs(gain - 1) < Math.pow(10, 1 - Digits.DRAWN)) {
            result.add(new Verdict(Verdict.Tone.GOOD, "Already met", "The loop has " + goal + " as it is."))
                    .json("controller", full.toExplicitText());
        } else {
            result.add(new Verdict(
                    Verdict.Tone.GOOD, plant.gainName() + " = " + drawn.toText(), "This gain gives " + goal + "."));
            plant.offer("Insert Gain", drawn, full, result);
        }
        result.json("gain", gain);
        plant.describe(result);
        steps.forEach(result::remark);
        BeforeAndAfter.add(plant.before(), after, plant.study(), result);
    }
}
